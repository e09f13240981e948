#!/usr/bin/env -S deno run -A
import { didYouMean } from "./lib/base/did_you_mean.ts";
import { FlipbookError, InputError } from "./lib/base/errors.ts";
import { LEAST_DENO, VERSION } from "./lib/base/version.ts";
import type { Command } from "./lib/cli/command.ts";
import { note, print, printError } from "./lib/cli/terminal.ts";

const COMMANDS = new Map<string, () => Promise<Command>>([
  ["init", () => import("./lib/cli/init.ts")],
  ["run", () => import("./lib/cli/run.ts")],
  ["view", () => import("./lib/cli/view.ts")],
  ["test", () => import("./lib/cli/test.ts")],
  ["build", () => import("./lib/cli/build.ts")],
  ["pack", () => import("./lib/cli/pack.ts")],
  ["path", () => import("./lib/cli/path.ts")],
  ["repl", () => import("./lib/cli/repl.ts")],
]);

const HELP = `Flipbook packs sprites, moves them along paths, and checks the result.

Usage: flipbook COMMAND [arguments]

  init   write a working scenario, with art and a CI recipe
  run    turn a scenario into a trace, frames or an animation
  view   watch, scrub and drag a scenario while you write it
  test   check scenarios against their expectations and goldens
  build  turn a scenario into a clip, for a game to play
  pack   pack images into sprite sheets and atlases
  path   check, measure or draw a grid code or an SVG path
  repl   open Deno's REPL with the API loaded

"flipbook COMMAND --help" tells more; "flipbook --version" gives the version.`;

const asksForHelp = (arg: string): boolean => arg === "--help" || arg === "-h";

/** An older Deno would stop at a syntax error in a command's code, which is why none is loaded before this. */
function checkDeno(): void {
  const [have, need] = [Deno.version.deno, LEAST_DENO].map((version) => version.split(".").map(Number));
  if ((have[0] - need[0] || have[1] - need[1]) < 0) {
    throw new InputError(
      `Flipbook needs Deno ${LEAST_DENO} or later, and this is ${Deno.version.deno}; run "deno upgrade"`,
    );
  }
}

async function dispatch([name, ...args]: string[]): Promise<number> {
  if (name === undefined) {
    note(HELP);
    return 2;
  }
  if (name === "help") return dispatch([...args.slice(0, 1), "--help"]);
  if (asksForHelp(name)) print(HELP);
  else if (name === "--version" || name === "-v") print(`flipbook ${VERSION}`);
  else {
    checkDeno();
    const command = await COMMANDS.get(name)?.();
    if (!command) throw new InputError(`Unknown command "${name}"${didYouMean(name, COMMANDS.keys())}`);
    if (!args.some(asksForHelp)) return await command.run(args);
    print(command.help);
  }
  return 0;
}

try {
  Deno.exit(await dispatch(Deno.args));
} catch (error) {
  if (!(error instanceof FlipbookError || error instanceof Deno.errors.NotCapable)) throw error;
  printError(error);
  Deno.exit(2);
}
