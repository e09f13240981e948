import { type Matrix, transformPoint } from "../../geometry/matrix.ts";
import { between, copyOf, type Point, towards } from "../../geometry/point.ts";
import { hypot } from "../../geometry/trig.ts";
import { Curve } from "./curve.ts";
import type { Shape } from "./shape.ts";

/** One coordinate as `start + c·u + b·u² + a·u³`. */
function coefficients(values: number[]): [a: number, b: number, c: number] {
  const [first, second, third] = values.slice(1).map((value, i) => value - values[i]);
  return values.length === 3
    ? [0, second - first, 2 * first]
    : [third - 2 * second + first, 3 * (second - first), 3 * first];
}

/** The real roots of a·u² + b·u + c, in the form that loses no digits when `a` is near 0. */
function roots(a: number, b: number, c: number): number[] {
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * c)) / 2;
  return [q / a, c / q];
}

/** A quadric Bézier curve (three points) or a cubic one (four). */
export class Bezier extends Curve implements Shape {
  readonly start: Point;
  readonly end: Point;
  readonly #ax: number;
  readonly #bx: number;
  readonly #cx: number;
  readonly #ay: number;
  readonly #by: number;
  readonly #cy: number;

  constructor(readonly points: readonly Point[]) {
    super();
    [this.start, this.end] = [points[0], points[points.length - 1]];
    [this.#ax, this.#bx, this.#cx] = coefficients(points.map((point) => point.x));
    [this.#ay, this.#by, this.#cy] = coefficients(points.map((point) => point.y));
  }

  pointAt(u: number): Point {
    if (u === 1) return copyOf(this.end);
    return {
      x: this.start.x + ((this.#ax * u + this.#bx) * u + this.#cx) * u,
      y: this.start.y + ((this.#ay * u + this.#by) * u + this.#cy) * u,
    };
  }

  protected speedAt(u: number): number {
    return hypot((3 * this.#ax * u + 2 * this.#bx) * u + this.#cx, (3 * this.#ay * u + 2 * this.#by) * u + this.#cy);
  }

  /** Where the curve stops for an instant, the first derivative that is not zero gives the way on. */
  directionAt(u: number): Point {
    const noise = 1e-12 * this.length;
    const velocity = {
      x: (3 * this.#ax * u + 2 * this.#bx) * u + this.#cx,
      y: (3 * this.#ay * u + 2 * this.#by) * u + this.#cy,
    };
    if (hypot(velocity.x, velocity.y) > noise) return velocity;
    const side = u === 1 ? -1 : 1;
    const bend = { x: side * (3 * this.#ax * u + this.#bx), y: side * (3 * this.#ay * u + this.#by) };
    return hypot(bend.x, bend.y) > noise ? bend : towards(this.start, this.end);
  }

  extrema(): number[] {
    return [...roots(3 * this.#ax, 2 * this.#bx, this.#cx), ...roots(3 * this.#ay, 2 * this.#by, this.#cy)]
      .filter((u) => u > 0 && u < 1);
  }

  /** By blossoming: point k of the slice is de Casteljau's algorithm with `u1` in k of its rounds, and `u0` in the rest. */
  slice(u0: number, u1: number): Bezier {
    return new Bezier(this.points.map((_, k) => {
      let row = this.points;
      for (let round = 0; row.length > 1; round++) {
        row = row.slice(1).map((point, i) => between(row[i], point, round < k ? u1 : u0));
      }
      return row[0];
    }));
  }

  transform(matrix: Matrix): Bezier {
    return new Bezier(this.points.map((point) => transformPoint(matrix, point)));
  }
}
