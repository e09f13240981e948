import { coincide, moved, pairOf, type Point, towards } from "../../geometry/point.ts";
import { FreeKnot, type Knot } from "../handle.ts";
import type { SegmentJson } from "../path_json.ts";
import { Bezier } from "../shapes/bezier.ts";
import type { Shape } from "../shapes/shape.ts";
import { KnottedSegment } from "./knotted_segment.ts";

/** One span of a uniform Catmull-Rom spline. It runs from its second control point to its third; the others guide it. */
export class CatmullRomPath extends KnottedSegment {
  /** Begins with every point at the origin. */
  constructor() {
    super(4);
  }

  /** Sets the four control points. */
  setCurve(before: Point, start: Point, end: Point, after: Point): this {
    return this.useKnots(FreeKnot.at("set a Catmull-Rom curve", [before, start, end, after]));
  }

  /** @internal */
  protected shapes([before, start, end, after]: Point[]): Shape[] {
    return [
      new Bezier([start, moved(start, towards(before, end), 1 / 6), moved(end, towards(after, start), 1 / 6), end]),
    ];
  }

  /** @internal */
  protected describe([before, , end, after]: Point[]): SegmentJson {
    return { type: "catmull", before: pairOf(before), through: [pairOf(end)], after: pairOf(after) };
  }
}

/** The spans through every knot. An open spline's ends are their own guides, unless `before` or `after` is given. */
export function splineThrough(
  all: Knot[],
  closed: boolean,
  before?: Knot,
  after?: Knot,
): { span: CatmullRomPath; end: Knot }[] {
  // A point given twice would tie a small loop in the spline. Guides that are given say that the loop is meant.
  const knots = before && after ? all : all.filter((knot, i) => i === 0 || !coincide(knot, all[i - 1]));
  if (closed && knots.length > 1 && coincide(knots[0], knots[knots.length - 1])) knots.pop();
  const [first, last] = [knots[0], knots[knots.length - 1]];
  const ring = closed ? [last, ...knots, first, knots[1] ?? first] : [before ?? first, ...knots, after ?? last];
  return ring.slice(3).map((_, i) => ({ span: new CatmullRomPath().useKnots(ring.slice(i, i + 4)), end: ring[i + 2] }));
}
