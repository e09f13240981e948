import { coincide, moved, pairOf, type Point, towards, unit } from "../../geometry/point.ts";
import { atan2 } from "../../geometry/trig.ts";
import type { SegmentJson } from "../path_json.ts";
import { Arc } from "../shapes/arc.ts";
import { Line } from "../shapes/line.ts";
import type { Shape } from "../shapes/shape.ts";
import { KnottedSegment } from "./knotted_segment.ts";

/**
 * What a canvas's `arcTo` draws: a line toward a corner, then the arc that touches both of the corner's sides.
 *
 *     start ------- enter . . corner
 *                         `.    .
 *                  center    leave
 *                               .
 *                             toward
 */
export class RoundedCorner extends KnottedSegment {
  constructor(readonly radius: number) {
    super(3);
  }

  protected shapes([start, corner, toward]: Point[]): Shape[] {
    const [into, out] = [unit(towards(start, corner)), unit(towards(corner, toward))];
    const [sine, cosine] = [into.x * out.y - into.y * out.x, into.x * out.x + into.y * out.y];
    if (!this.radius || Math.abs(sine) < 1e-9 || coincide(start, corner) || coincide(corner, toward)) {
      return [new Line(start, corner)];
    }
    // Both forms are the tangent of half the turn; each is the steady one on its side of a right angle.
    const reach = this.radius * Math.abs(cosine > 0 ? sine / (1 + cosine) : (1 - cosine) / sine);
    const [enter, leave] = [moved(corner, into, -reach), moved(corner, out, reach)];
    const center = moved(enter, { x: -into.y, y: into.x }, Math.sign(sine) * this.radius);
    const arc = Arc.about(center, enter, atan2(sine, cosine), leave);
    return coincide(start, enter) ? [arc] : [new Line(start, enter), arc];
  }

  protected describe([, corner, toward]: Point[]): SegmentJson {
    return { type: "arcTo", corner: pairOf(corner), toward: pairOf(toward), radius: this.radius };
  }
}
