import { join, relative } from "node:path";
import { decodeText } from "../base/decode_text.ts";
import { InputError } from "../base/errors.ts";
import { OutputSet } from "../system/output_set.ts";
import { readOwnFile } from "../system/own_files.ts";
import { realPath } from "../system/paths.ts";
import { parseFlags } from "./flags.ts";
import { print, styled } from "./terminal.ts";
import { COPY_FOLDER, workflowFiles } from "./workflow.ts";

export const help = `Usage: flipbook init [DIR]

Writes a working scenario, its art, a schema for your editor, and a workflow for GitHub at the top of the
repository. It overwrites nothing.`;

const SCENARIO = "patrol.json";

/** Named one by one, since a server cannot be asked what a folder holds. */
const ART = [
  "courtyard",
  "gem",
  ...["up", "down", "left", "right"].flatMap((way) => [1, 2, 3, 4].map((n) => `guard-${way}-${n}`)),
].map((name) => `art/${name}.png`);

async function starterFiles(): Promise<Map<string, Uint8Array | string>> {
  const [scenario, schema, ...art] = await Promise.all(
    [`scenarios/${SCENARIO}`, "scenario.schema.json", ...ART.map((name) => `scenarios/${name}`)].map(readOwnFile),
  );
  return new Map<string, Uint8Array | string>([
    [SCENARIO, decodeText(scenario).replace("../scenario.schema.json", "./scenario.schema.json")],
    ["scenario.schema.json", schema],
    ...ART.map((name, i) => [name, art[i]] as const),
  ]);
}

/** How a file is listed. Those that come by the dozen share a line. */
function shownAs(name: string): string {
  if (name.startsWith(COPY_FOLDER)) return `${COPY_FOLDER} (a copy of Flipbook, since CI has nowhere to get this one)`;
  return name.startsWith("art/") ? "art/*.png" : name;
}

/** Even a broken link is something of the user's. */
function isTaken(path: string): boolean {
  try {
    return Boolean(Deno.lstatSync(path));
  } catch {
    return false;
  }
}

export async function run(args: string[]): Promise<number> {
  const { positionals: [folder = ".", extra] } = parseFlags(args, {});
  if (extra !== undefined) throw new InputError(`Unexpected argument "${extra}": init takes one folder`);
  using outputs = new OutputSet();
  const lines = new Set<string>();
  const { top, files } = workflowFiles(folder);
  outputs.own(join(top, COPY_FOLDER));
  for (const [base, group] of [[folder, await starterFiles()], [relative(realPath("."), top), files]] as const) {
    for (const [name, data] of group) {
      const taken = isTaken(join(base, name));
      if (!taken) outputs.write(join(base, name), data);
      lines.add(`${taken ? styled("yellow", "kept ") : styled("green", "wrote")} ${join(base, shownAs(name))}`);
    }
  }
  outputs.commit();
  const typed = (path: string) => /^[-\w./\\]+$/.test(path) ? path : JSON.stringify(path);
  print(`${[...lines].join("\n")}

Next:
  flipbook run ${typed(join(folder, SCENARIO))} --animation=patrol.gif --scale=3   # watch it
  flipbook test ${typed(folder)} --update   # record its goldens
  flipbook test ${typed(folder)}   # check it against them`);
  return 0;
}
