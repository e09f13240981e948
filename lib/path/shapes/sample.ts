import type { Point } from "../../geometry/point.ts";

/** A point of a path, and the direction of travel there. It is filled in, so that a follower makes no garbage. */
export class Sample {
  // Numbers that begin as NaN are overwritten in place.
  x = NaN;
  y = NaN;
  /** The direction has any length. */
  dx = NaN;
  dy = NaN;

  get point(): Point {
    return { x: this.x, y: this.y };
  }

  set point({ x, y }: Point) {
    this.x = x;
    this.y = y;
  }

  get direction(): Point {
    return { x: this.dx, y: this.dy };
  }

  set direction({ x, y }: Point) {
    this.dx = x;
    this.dy = y;
  }
}
