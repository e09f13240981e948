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
repository. It overwrites nothing, and adds nothing to a folder of your own art.`;

const SCHEMA = "scenario.schema.json";

const numbered = (name: string, count: number): string[] => Array.from({ length: count }, (_, i) => `${name}-${i + 1}`);

/** Each scenario, with its folder of art. The pictures are named one by one, since a server cannot be asked what a folder holds. */
const STARTERS = [{
  scenario: "cutscene.json",
  art: "forest",
  pictures: [
    ...["sky", "clouds", "hills", "pines", "trees", "ground", "ferns", "bubble", "star", "spark", "fox-jump"],
    ...Object.entries({ "fox-idle": 4, "fox-run": 6, "fox-happy": 2, bat: 4, coin: 4, slime: 4 })
      .flatMap(([name, count]) => numbered(name, count)),
  ],
}, {
  scenario: "patrol.json",
  art: "art",
  pictures: ["courtyard", "gem", ...["up", "down", "left", "right"].flatMap((way) => numbered(`guard-${way}`, 4))],
}];

async function starterFiles(folder: string): Promise<Map<string, Uint8Array | string>> {
  const files = new Map<string, Uint8Array | string>([[SCHEMA, await readOwnFile(SCHEMA)]]);
  for (const { scenario, art, pictures } of STARTERS) {
    const names = pictures.map((name) => `${name}.png`);
    // Among a game's own art, the samples would end up on its sheets.
    const isUsers = isTaken(join(folder, art)) && !names.every((name) => isTaken(join(folder, art, name)));
    const target = isUsers ? `sample-${art}` : art;
    const text = decodeText(await readOwnFile(`scenarios/${scenario}`));
    files.set(scenario, text.replace(`../${SCHEMA}`, `./${SCHEMA}`).replace(`: "${art}" }`, `: "${target}" }`));
    const contents = await Promise.all(names.map((name) => readOwnFile(`scenarios/${art}/${name}`)));
    names.forEach((name, i) => files.set(`${target}/${name}`, contents[i]));
  }
  return files;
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
  for (const [base, group] of [[folder, await starterFiles(folder)], [relative(realPath("."), top), files]] as const) {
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
