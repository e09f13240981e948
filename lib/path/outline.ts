import type { Point } from "../geometry/point.ts";
import { Arc } from "./shapes/arc.ts";
import { Bezier } from "./shapes/bezier.ts";
import { Line } from "./shapes/line.ts";
import type { Shape } from "./shapes/shape.ts";
import { type Piece, Track } from "./track.ts";

/** A path's geometry as plain numbers, which give the very same track again. */
export interface Outline {
  /** Where it stands, if it has no shapes. */
  origin: Point;
  /** Two points are a line, and three or four a Bézier curve. An arc has its ends, its frame, its angle and its sweep. */
  shapes: number[][];
}

function numbersOf(shape: Shape): number[] {
  const numbers = [];
  for (const { x, y } of shape instanceof Bezier ? shape.points : [shape.start, shape.end]) numbers.push(x, y);
  if (!(shape instanceof Arc)) return numbers;
  const { frame: { a, b, c, d, e, f }, from, sweep } = shape;
  return [...numbers, a, b, c, d, e, f, from, sweep];
}

function shapeOf(numbers: number[]): Shape {
  const points = [];
  for (let i = 0; i < numbers.length; i += 2) points.push({ x: numbers[i], y: numbers[i + 1] });
  if (points.length <= 4) return points.length === 2 ? new Line(points[0], points[1]) : new Bezier(points);
  const [a, b, c, d, e, f, from, sweep] = numbers.slice(4);
  return new Arc({ a, b, c, d, e, f }, from, sweep, points[0], points[1]);
}

/** The outline of some pieces. */
export function outlineOf({ pieces, start }: { pieces: readonly Piece[]; start: Point }): Outline {
  return { origin: { x: start.x, y: start.y }, shapes: pieces.map(({ shape }) => numbersOf(shape)) };
}

/** The track of an outline. Its pieces have no colour. */
export function trackOf({ origin, shapes }: Outline): Track {
  return new Track(shapes.map((numbers) => ({ shape: shapeOf(numbers), color: "" })), origin);
}
