import type { Point } from "../../geometry/point.ts";
import { atan2 } from "../../geometry/trig.ts";
import type { Shape } from "./shape.ts";

/** A point of a path, and the direction of travel there. */
export interface Place {
  point: Point;
  direction: Point;
}

/** Many places, in columns that are used again and again. */
export class Places {
  /** Each one's parameter on its shape. */
  readonly u: Float64Array;
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly dx: Float64Array;
  readonly dy: Float64Array;

  constructor(count: number) {
    [this.u, this.x, this.y, this.dx, this.dy] = Array.from({ length: 5 }, () => new Float64Array(count));
  }

  set(i: number, { point, direction }: Place): void {
    this.x[i] = point.x;
    this.y[i] = point.y;
    this.dx[i] = direction.x;
    this.dy[i] = direction.y;
  }

  /** Fills a run of places on a shape, from their distances along it, which are in `u`. */
  follow(shape: Shape, from: number, to: number): void {
    shape.toParameters(this.u, from, to);
    if (shape.placeAll) shape.placeAll(this, from, to);
    else for (let i = from; i < to; i++) this.setOn(shape, i);
  }

  /** Fills one place from its parameter. */
  setOn(shape: Shape, i: number): void {
    this.set(i, { point: shape.pointAt(this.u[i]), direction: shape.directionAt(this.u[i]) });
  }

  turnBack(i: number): void {
    this.dx[i] = -this.dx[i];
    this.dy[i] = -this.dy[i];
  }

  /** Writes a run of the points, with `shift` added. */
  copyPoints(shift: Point, x: Float64Array, y: Float64Array, from: number, to: number): void {
    for (let i = from; i < to; i++) {
      x[i] = this.x[i] + shift.x;
      y[i] = this.y[i] + shift.y;
    }
  }

  /** Writes a run of the directions, as angles. */
  copyHeadings(angles: Float64Array, from: number, to: number): void {
    const { dx, dy } = this;
    for (let i = from; i < to; i++) angles[i] = atan2(dy[i], dx[i]);
  }
}
