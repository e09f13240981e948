// `check` is run by hooks and editors, so this file loads only what it needs. The rest is in path_inspect.ts.
import { decodeText } from "../base/decode_text.ts";
import { didYouMean } from "../base/did_you_mean.ts";
import { InputError } from "../base/errors.ts";
import { counted } from "../base/numbers.ts";
import { isSvgData, parseCommands } from "../path/grid_code.ts";
import { PathSyntaxError } from "../path/path_syntax_error.ts";
import { parseSvgData } from "../path/svg_data.ts";
import { note, print, printError, styled } from "./terminal.ts";

export const help = `Usage: flipbook path check CODE... [--map=FILE --walls=LAYER --start=COL,ROW]
       flipbook path steps CODE [--start=COL,ROW] [--facing=D] [--json]
       flipbook path info  CODE [--start=COL,ROW] [--facing=D] [--json]
       flipbook path draw  CODE [-o FILE] [--map=FILE --walls=LAYER --start=COL,ROW]

CODE is a grid code such as R4D2L4U2P3FU or, if it begins with M, SVG path data.

  check  say whether each code is valid; with none, read one from each line of standard input
  steps  list the cell, facing and action after each step of a grid code
  info   give the length, the bounds and the end, and say whether it returns to its start
  draw   draw it in the terminal, or to a .png or .svg file

With --map, a grid code is tried against the layer --walls of a Tiled map. --start may then name an object.`;

/** How much of a long code is shown on each side of its fault. */
const CONTEXT = 36;

function printFault(error: PathSyntaxError, where = ""): void {
  const { source, column, hint } = error;
  const from = Math.max(0, column - 1 - CONTEXT);
  const shown = source.slice(from, column + CONTEXT).replace(/[\s\p{Cc}]/gu, " ");
  printError({ message: where + error.message });
  note(
    `  ${from ? "…" : ""}${shown}\n  ${" ".repeat(column - 1 - from + (from && 1))}${
      styled("red", "^", Deno.stderr)
    }\n  hint: ${hint}`,
  );
}

async function check(words: string[]): Promise<number> {
  const hasFlags = words.some((word) => /^--?[a-z]/.test(word));
  const { args, level } = hasFlags ? await (await import("./path_level.ts")).readCheckFlags(words) : { args: words };
  const piped = args.join() === "-" || (!args.length && !Deno.stdin.isTerminal());
  const codes = piped ? decodeText(await new Response(Deno.stdin.readable).bytes()).split("\n") : args;
  let [checked, status] = [0, 0];
  for (const [i, code] of codes.entries()) {
    if (piped && !code.trim()) continue;
    checked++;
    try {
      const size = isSvgData(code)
        ? counted(parseSvgData(code).filter(({ type }) => type !== "move").length, "segment")
        : counted(parseCommands(code).reduce((sum, { count }) => sum + count, 0), "step");
      const [shown, blocked] = [code.trim().replace(/\s+/g, " "), level?.firstBlocked(code)];
      if (blocked) {
        printError({ message: `${piped ? `line ${i + 1}: ` : ""}${shown}: ${blocked.message}` });
        status = 1;
      } else print(`${styled("green", "ok")}  ${shown}  ${styled("dim", size)}`);
    } catch (error) {
      if (!(error instanceof PathSyntaxError)) throw error;
      printFault(error, piped ? `line ${i + 1}: ` : "");
      status = 1;
    }
  }
  if (!checked) throw new InputError("Cannot check: give some codes, as arguments or on standard input");
  return status;
}

export async function run([action, ...args]: string[]): Promise<number> {
  if (action === "check") return await check(args);
  if (action !== "steps" && action !== "info" && action !== "draw") {
    if (action === undefined) throw new InputError("Say what to do with the path: check, steps, info or draw");
    throw new InputError(`Unknown action "${action}"${didYouMean(action, ["check", "steps", "info", "draw"])}`);
  }
  try {
    await (await import("./path_inspect.ts"))[action](args);
    return 0;
  } catch (error) {
    if (!(error instanceof PathSyntaxError)) throw error;
    printFault(error);
    return 2;
  }
}
