import { scaleAndMove, transformPoint } from "../geometry/matrix.ts";
import { moved, type Point } from "../geometry/point.ts";
import type { Rectangle, Size } from "../geometry/rectangle.ts";
import { type Bitmap, createBitmap, pixelsOf } from "../image/bitmap.ts";
import { parseColor } from "../image/color.ts";
import { type Leg, MOVES } from "../path/grid_step.ts";
import type { PathSegment } from "../path/path_segment.ts";
import { type Mark, marksToSvg, paintMarks } from "./marks.ts";
import { arrowMark, boxWithHandles, pathMarks } from "./path_marks.ts";

const [GROUND, RULE, LINE, HANDLE, START, END, STOP, WALL] = [
  "#fff",
  "#e4e8ee",
  "#2563eb",
  "#94a3b8",
  "#16a34a",
  "#dc2626",
  "#d97706",
  "#cbd5e1",
]
  .map(parseColor);

const ROOM: Size = { width: 640, height: 480 };
const MARGIN = 40;
const PEN = 2.5;

/** The part of a level round a grid code's route, in cells. */
export interface Surroundings {
  area: Rectangle;
  walls: Point[];
  /** The first cell that the route cannot enter. */
  blocked?: Point;
}

/** A picture of a path. The start is green and the end red. A grid code's pauses and turns are amber. */
export class PathDiagram implements Size {
  readonly width: number;
  readonly height: number;
  readonly #marks: Mark[];

  /** `legs` are those of the grid code that the path was made from, if it was. */
  constructor(path: PathSegment, legs?: readonly Leg[], level?: Surroundings) {
    const { start, end } = path.track;
    const box = level?.area ?? boxWithHandles(path);
    const scale = Math.min(
      (ROOM.width - 2 * MARGIN) / box.width,
      (ROOM.height - 2 * MARGIN) / box.height,
      legs ? 64 : 1e6,
    );
    const matrix = scaleAndMove(scale, scale, MARGIN - box.x * scale, MARGIN - box.y * scale);
    const place = (point: Point) => transformPoint(matrix, point);
    this.width = Math.round(box.width * scale) + 2 * MARGIN;
    this.height = Math.round(box.height * scale) + 2 * MARGIN;
    const cell = (color: number) => ({ x, y }: Point): Mark => (
      { area: { ...place({ x: x - 0.5, y: y - 0.5 }), width: scale, height: scale }, color }
    );
    this.#marks = [
      ...level?.walls.map(cell(WALL)) ?? [],
      ...level?.blocked ? [cell(END)(level.blocked)] : [],
      ...legs && scale >= 6 ? this.#rules(scale) : [],
      ...pathMarks(path, matrix, { line: LINE, handle: HANDLE, width: PEN }),
      ...(legs ?? []).flatMap((leg) => stopMarks(leg, place(leg))),
      { points: [place(start)], width: 5 * PEN, color: START },
      { points: [place(end)], width: 3 * PEN, color: END },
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
  *#rules(cell: number): Generator<Mark> {
    for (let at = (MARGIN + cell / 2) % cell; at < Math.max(this.width, this.height); at += cell) {
      const line = Math.floor(at) + 0.5;
      if (at < this.width) yield { points: [{ x: line, y: 0 }, { x: line, y: this.height }], width: 1, color: RULE };
      if (at < this.height) yield { points: [{ x: 0, y: line }, { x: this.width, y: line }], width: 1, color: RULE };
    }
  }
}

function stopMarks({ action, dir, count }: Leg, at: Point): Mark[] {
  if (action === "face") return [arrowMark(moved(at, MOVES[dir], 9 * PEN), MOVES[dir], 3 * PEN, PEN, STOP)];
  if (action === "move") return [];
  return [{ points: [at], width: 8 * PEN, color: STOP }, {
    text: `P${count}`,
    at: { x: at.x + 11, y: at.y + 10 },
    color: STOP,
  }];
}
