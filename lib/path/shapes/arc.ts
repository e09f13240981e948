import { lerp } from "../../base/numbers.ts";
import { type Matrix, multiply, transformPoint } from "../../geometry/matrix.ts";
import { copyOf, type Point } from "../../geometry/point.ts";
import { atan2, cos, hypot, sin } from "../../geometry/trig.ts";
import { Curve } from "./curve.ts";
import type { Sample } from "./sample.ts";
import type { Shape } from "./shape.ts";

/** An arc as canvas and SVG describe it. */
export interface Ellipse {
  center: Point;
  radiusX: number;
  radiusY: number;
  rotation: number;
  from: number;
  /** Positive is clockwise on screen. */
  sweep: number;
}

/**
 * An arc of a circle or an ellipse: the unit circle from angle `from` through `sweep`, put through `frame`.
 * In this form any affine transform is one product.
 */
export class Arc extends Curve implements Shape {
  readonly start: Point;
  readonly end: Point;

  /** `start` and `end` replace the computed ends, so that a joint is exact. */
  constructor(readonly frame: Matrix, readonly from: number, readonly sweep: number, start?: Point, end?: Point) {
    super();
    this.start = start ?? this.#pointAtAngle(from);
    this.end = end ?? this.#pointAtAngle(from + sweep);
  }

  /** The arc about `center` that begins at `start`. */
  static about(center: Point, start: Point, sweep: number, end?: Point): Arc {
    const [x, y] = [start.x - center.x, start.y - center.y];
    return new Arc({ a: x, b: y, c: -y, d: x, e: center.x, f: center.y }, 0, sweep, start, end);
  }

  pointAt(u: number): Point {
    if (u === 0 || u === 1) return copyOf(u ? this.end : this.start);
    return this.#pointAtAngle(this.from + u * this.sweep);
  }

  sampleAt(u: number, sample: Sample): void {
    sample.point = this.pointAt(u);
    sample.direction = this.#directionAt(u);
  }

  #directionAt(u: number): Point {
    const { a, b, c, d } = this.frame;
    const angle = this.from + u * this.sweep;
    const [x, y] = [-sin(angle) * this.sweep, cos(angle) * this.sweep];
    return { x: a * x + c * y, y: b * x + d * y };
  }

  protected speedAt(u: number): number {
    const { x, y } = this.#directionAt(u);
    return hypot(x, y);
  }

  extrema(): number[] {
    const { a, b, c, d } = this.frame;
    const [low, high] = [this.from, this.from + this.sweep].sort((p, q) => p - q);
    return [atan2(c, a), atan2(d, b)].flatMap((angle) => {
      const first = Math.floor((low - angle) / Math.PI) + 1;
      const count = Math.ceil((high - angle) / Math.PI) - first;
      return Array.from({ length: count }, (_, i) => (angle + (first + i) * Math.PI - this.from) / this.sweep);
    }).filter((u) => u > 0 && u < 1);
  }

  slice(u0: number, u1: number): Arc {
    const from = lerp(this.from, this.from + this.sweep, u0);
    return new Arc(this.frame, from, (u1 - u0) * this.sweep, this.pointAt(u0), this.pointAt(u1));
  }

  transform(matrix: Matrix): Arc {
    const [start, end] = [transformPoint(matrix, this.start), transformPoint(matrix, this.end)];
    return new Arc(multiply(matrix, this.frame), this.from, this.sweep, start, end);
  }

  /** Splits the frame into a turn, a stretch and a turn: the singular value decomposition of a 2×2 matrix. */
  toEllipse(): Ellipse {
    const { a, b, c, d, e, f } = this.frame;
    const mirror = a * d < b * c ? -1 : 1;
    const turning = { x: (a + mirror * d) / 2, y: (b - mirror * c) / 2 };
    const stretching = { x: (a - mirror * d) / 2, y: (b + mirror * c) / 2 };
    const [mean, spread] = [hypot(turning.x, turning.y), hypot(stretching.x, stretching.y)];
    const turn = atan2(turning.y, turning.x);
    const rotation = spread ? (turn + atan2(stretching.y, stretching.x)) / 2 : 0;
    return {
      center: { x: e, y: f },
      radiusX: mean + spread,
      radiusY: Math.max(0, mean - spread),
      rotation,
      from: turn - rotation + mirror * this.from,
      sweep: mirror * this.sweep,
    };
  }

  #pointAtAngle(angle: number): Point {
    return transformPoint(this.frame, { x: cos(angle), y: sin(angle) });
  }
}
