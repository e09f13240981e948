import type { Matrix } from "../../geometry/matrix.ts";
import type { Point } from "../../geometry/point.ts";
import type { Sample } from "./sample.ts";

/**
 * One unchanging piece of geometry, over a parameter `u` from 0 to 1.
 * It knows nothing of control points, colours or time.
 */
export interface Shape {
  readonly start: Point;
  readonly end: Point;
  readonly length: number;
  pointAt(u: number): Point;
  /** Fills in the point and the direction of travel, which is defined at cusps too. */
  sampleAt(u: number, sample: Sample): void;
  /** The distance from the start to `u`. */
  distanceAt(u: number): number;
  /** The inverse of `distanceAt`. */
  parameterAt(distance: number): number;
  /** Each `u` inside the shape at which x or y turns back. */
  extrema(): number[];
  /** The part from `u0` to `u1`; it runs backward if `u0` is the greater. */
  slice(u0: number, u1: number): Shape;
  transform(matrix: Matrix): Shape;
}
