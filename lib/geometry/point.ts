import { lerp, rounded } from "../base/numbers.ts";
import { hypot } from "./trig.ts";

/** A position or a direction, in pixels. y points down. */
export interface Point {
  /** To the right. */
  x: number;
  /** Downward. */
  y: number;
}

/** A plain point of the caller's own. */
export function copyOf({ x, y }: Point): Point {
  return { x, y };
}

/** The point for JSON's `[x, y]`. */
export function pointOf(pair: readonly [number, number]): Point {
  return { x: pair[0], y: pair[1] };
}

/** JSON's `[x, y]` for a point. */
export function pairOf({ x, y }: Point): [number, number] {
  return [x, y];
}

/** The vector from `a` to `b`. */
export function towards(a: Point, b: Point): Point {
  return { x: b.x - a.x, y: b.y - a.y };
}

/** `point` moved by `amount` times `direction`. */
export function moved(point: Point, direction: Point, amount = 1): Point {
  return { x: point.x + direction.x * amount, y: point.y + direction.y * amount };
}

/** The point a share `n` of the way from `a` to `b`. */
export function between(a: Point, b: Point, n: number): Point {
  return { x: lerp(a.x, b.x, n), y: lerp(a.y, b.y, n) };
}

/** The straight distance between two points. */
export function distance(a: Point, b: Point): number {
  return hypot(b.x - a.x, b.y - a.y);
}

/** The same direction with length 1. A zero vector gives (1, 0). */
export function unit({ x, y }: Point): Point {
  const length = hypot(x, y);
  return length ? { x: x / length + 0, y: y / length + 0 } : { x: 1, y: 0 };
}

/** Whether two points are one, but for rounding. */
export function coincide(a: Point, b: Point): boolean {
  return distance(a, b) < 1e-9;
}

/** A point as messages show it: `(1.5, 2)`. */
export function formatPoint({ x, y }: Point): string {
  return `(${rounded(x)}, ${rounded(y)})`;
}
