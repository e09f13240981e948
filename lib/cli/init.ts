import { join, relative } from "node:path";
import { decodeText } from "../base/decode_text.ts";
import { InputError } from "../base/errors.ts";
import { OutputSet } from "../system/output_set.ts";
import { readOwnFile } from "../system/own_files.ts";
import { realPath } from "../system/paths.ts";
import { parseFlags } from "./flags.ts";
import { print, styled } from "./terminal.ts";
import { COPY_FOLDER, npmProject, workflowFiles } from "./workflow.ts";

export const help = `Usage: flipbook init [DIR]

Writes two working scenarios, their art, a schema for your editor, and a workflow for GitHub at the top of the
repository. It overwrites nothing.`;

const SCENARIOS = ["cutscene.json", "patrol.json"];

const numbered = (name: string, count: number): string[] => Array.from({ length: count }, (_, i) => `${name}-${i + 1}`);

/** Named one by one, since a server cannot be asked what a folder holds. */
const ART = Object.entries({
  art: ["courtyard", "gem", ...["up", "down", "left", "right"].flatMap((way) => numbered(`guard-${way}`, 4))],
  forest: [
    ...["sky", "clouds", "hills", "pines", "trees", "ground", "ferns", "bubble", "star", "spark", "fox-jump"],
    ...Object.entries({ "fox-idle": 4, "fox-run": 6, "fox-happy": 2, bat: 4, coin: 4, slime: 4 })
      .flatMap(([name, count]) => numbered(name, count)),
  ],
}).flatMap(([folder, names]) => names.map((name) => `${folder}/${name}.png`));

async function starterFiles(): Promise<Map<string, Uint8Array | string>> {
  const files = [...SCENARIOS, "scenario.schema.json", ...ART].map(async (name) => {
    const bytes = await readOwnFile(name.includes("schema") ? name : `scenarios/${name}`);
    const moved = () => decodeText(bytes).replace("../scenario.schema.json", "./scenario.schema.json");
    return [name, SCENARIOS.includes(name) ? moved() : bytes] as const;
  });
  return new Map(await Promise.all(files));
}

/** How a file is listed. Those that come by the dozen share a line. */
function shownAs(name: string): string {
  if (name.startsWith(COPY_FOLDER)) return `${COPY_FOLDER} (a copy of Flipbook, since CI has nowhere to get this one)`;
  return name.replace(/[^/]+\.png$/, "*.png");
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
  const command = npmProject() ? "npx flipbook" : "flipbook";
  print(`${[...lines].join("\n")}

Next:
  ${command} view ${typed(folder)}   # watch them as you edit
  ${command} test ${typed(folder)} --update   # record their goldens
  ${command} test ${typed(folder)}   # check them against those`);
  return 0;
}
