import { clamp } from "../base/numbers.ts";
import type { Point } from "../geometry/point.ts";
import { atan2 } from "../geometry/trig.ts";
import type { Leg } from "../path/grid_step.ts";
import type { PathSegment } from "../path/path_segment.ts";
import { boxWithHandles } from "../render/path_marks.ts";
import { styled, terminalSize } from "./terminal.ts";

/** A Braille character has two columns of four dots. These are their bits, by row and column. */
const DOTS = [[0x01, 0x08], [0x02, 0x10], [0x04, 0x20], [0x40, 0x80]];
const ARROWS = "→↘↓↙←↖↑↗";
const FACES = { U: "▲", D: "▼", L: "◀", R: "▶" };
/** In dots. */
const ARROW_SPACING = 24;
const LARGEST_CELL = 16;

/** A path as text, with a key. `legs` are those of the grid code that it was made from, if it was. */
export function sketchPath(path: PathSegment, legs?: readonly Leg[], handles = !legs): string {
  const { track } = path;
  const box = boxWithHandles(path);
  const { columns, rows } = terminalSize();
  const room = { width: 2 * clamp(columns - 10, 10, 70), height: 4 * clamp(rows - 4, 5, 20) };
  const scale = Math.min(room.width / box.width, room.height / box.height, legs ? LARGEST_CELL : 1e6);
  const dotAt = ({ x, y }: Point) => [Math.round((x - box.x) * scale), Math.round((y - box.y) * scale) + 1];
  const grid = Array.from(
    { length: (Math.round(box.height * scale) + 5) >> 2 },
    () => Array<number | string>(room.width / 2 + 8).fill(0),
  );

  const samples = Math.min(Math.ceil(track.length * scale * 2), 200_000);
  for (let i = 0; samples && i <= samples; i++) {
    const [x, y] = dotAt(track.pointAt(track.length * i / samples));
    grid[y >> 2][x >> 1] = Number(grid[y >> 2][x >> 1]) | DOTS[y & 3][x & 1];
  }
  const label = (point: Point, text: string, style: Parameters<typeof styled>[0], shift = 0) => {
    const [x, y] = dotAt(point);
    [...text].forEach((letter, i) => grid[y >> 2][(x >> 1) + shift + i] = styled(style, letter));
  };
  if (handles) { for (const handle of path.handles()) label(handle, "+", "dim"); }
  const arrows = track.length && clamp(Math.round(track.length * scale / ARROW_SPACING), 1, 60);
  for (let i = 0; i < arrows; i++) {
    const { point, direction } = track.sampleAt(track.length * (i + 0.5) / arrows);
    label(point, ARROWS[Math.round(atan2(direction.y, direction.x) / (Math.PI / 4)) & 7], "bold");
  }
  const stops = Map.groupBy(legs?.filter(({ action }) => action !== "move") ?? [], ({ x, y }) => `${x},${y}`);
  for (const here of stops.values()) {
    const text = here.map(({ action, dir, count }) => action === "pause" ? `P${count}` : FACES[dir]).join("");
    label(here[0], text.slice(0, 7), "yellow", 1);
  }
  label(track.end, "E", "red");
  label(track.start, "S", "green");

  const lines = grid.map((row) =>
    row.map((cell) => typeof cell === "string" ? cell : cell ? String.fromCharCode(0x2800 + cell) : " ").join("")
  );
  const key = [
    path.isClosed() ? "S start and end" : "S start, E end",
    stops.size && "P pause, ▲▼◀▶ face",
    handles && "+ control point",
  ];
  return [...lines.map((line) => line.trimEnd()), styled("dim", key.filter(Boolean).join(", "))].join("\n");
}
