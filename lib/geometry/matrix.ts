import type { Point } from "./point.ts";

/** An affine transform, named as in canvas and SVG: x' = a·x + c·y + e and y' = b·x + d·y + f. */
export interface Matrix {
  /** How x moves x. */
  readonly a: number;
  /** How x moves y. */
  readonly b: number;
  /** How y moves x. */
  readonly c: number;
  /** How y moves y. */
  readonly d: number;
  /** Added to x. */
  readonly e: number;
  /** Added to y. */
  readonly f: number;
}

/** The transform that changes nothing. */
export const IDENTITY: Matrix = { a: 1, b: 0, c: 0, d: 1, e: 0, f: 0 };

/** Whether a transform changes nothing. */
export function isIdentity({ a, b, c, d, e, f }: Matrix): boolean {
  return a === 1 && b === 0 && c === 0 && d === 1 && e === 0 && f === 0;
}

/** Scales about the origin, then moves. */
export function scaleAndMove(scaleX: number, scaleY: number, x = 0, y = 0): Matrix {
  return { a: scaleX, b: 0, c: 0, d: scaleY, e: x, f: y };
}

/** The transform that does `inner` first, then `outer`. */
export function multiply(outer: Matrix, inner: Matrix): Matrix {
  const { a, b, c, d, e, f } = outer;
  return {
    a: a * inner.a + c * inner.b,
    b: b * inner.a + d * inner.b,
    c: a * inner.c + c * inner.d,
    d: b * inner.c + d * inner.d,
    e: a * inner.e + c * inner.f + e,
    f: b * inner.e + d * inner.f + f,
  };
}

/** The transform that undoes this one, or undefined if this one squashes the plane flat. */
export function invert({ a, b, c, d, e, f }: Matrix): Matrix | undefined {
  const area = a * d - b * c;
  if (!area || !Number.isFinite(area)) return undefined;
  return { a: d / area, b: -b / area, c: -c / area, d: a / area, e: (c * f - d * e) / area, f: (b * e - a * f) / area };
}

/** Where a transform takes a point. */
export function transformPoint({ a, b, c, d, e, f }: Matrix, { x, y }: Point): Point {
  return { x: a * x + c * y + e, y: b * x + d * y + f };
}
