import { lastAtMost } from "../base/numbers.ts";
import type { Point } from "../geometry/point.ts";

/** Up, down, left or right. */
export type Direction = "U" | "D" | "L" | "R";

/** Where a follower of a grid code stands after one step. */
export interface GridStep {
  /** The column. */
  x: number;
  /** The row; `U` lowers it. */
  y: number;
  /** The way that it faces. */
  dir: Direction;
  /** What the step did. */
  action: "move" | "pause" | "face";
}

/** One command as it is carried out: the cell that it begins in, the way that it faces, and its count. */
export interface Leg extends GridStep {
  count: number;
}

/** A grid code that has been read. It keeps a leg for each command, so `R1000000` takes no more room than `R`. */
export interface Route {
  start: GridStep;
  legs: Leg[];
  /** How many steps come before each leg. */
  before: number[];
  /** How many steps it has. */
  steps: number;
}

/** The cell that each direction leads to. */
export const MOVES: Readonly<Record<Direction, Point>> = {
  U: { x: 0, y: -1 },
  D: { x: 0, y: 1 },
  L: { x: -1, y: 0 },
  R: { x: 1, y: 0 },
};

/** Each direction's reverse. */
export const OPPOSITE: Readonly<Record<Direction, Direction>> = { U: "D", D: "U", L: "R", R: "L" };

/** Where a follower stands after some steps. After none, it pauses in the starting cell. */
export function stepOf({ start, legs, before }: Route, step: number): GridStep {
  if (step === 0) return { ...start };
  const i = lastAtMost(before, step - 1);
  const { x, y, dir, action } = legs[i];
  const cells = action === "move" ? step - before[i] : 0;
  return { x: x + MOVES[dir].x * cells, y: y + MOVES[dir].y * cells, dir, action };
}
