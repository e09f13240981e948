import type { Point } from "../../geometry/point.ts";
import { describeBezier } from "../describe_pieces.ts";
import { FreeKnot } from "../handle.ts";
import type { SegmentJson } from "../path_json.ts";
import { Bezier } from "../shapes/bezier.ts";
import type { Shape } from "../shapes/shape.ts";
import { KnottedSegment } from "./knotted_segment.ts";

/** A quadric or cubic Bézier segment. Its control points are its start, its one or two handles, and its end. */
export class CurvePath extends KnottedSegment {
  /** Begins as a cubic with every point at the origin. */
  constructor() {
    super(4);
  }

  /** Makes it a quadric curve. */
  setQuadric(x0: number, y0: number, x1: number, y1: number, x2: number, y2: number): this {
    return this.useKnots(FreeKnot.from("set a quadric curve", x0, y0, x1, y1, x2, y2));
  }

  /** Makes it a cubic curve. */
  setCubic(x0: number, y0: number, x1: number, y1: number, x2: number, y2: number, x3: number, y3: number): this {
    return this.useKnots(FreeKnot.from("set a cubic curve", x0, y0, x1, y1, x2, y2, x3, y3));
  }

  /** @internal */
  protected shapes(points: Point[]): Shape[] {
    return [new Bezier(points)];
  }

  /** @internal */
  protected describe(points: Point[]): SegmentJson {
    return describeBezier(points);
  }
}
