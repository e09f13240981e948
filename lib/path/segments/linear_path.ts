import { pairOf, type Point } from "../../geometry/point.ts";
import type { SegmentJson } from "../path_json.ts";
import { Line } from "../shapes/line.ts";
import type { Shape } from "../shapes/shape.ts";
import { KnottedSegment } from "./knotted_segment.ts";

/** A straight segment. Its control points are its two ends. */
export class LinearPath extends KnottedSegment {
  /** Both ends begin at the origin. */
  constructor() {
    super(2);
  }

  /** Moves the start. */
  setInitialPosition(x: number, y: number): this {
    return this.setPoint({ x, y }, 0);
  }

  /** Moves the end. */
  setFinalPosition(x: number, y: number): this {
    return this.setPoint({ x, y }, 1);
  }

  /** The two ends, whatever the size. */
  override getContour(_size?: number): Point[] {
    return [this.startCurvePosition(), this.endCurvePosition()];
  }

  /** @internal */
  protected shapes([start, end]: Point[]): Shape[] {
    return [new Line(start, end)];
  }

  /** @internal */
  protected describe([, end]: Point[]): SegmentJson {
    return { type: "line", to: pairOf(end) };
  }
}
