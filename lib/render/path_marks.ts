import { FlipbookError } from "../base/errors.ts";
import { clamp } from "../base/numbers.ts";
import { type Matrix, transformPoint } from "../geometry/matrix.ts";
import { moved, type Point, unit } from "../geometry/point.ts";
import { type Box, boxAround, cornersOf } from "../geometry/rectangle.ts";
import { type Color, parseColor } from "../image/color.ts";
import { DEFAULT_COLOR } from "../path/describe_pieces.ts";
import type { PathSegment } from "../path/path_segment.ts";
import { Bezier } from "../path/shapes/bezier.ts";
import { Line } from "../path/shapes/line.ts";
import type { Track } from "../path/track.ts";
import type { Mark } from "./marks.ts";

/** What is drawn of a path. */
export interface DrawnPath {
  track: Track;
  handles(): Point[];
}

/** How a path is drawn. */
export interface PathStyle {
  /** For segments with no colour of their own. */
  line: Color;
  handle: Color;
  width: number;
}

const ARROW_SPACING = 90;

/** A segment's colour is meant for a canvas, which knows more forms than are read here. */
function colorOr(fallback: Color, text: string): Color {
  try {
    return text === DEFAULT_COLOR ? fallback : parseColor(text);
  } catch (error) {
    if (error instanceof FlipbookError) return fallback;
    throw error;
  }
}

/** The box round a path and its control points. */
export function boxWithHandles(path: PathSegment): Box {
  const { track } = path;
  return boxAround([track.start, ...track.pieces.length ? cornersOf(track.box) : [], ...path.handles()]);
}

/** A chevron that points along a direction. */
export function arrowMark(tip: Point, direction: Point, size: number, width: number, color: Color): Mark {
  const ahead = unit(direction);
  const barb = (side: number) => moved(moved(tip, ahead, -size), { x: -ahead.y, y: ahead.x }, side * size * 0.7);
  return { points: [barb(-1), tip, barb(1)], width, color };
}

/** A path under a transform: its outline, arrows that show its direction, and its control points with their arms. */
export function pathMarks(path: DrawnPath, matrix: Matrix, { line, handle, width }: PathStyle): Mark[] {
  const track = path.track.transform(matrix);
  const handles = path.handles();
  const arms = track.pieces.flatMap(({ shape }) =>
    shape instanceof Bezier && handles.length ? [shape.points.slice(0, 2), shape.points.slice(-2)] : []
  );
  const outline = track.pieces.map(({ shape, color }) => {
    const steps = shape instanceof Line ? 1 : clamp(Math.ceil(shape.length / 4), 8, 400);
    return {
      points: Array.from({ length: steps + 1 }, (_, i) => shape.pointAt(i / steps)),
      width,
      color: colorOr(line, color),
    };
  });
  const count = track.length && clamp(Math.round(track.length / ARROW_SPACING), 1, 100);
  const arrows = Array.from({ length: count }, (_, i) => {
    const { point, direction } = track.sampleAt((i + 0.5) / count * track.length);
    return arrowMark(point, direction, 2 + 2 * width, width, line);
  });
  return [
    ...arms.map((points) => ({ points, width: 1, color: handle })),
    ...outline,
    ...arrows,
    ...handles.map((point) => ({
      points: [transformPoint(matrix, point)],
      width: 2 + 2 * width,
      color: handle,
    })),
  ];
}
