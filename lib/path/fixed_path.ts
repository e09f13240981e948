import { type Point, pointOf } from "../geometry/point.ts";
import { DEFAULT_COLOR } from "./describe_pieces.ts";
import type { Handle } from "./handle.ts";
import { type Outline, outlineOf } from "./outline.ts";
import { Path } from "./path.ts";
import type { SegmentJson } from "./path_json.ts";
import { PathSegment } from "./path_segment.ts";
import { Bezier } from "./shapes/bezier.ts";
import { Line } from "./shapes/line.ts";
import { parseSvgData } from "./svg_data.ts";
import { type Piece, Track } from "./track.ts";

/** SVG path data that is only followed. With no segments to edit, it is quicker to build than a `Path`, and smaller. */
export class FixedPath extends PathSegment {
  private constructor(readonly data: string, readonly pieces: Piece[], readonly end: Point) {
    super();
  }

  /** What `Path.fromSvg` would give. Data with more than one run of lines and Bézier curves gets that `Path` itself. */
  static fromSvg(data: string): PathSegment {
    const pieces: Piece[] = [];
    let pen: Point = { x: 0, y: 0 };
    for (const segment of parseSvgData(data)) {
      const start = pen;
      if (segment.type === "move" && !pieces.length) {
        pen = pointOf(segment.to);
        continue;
      }
      if (segment.type !== "line" && segment.type !== "quadric" && segment.type !== "cubic") return Path.fromSvg(data);
      pen = pointOf(segment.to);
      const shape = segment.type === "line"
        ? new Line(start, pen)
        : segment.type === "quadric"
        ? new Bezier([start, pointOf(segment.control), pen])
        : new Bezier([start, pointOf(segment.controls[0]), pointOf(segment.controls[1]), pen]);
      pieces.push({ shape, color: DEFAULT_COLOR });
    }
    return new FixedPath(data, pieces, pen);
  }

  /** Without measuring it. */
  override get outline(): Outline {
    return outlineOf({ pieces: this.pieces, start: this.end });
  }

  protected build(): Track {
    return new Track(this.pieces, this.end);
  }

  protected ownHandles(): Handle[] {
    return Path.fromSvg(this.data).handles();
  }

  protected ownJson(pen: Point): SegmentJson[] {
    return Path.fromSvg(this.data).json(pen);
  }
}
