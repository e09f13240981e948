import { clamp } from "../base/numbers.ts";
import type { Point } from "../geometry/point.ts";
import type { GridRoute } from "../path/grid_route.ts";
import type { Blocked, Level } from "./path_level.ts";
import { styled, terminalSize } from "./terminal.ts";

const ARROWS = { U: "↑", D: "↓", L: "←", R: "→" };

/** A route among a level's walls as text, with a key. A cell is two characters wide, so that it is square. */
export function sketchLevel(level: Level, route: GridRoute, blocked?: Blocked): string {
  const { columns, rows } = terminalSize();
  const room = { width: clamp((columns - 1) >> 1, 10, 100), height: clamp(rows - 4, 10, 60) };
  const { area, walls } = level.around(route, blocked, room);
  const grid = Array.from({ length: area.height + 1 }, () => Array<string>(area.width + 1).fill(styled("dim", "· ")));
  const put = ({ x, y }: Point, text: string) => {
    if (grid[y - area.y]?.[x - area.x]) grid[y - area.y][x - area.x] = text;
  };
  for (let step = 1; step <= route.steps; step++) {
    const { action, dir } = route.at(step);
    if (action === "move") put(route.at(step - 1), styled("bold", `${ARROWS[dir]} `));
  }
  put(route.at(route.steps), styled("red", "E "));
  put(route.start, styled("green", "S "));
  for (const wall of walls) put(wall, "██");
  if (blocked) put(blocked, styled("red", "XX"));
  const key = styled("dim", `S start, E end, ██ wall${blocked ? ", XX blocked" : ""}`);
  return [...grid.map((row) => row.join("").trimEnd()), key, ...blocked ? [blocked.message] : []].join("\n");
}
