import { radians } from "../geometry/angle.ts";
import { coincide, pairOf, type Point } from "../geometry/point.ts";
import type { SegmentJson } from "./path_json.ts";
import { Arc } from "./shapes/arc.ts";
import { Bezier } from "./shapes/bezier.ts";
import type { Shape } from "./shapes/shape.ts";
import type { Piece } from "./track.ts";

/** The colour of a segment that was given none. */
export const DEFAULT_COLOR = "#000";

/** SVG gives an arc by its ends, which fix it poorly near a half turn and not at all at a whole one. */
const WIDEST_ARC = 2.1;

function describeArc(arc: Arc): SegmentJson[] {
  const { radiusX, radiusY, rotation, sweep } = arc.toEllipse();
  if (radiusY <= radiusX * 1e-9) {
    return [...arc.extrema().sort((a, b) => a - b), 1].map((u) => ({ type: "line", to: pairOf(arc.pointAt(u)) }));
  }
  const count = Math.max(1, Math.ceil(Math.abs(sweep) / WIDEST_ARC));
  return Array.from({ length: count }, (_, i) => (
    {
      type: "ellipse",
      radii: [radiusX, radiusY],
      rotation,
      clockwise: sweep > 0,
      to: pairOf(arc.pointAt((i + 1) / count)),
    }
  ));
}

/** The JSON of a Bézier curve with these three or four points. */
export function describeBezier(points: readonly Point[]): SegmentJson {
  const [, first, second, third] = points.map(pairOf);
  return third
    ? { type: "cubic", controls: [first, second], to: third }
    : { type: "quadric", control: first, to: second };
}

function describeShape(shape: Shape): SegmentJson[] {
  if (shape instanceof Arc) return describeArc(shape);
  return [shape instanceof Bezier ? describeBezier(shape.points) : { type: "line", to: pairOf(shape.end) }];
}

/** The segments with their colour, after a move if they do not begin at `pen`. */
export function joined(pen: Point, start: Point, color: string, segments: SegmentJson[]): SegmentJson[] {
  const colored = color === DEFAULT_COLOR ? segments : segments.map((segment) => ({ ...segment, color }));
  return coincide(pen, start) ? colored : [{ type: "move", to: pairOf(start) }, ...colored];
}

/** Pieces as JSON that goes on from `pen`, in the kinds of segment that SVG has. */
export function describePieces(pieces: readonly Piece[], pen: Point): SegmentJson[] {
  return pieces.flatMap(({ shape, color }, i) =>
    joined(pieces[i - 1]?.shape.end ?? pen, shape.start, color, describeShape(shape))
  );
}

/** Pieces as SVG path data. A contour that ends with a line to its start gets a `Z`. */
export function svgDataOf(pieces: readonly Piece[], start: Point): string {
  let home = String(pairOf(start));
  const segments = describePieces(pieces, start);
  const commands = segments.map((segment, i) => {
    switch (segment.type) {
      case "move":
        return `M${home = String(segment.to)}`;
      case "line":
        return String(segment.to) === home && (segments[i + 1]?.type ?? "move") === "move" ? "Z" : `L${segment.to}`;
      case "quadric":
        return `Q${segment.control} ${segment.to}`;
      case "cubic":
        return `C${segment.controls.join(" ")} ${segment.to}`;
      case "ellipse":
        return `A${segment.radii} ${radians(segment.rotation!) / Math.PI * 180} 0,${
          Number(segment.clockwise)
        } ${segment.to}`;
    }
  });
  return [`M${pairOf(start)}`, ...commands].join(" ");
}
