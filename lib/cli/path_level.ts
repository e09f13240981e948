// A grid code tried against a Tiled map: what `--map` and `--walls` do.
import { InputError } from "../base/errors.ts";
import { grouped } from "../base/numbers.ts";
import { formatPoint, type Point } from "../geometry/point.ts";
import { boxAround, cornersOf, type Rectangle, type Size } from "../geometry/rectangle.ts";
import { isSvgData } from "../path/grid_code.ts";
import { GridRoute } from "../path/grid_route.ts";
import type { Surroundings } from "../render/path_diagram.ts";
import { findObject } from "../scenario/maps/find_in_map.ts";
import { Walls } from "../scenario/maps/walls.ts";
import { type FlagValues, parseFlags } from "./flags.ts";

export const LEVEL_FLAGS = {
  map: { value: "FILE", help: "" },
  walls: { value: "LAYER", help: "" },
  start: { value: "COL,ROW", help: "" },
};

const CELL = /^\s*-?\d{1,9}\s*,\s*-?\d{1,9}\s*$/;
/** In pixels. Designers' shapes that end on a cell's edge are a little off. */
const WITHIN = 0.001;
/** How many cells are drawn round a route. */
const MARGIN = 2;
const LARGEST_DRAWING: Size = { width: 560, height: 400 };

/** Reads `--start=COL,ROW`. */
export function cellFlag(text: string): Point {
  if (!CELL.test(text)) throw new InputError(`Cannot use --start=${text}: expected COL,ROW, as in 3,1`);
  const [x, y] = text.split(",").map(Number);
  return { x, y };
}

/** The first cell that a route cannot enter, and why. */
export interface Blocked extends Point {
  message: string;
}

/** Some walls, and the cell that routes start in. Whoever follows one fills a cell. */
export class Level {
  constructor(readonly walls: Walls, readonly start: Point) {}

  firstBlocked(code: string): Blocked | undefined {
    if (isSvgData(code)) throw new InputError("--map is for grid codes, not SVG");
    const route = new GridRoute(code, this.start.x, this.start.y);
    for (let step = 0; step <= route.steps; step++) {
      const cell = route.at(step);
      if (step && cell.action !== "move") continue;
      // Both cells at once, since a thin wall may run between them.
      const wall = this.#wallOn([route.at(Math.max(step - 1, 0)), cell]);
      if (!wall && this.#isOnMap(cell)) continue;
      const [who, where] = [step ? `step ${grouped(step)}` : "the start", `cell ${formatPoint(cell)}`];
      return { ...cell, message: wall ? `${who} meets ${wall} in ${where}` : `${who} is off the map, in ${where}` };
    }
  }

  /** The cells round a route. If that is too many, it is those round the place where it is blocked, or its start. */
  around(route: GridRoute, blocked?: Point, most = LARGEST_DRAWING): Surroundings {
    const box = boxAround([...route.legs, route.at(route.steps)]);
    const focus = blocked ?? this.start;
    const span = (low: number, high: number, center: number, room: number) => {
      const length = Math.min(high - low + 2 * MARGIN, room - 1);
      return [Math.max(low - MARGIN, Math.min(center - (length >> 1), high + MARGIN - length)), length];
    };
    const [[x, width], [y, height]] = [
      span(box.x, box.x1, focus.x, most.width),
      span(box.y, box.y1, focus.y, most.height),
    ];
    const area = { x, y, width, height };
    return { area, walls: cellsOf(area).filter((cell) => !this.#isOnMap(cell) || this.#wallOn([cell])), blocked };
  }

  #isOnMap({ x, y }: Point): boolean {
    const { infinite, width, height } = this.walls.map;
    return infinite || (x >= 0 && y >= 0 && x < width && y < height);
  }

  #wallOn(cells: Point[]): string | undefined {
    const { width, height } = this.walls.map.cell;
    const box = boxAround(cells.flatMap(({ x, y }) => cornersOf({ x: x * width, y: y * height, width, height })));
    return this.walls.hit(cornersOf(box), WITHIN)?.what;
  }
}

/** Row by row. An area runs from the centre of its first cell to that of its last. */
function cellsOf({ x, y, width, height }: Rectangle): Point[] {
  return Array.from(
    { length: (width + 1) * (height + 1) },
    (_, i) => ({ x: x + i % (width + 1), y: y + Math.floor(i / (width + 1)) }),
  );
}

/** The level that some flags name, if they name one. */
export async function openLevel(
  { map: file, walls, start = "0,0" }: FlagValues<typeof LEVEL_FLAGS>,
): Promise<Level | undefined> {
  if (file === undefined && walls === undefined) return undefined;
  if (file === undefined || walls === undefined) throw new InputError("--map=FILE and --walls=LAYER go together");
  const [{ loadMap }, { InputFiles }] = await Promise.all([
    import("../scenario/maps/load_map.ts"),
    import("../scenario/input_files.ts"),
  ]);
  const map = await loadMap(file, ".", new InputFiles());
  if (CELL.test(start)) return new Level(new Walls(map, walls), cellFlag(start));
  // A tile object's x and y are its bottom left corner, which is in the cell below it.
  const object = findObject(map, start);
  const box = boxAround(object.outline);
  const { x, y } = object.shape === "tile" ? { x: box.x + box.width / 2, y: box.y + box.height / 2 } : object;
  return new Level(new Walls(map, walls), { x: Math.floor(x / map.cell.width), y: Math.floor(y / map.cell.height) });
}

/** The codes that `path check` was given, and the level to try them in. */
export async function readCheckFlags(words: string[]): Promise<{ args: string[]; level?: Level }> {
  const { values, positionals } = parseFlags(words, LEVEL_FLAGS);
  const level = await openLevel(values);
  if (!level) throw new InputError("path check takes --start only with --map");
  return { args: positionals, level };
}
