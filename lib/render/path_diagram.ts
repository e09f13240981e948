import { scaleAndMove, transformPoint } from "../geometry/matrix.ts";
import { moved, type Point } from "../geometry/point.ts";
import { boxAround, cornersOf, type Size } from "../geometry/rectangle.ts";
import { type Bitmap, createBitmap, pixelsOf } from "../image/bitmap.ts";
import { parseColor } from "../image/color.ts";
import { MOVES } from "../path/grid_code.ts";
import type { Leg } from "../path/grid_route.ts";
import type { PathSegment } from "../path/path_segment.ts";
import { type Mark, marksToSvg, paintMarks } from "./marks.ts";
import { arrowMark, pathMarks } from "./path_marks.ts";

const [GROUND, RULE, LINE, HANDLE, START, END, STOP] = [
  "#fff",
  "#e4e8ee",
  "#2563eb",
  "#94a3b8",
  "#16a34a",
  "#dc2626",
  "#d97706",
]
  .map(parseColor);

/** A picture of a path, fitted to a size. The start is green and the end red. A grid code's pauses and turns are amber. */
export class PathDiagram implements Size {
  readonly width: number;
  readonly height: number;
  readonly #marks: Mark[];

  /** `legs` are those of the grid code that the path was made from, if it was. */
  constructor(path: PathSegment, legs?: readonly Leg[], room: Size = { width: 640, height: 480 }) {
    const { start, end, box: own, pieces } = path.track;
    const box = boxAround([start, ...pieces.length ? cornersOf(own) : [], ...path.handles()]);
    const small = room.width < 200;
    const margin = small ? 4 : 40;
    const scale = Math.min(
      (room.width - 2 * margin) / box.width,
      (room.height - 2 * margin) / box.height,
      legs ? 64 : 1e6,
    );
    const matrix = scaleAndMove(scale, scale, margin - box.x * scale, margin - box.y * scale);
    const place = (point: Point) => transformPoint(matrix, point);
    this.width = Math.round(box.width * scale) + 2 * margin;
    this.height = Math.round(box.height * scale) + 2 * margin;
    const pen = small ? 1 : 2.5;
    this.#marks = [
      ...legs && scale >= 6 && !small ? this.#rules(margin, scale) : [],
      ...pathMarks(path, matrix, { line: LINE, handle: HANDLE, width: pen }),
      ...(legs ?? []).flatMap((leg) => stopMarks(leg, place(leg), pen)),
      { points: [place(start)], width: 5 * pen, color: START },
      { points: [place(end)], width: 3 * pen, color: END },
    ];
  }

  toSvg(): string {
    return marksToSvg(this, GROUND, this.#marks);
  }

  toBitmap(): Bitmap {
    const canvas = createBitmap(this.width, this.height);
    pixelsOf(canvas).fill(GROUND);
    return paintMarks(canvas, this.#marks);
  }

  /** The borders of the cells, whose centres the path runs through. */
  *#rules(margin: number, cell: number): Generator<Mark> {
    for (let at = (margin + cell / 2) % cell; at < Math.max(this.width, this.height); at += cell) {
      const line = Math.floor(at) + 0.5;
      if (at < this.width) yield { points: [{ x: line, y: 0 }, { x: line, y: this.height }], width: 1, color: RULE };
      if (at < this.height) yield { points: [{ x: 0, y: line }, { x: this.width, y: line }], width: 1, color: RULE };
    }
  }
}

function stopMarks({ action, dir, count }: Leg, at: Point, pen: number): Mark[] {
  if (action === "face") return [arrowMark(moved(at, MOVES[dir], 9 * pen), MOVES[dir], 3 * pen, pen, STOP)];
  if (action === "move") return [];
  const label = pen > 1 ? [{ text: `P${count}`, at: { x: at.x + 11, y: at.y + 10 }, color: STOP }] : [];
  return [{ points: [at], width: 8 * pen, color: STOP }, ...label];
}
