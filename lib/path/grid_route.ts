import { checkFinite } from "../base/check_finite.ts";
import { InputError } from "../base/errors.ts";
import { quote } from "../base/quote.ts";
import { type GridCommand, parseCommands } from "./grid_code.ts";
import { type Direction, type GridStep, type Leg, MOVES, OPPOSITE, type Route, stepOf } from "./grid_step.ts";

/** Reads a grid code into its route from a starting cell. */
export class GridRoute implements Route {
  readonly start: GridStep;
  readonly legs: Leg[] = [];
  readonly before: number[] = [];
  readonly steps: number = 0;

  /** With `andBack` it then retraces its steps, facing the way that it moves. */
  constructor(readonly code: string, startCol = 0, startRow = 0, initialDir: Direction = "D", andBack = false) {
    checkFinite("parse path code", { startCol, startRow });
    this.start = { x: startCol, y: startRow, dir: String(initialDir).toUpperCase() as Direction, action: "pause" };
    if (!Object.hasOwn(MOVES, this.start.dir)) {
      throw new InputError(`Cannot face ${quote(initialDir)}: expected U, D, L or R`);
    }
    const out = parseCommands(code).filter(({ count }) => count > 0);
    const reversed = (command: GridCommand) =>
      command.action === "move" ? { ...command, dir: OPPOSITE[command.dir!] } : command;
    for (const { action, dir, count } of andBack ? [...out, ...out.toReversed().map(reversed)] : out) {
      const here = this.at(this.steps);
      this.legs.push({ x: here.x, y: here.y, dir: dir ?? here.dir, action, count });
      this.before.push(this.steps);
      this.steps += count;
    }
  }

  /** Where it stands after some steps. After none, it pauses in the starting cell. */
  at(step: number): GridStep {
    return stepOf(this, step);
  }
}

/**
 * Expands a grid code into its steps, one for each repeat. The starting cell is not a step.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(parseCode("R2 FU", 5, 5), [
 *   { x: 6, y: 5, dir: "R", action: "move" },
 *   { x: 7, y: 5, dir: "R", action: "move" },
 *   { x: 7, y: 5, dir: "U", action: "face" },
 * ]);
 * ```
 * @throws {PathSyntaxError} If the code is malformed, or has more than 1,000,000 steps.
 */
export function parseCode(code: string, startCol = 0, startRow = 0, initialDir: Direction = "D"): GridStep[] {
  const route = new GridRoute(code, startCol, startRow, initialDir);
  return Array.from({ length: route.steps }, (_, i) => route.at(i + 1));
}
