import { type Matrix, transformPoint } from "../../geometry/matrix.ts";
import { between, type Point, towards } from "../../geometry/point.ts";
import { hypot } from "../../geometry/trig.ts";
import { Curve } from "./curve.ts";
import type { Sample } from "./sample.ts";
import type { Shape } from "./shape.ts";

/** A derivative below this share of the length is taken as zero. */
const NOISE = 1e-12;

/** The real roots of a·u² + b·u + c, in the form that loses no digits when `a` is near 0. */
function roots(a: number, b: number, c: number): number[] {
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * c)) / 2;
  return [q / a, c / q];
}

/** A quadric Bézier curve (three points) or a cubic one (four). */
export class Bezier extends Curve implements Shape {
  readonly start: Point;
  readonly end: Point;
  // Each coordinate is `start + c·u + b·u² + a·u³`. Beginning as NaN lets the engine keep these as plain numbers.
  readonly #ax: number = NaN;
  readonly #bx: number = NaN;
  readonly #cx: number = NaN;
  readonly #ay: number = NaN;
  readonly #by: number = NaN;
  readonly #cy: number = NaN;

  constructor(readonly points: readonly Point[]) {
    super();
    this.start = points[0];
    this.end = points[points.length - 1];
    const first = towards(points[0], points[1]);
    const second = towards(points[1], points[2]);
    const third = points.length > 3 ? towards(points[2], points[3]) : undefined;
    this.#ax = third ? third.x - 2 * second.x + first.x : 0;
    this.#ay = third ? third.y - 2 * second.y + first.y : 0;
    this.#bx = (third ? 3 : 1) * (second.x - first.x);
    this.#by = (third ? 3 : 1) * (second.y - first.y);
    this.#cx = (third ? 3 : 2) * first.x;
    this.#cy = (third ? 3 : 2) * first.y;
  }

  /** With one way out, the engine need not make the point at all for `sampleAt`. */
  pointAt(u: number): Point {
    return {
      x: u === 1 ? this.end.x : this.start.x + ((this.#ax * u + this.#bx) * u + this.#cx) * u,
      y: u === 1 ? this.end.y : this.start.y + ((this.#ay * u + this.#by) * u + this.#cy) * u,
    };
  }

  /** It calls nothing, so that the engine can inline it at each point of the quadrature. */
  protected speedAt(u: number): number {
    const x = (3 * this.#ax * u + 2 * this.#bx) * u + this.#cx;
    const y = (3 * this.#ay * u + 2 * this.#by) * u + this.#cy;
    return Math.sqrt(x * x + y * y);
  }

  sampleAt(u: number, sample: Sample): void {
    const noise = NOISE * this.length;
    sample.point = this.pointAt(u);
    sample.dx = (3 * this.#ax * u + 2 * this.#bx) * u + this.#cx;
    sample.dy = (3 * this.#ay * u + 2 * this.#by) * u + this.#cy;
    if (hypot(sample.dx, sample.dy) <= noise) sample.direction = this.#wayOn(u, noise);
  }

  /** Where the curve stops for an instant, the first derivative that is not zero gives the way on. */
  #wayOn(u: number, noise: number): Point {
    const side = u === 1 ? -1 : 1;
    const bend = { x: side * (3 * this.#ax * u + this.#bx), y: side * (3 * this.#ay * u + this.#by) };
    return hypot(bend.x, bend.y) > noise ? bend : towards(this.start, this.end);
  }

  extrema(): number[] {
    return roots(3 * this.#ax, 2 * this.#bx, this.#cx).concat(roots(3 * this.#ay, 2 * this.#by, this.#cy))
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
