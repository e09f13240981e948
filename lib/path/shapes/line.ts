import { type Matrix, transformPoint } from "../../geometry/matrix.ts";
import { between, distance, type Point, towards } from "../../geometry/point.ts";
import type { Sample } from "./sample.ts";
import type { Shape } from "./shape.ts";

/** A straight line. */
export class Line implements Shape {
  readonly length: number;

  constructor(readonly start: Point, readonly end: Point) {
    this.length = distance(start, end);
  }

  pointAt(u: number): Point {
    return between(this.start, this.end, u);
  }

  sampleAt(u: number, sample: Sample): void {
    sample.point = this.pointAt(u);
    sample.direction = towards(this.start, this.end);
  }

  distanceAt(u: number): number {
    return u * this.length;
  }

  parameterAt(distance: number): number {
    return distance / this.length;
  }

  extrema(): number[] {
    return [];
  }

  slice(u0: number, u1: number): Line {
    return new Line(this.pointAt(u0), this.pointAt(u1));
  }

  transform(matrix: Matrix): Line {
    return new Line(transformPoint(matrix, this.start), transformPoint(matrix, this.end));
  }
}
