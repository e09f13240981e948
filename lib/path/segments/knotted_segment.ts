import { copyOf, type Point } from "../../geometry/point.ts";
import { joined } from "../describe_pieces.ts";
import { FreeKnot, type Handle, type Knot } from "../handle.ts";
import type { SegmentJson } from "../path_json.ts";
import { PathSegment } from "../path_segment.ts";
import type { Shape } from "../shapes/shape.ts";
import { Track } from "../track.ts";

/** @internal A segment that makes its shapes from a few control points. */
export abstract class KnottedSegment extends PathSegment {
  /** @internal */
  protected knots: Knot[] = [];

  /** @internal The shapes for these control points: at least one. */
  protected abstract shapes(points: Point[]): Shape[];
  /** @internal The JSON for these control points. */
  protected abstract describe(points: Point[]): SegmentJson;

  /** Begins with all of its `count` control points at the origin. */
  constructor(count: number) {
    super();
    this.useKnots(Array.from({ length: count }, () => new FreeKnot(0, 0)));
  }

  /** @internal Builds on these knots, which neighbours may share. */
  useKnots(knots: Knot[]): this {
    this.knots = knots;
    const update = () => this.updatePath();
    for (const knot of knots) knot.watch(update);
    return this.updatePath();
  }

  /** @internal */
  protected build(): Track {
    const points = this.knots.map(copyOf);
    return new Track(this.shapes(points).map((shape) => ({ shape, color: this.color })), points[0]);
  }

  /** @internal */
  protected ownHandles(): Handle[] {
    return this.knots;
  }

  /** @internal */
  protected ownJson(pen: Point): SegmentJson[] {
    return joined(pen, this.track.start, this.color, [this.describe(this.knots)]);
  }
}
