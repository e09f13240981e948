import { invert, transformPoint } from "../../geometry/matrix.ts";
import { between, coincide, pairOf, type Point, towards } from "../../geometry/point.ts";
import { atan2, cos, hypot, sin, TAU } from "../../geometry/trig.ts";
import type { SegmentJson } from "../path_json.ts";
import { Arc } from "../shapes/arc.ts";
import { Line } from "../shapes/line.ts";
import type { Shape } from "../shapes/shape.ts";
import { KnottedSegment } from "./knotted_segment.ts";

/** SVG's `A` command: the arc of an ellipse between two points. Radii too small to span them are enlarged. */
export class EllipticArc extends KnottedSegment {
  constructor(readonly radii: Point, readonly rotation: number, readonly large: boolean, readonly clockwise: boolean) {
    super(2);
  }

  /** Works where the ellipse is the unit circle. There the centre lies square off the middle of the chord. */
  protected shapes([start, end]: Point[]): Shape[] {
    const [rx, ry, sine, cosine] = [
      Math.abs(this.radii.x),
      Math.abs(this.radii.y),
      sin(this.rotation),
      cos(this.rotation),
    ];
    const axes = { a: rx * cosine, b: rx * sine, c: -ry * sine, d: ry * cosine, e: 0, f: 0 };
    const inverse = Math.min(rx, ry) > 1e-9 ? invert(axes) : undefined;
    if (!inverse || coincide(start, end)) return [new Line(start, end)];
    const middle = between(start, end, 0.5);
    const half = transformPoint(inverse, towards(middle, end));
    const halfChord = hypot(half.x, half.y);
    const radius = Math.max(1, halfChord);
    const depth = Math.sqrt((radius - halfChord) * (radius + halfChord));
    const side = (this.large === this.clockwise ? -depth : depth) / halfChord;
    const offset = { x: -half.y * side, y: half.x * side };
    const center = transformPoint({ ...axes, e: middle.x, f: middle.y }, offset);
    const small = 2 * atan2(halfChord, depth);
    const sweep = (this.large ? TAU - small : small) * (this.clockwise ? 1 : -1);
    const frame = {
      a: axes.a * radius,
      b: axes.b * radius,
      c: axes.c * radius,
      d: axes.d * radius,
      e: center.x,
      f: center.y,
    };
    return [new Arc(frame, atan2(-half.y - offset.y, -half.x - offset.x), sweep, start, end)];
  }

  protected describe([, end]: Point[]): SegmentJson {
    const { rotation, large, clockwise } = this;
    return { type: "ellipse", radii: pairOf(this.radii), rotation, large, clockwise, to: pairOf(end) };
  }
}
