import { InputError } from "../base/errors.ts";
import { VERSION } from "../base/version.ts";
import { HOME, HOME_FOLDER } from "../system/own_files.ts";
import { print, styled } from "./terminal.ts";

export const help = `Usage: flipbook repl

Starts Deno's own REPL, with every permission and with all of Flipbook's API loaded.`;

const WELCOME = `Flipbook ${VERSION}. The API is loaded, and is also in "flipbook". Try:

  show("R4D2L4U2P3FU")
  const path = Path.fromSvg("M20,20 C30,80 90,30 50,70 Q80,60 65,85 L99,40")
  path.getPosition(0.5)
  show(Interpolator.parse("BounceOut"))
`;

/** A scenario is read from files, so there is no demo when Flipbook is run by URL. */
const WITH_DEMO = `  const demo = await loadScenario(DEMO)
  show(demo, 60)
  show(demo.atlases.get("art").sprite("bat-1.png"))

To play it in a browser: await view(demo)
`;

export async function run(args: string[]): Promise<number> {
  if (args.length) throw new InputError(`Unexpected argument "${args[0]}": repl takes none`);
  const [api, demo] = ["mod.ts", "scenarios/demo.json"].map((path) => JSON.stringify(new URL(path, HOME)));
  const prelude = `import * as flipbook from ${api}; void Object.assign(globalThis, flipbook, { DEMO: ${demo} });`;
  print(styled("dim", WELCOME + (HOME_FOLDER ? WITH_DEMO : "")));
  // Ctrl+C belongs to the REPL.
  Deno.addSignalListener("SIGINT", () => {});
  const repl = new Deno.Command(Deno.execPath(), {
    args: ["repl", "--quiet", "--allow-all", "--no-config", "--node-modules-dir=none", `--eval=${prelude}`],
  });
  return (await repl.spawn().status).code;
}
