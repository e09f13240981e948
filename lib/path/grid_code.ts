import { InputError } from "../base/errors.ts";
import { quote } from "../base/quote.ts";
import type { Direction, GridStep } from "./grid_step.ts";
import { PathSyntaxError } from "./path_syntax_error.ts";

/** One command and its count. A pause has no direction. */
export interface GridCommand {
  action: GridStep["action"];
  dir?: Direction;
  count: number;
  /** Where in the code it begins. */
  index: number;
}

const MAX_STEPS = 1_000_000;
const HINT = "the commands are U, D, L, R (move), P (pause) and F with a direction (face), each with an optional count";

function scan(code: string): GridCommand[] {
  // White space counts for nothing, even inside a number.
  const token = /(?:(P)|(F\s*)?([UDLR]))([\d\s]*)/iy;
  const commands: GridCommand[] = [];
  let index = code.search(/\S/);
  if (index < 0) throw new PathSyntaxError("path code", code, 0, "expected a command", HINT);
  for (token.lastIndex = index; index < code.length; index = token.lastIndex) {
    const [whole, pause, face, dir, digits] = token.exec(code) ?? [];
    if (!whole) throw faultAt(code, index);
    const count = /\d/.test(digits) ? Number(digits.replace(/\s/g, "")) : 1;
    commands.push({
      action: pause ? "pause" : face ? "face" : "move",
      dir: dir?.toUpperCase() as Direction,
      count,
      index,
    });
  }
  return commands;
}

function faultAt(code: string, index: number): PathSyntaxError {
  const mark = String.fromCodePoint(code.codePointAt(index)!);
  const [fault, hint] = /f/i.test(mark)
    ? ['"F" has no direction', "write FU, FD, FL or FR"]
    : /\d/.test(mark)
    ? ["a count has no command", "a count follows its command, as in R4"]
    : [`unknown command ${quote(mark)}`, /[-.]/.test(mark) ? "a count is a whole number from 0 up" : HINT];
  return new PathSyntaxError("path code", code, index, fault, hint);
}

/** The commands of a grid code, not yet expanded. A code of over a million steps is refused. */
export function parseCommands(code: string): GridCommand[] {
  if (typeof code !== "string") throw new InputError(`Cannot parse path code: expected a string, found ${quote(code)}`);
  const commands = scan(code);
  let steps = 0;
  for (const { count, index } of commands) {
    if ((steps += count) <= MAX_STEPS) continue;
    throw new PathSyntaxError("path code", code, index, "it passes the limit of 1,000,000 steps", "use smaller counts");
  }
  return commands;
}

/**
 * Whether a value is a string that holds at least one command and follows the grammar of grid codes. It never throws.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 *
 * assert(validPathSyntax("u2 r3 p5 fd"));
 * assert(!validPathSyntax("R4X2"));
 * ```
 */
export function validPathSyntax(path: unknown): boolean {
  try {
    return typeof path === "string" && scan(path).length > 0;
  } catch {
    return false;
  }
}

/** Whether text is SVG path data, not a grid code. */
export function isSvgData(text: string): boolean {
  return /^\s*m/i.test(text);
}
