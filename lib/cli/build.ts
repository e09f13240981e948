import { join } from "node:path";
import { FlipbookError, InputError, problemsOf } from "../base/errors.ts";
import { listed } from "../base/listed.ts";
import { counted, grouped } from "../base/numbers.ts";
import { spriteTitle } from "../check/causes/art_changes.ts";
import { failuresOf, readWithChecks } from "../check/checked_scenario.ts";
import { buildClip, pageName } from "../output/build_clip.ts";
import { clipName, writeClip } from "../output/write_clip.ts";
import { BORDER, type Clip } from "../player/clip.ts";
import { InputFiles } from "../scenario/input_files.ts";
import { describeFlags, type FlagValues, parseFlags } from "./flags.ts";
import { printLabelled } from "./print_problems.ts";
import { note, print, printWarning } from "./terminal.ts";
import { rerunOnChange } from "./watch.ts";

const FLAGS = {
  html: { help: "also write NAME.html, one page that plays with no server" },
  force: { help: "write the clip even if an expectation fails" },
  watch: { help: "build again whenever the scenario or its art changes" },
};

export const help = `Usage: flipbook build SCENARIO OUT [flags]

Checks a scenario's expectations, and writes into the folder OUT what a game needs to play it: NAME.clip.json, and the
sprites that it shows as NAME.clip.png.

${describeFlags(FLAGS)}`;

/** Many phones take no larger texture. */
const SAFE_SIDE = 4096;

/** Names the sprites that are too large by themselves, or else the longest on the page. */
function tooLarge({ image, width, height, frames }: Clip["pages"][number]): string {
  const sides = frames.map(([, , , width, height]) => Math.max(width, height) + 2 * BORDER);
  const least = Math.min(SAFE_SIDE + 1, sides.reduce((most, side) => Math.max(most, side)));
  const names = frames.filter((_, i) => sides[i] >= least).map(([name]) => spriteTitle(name));
  const cause = `${listed(names)} ${names.length > 1 ? "make" : "makes"}`;
  return `${cause} ${image} ${width}x${height}, and WebGL on many phones stops at ${SAFE_SIDE}`;
}

async function build(
  file: string,
  folder: string,
  flags: FlagValues<typeof FLAGS>,
  inputs: InputFiles,
): Promise<number> {
  const loaded = await readWithChecks(file, inputs);
  inputs.warnings.forEach(printWarning);
  const failures = failuresOf(loaded);
  printLabelled("FAIL", failures);
  if (failures.length && !flags.force) {
    note("No clip was written; --force writes one all the same.");
    return 1;
  }
  const name = clipName(file);
  const built = buildClip(loaded, name);
  const art = inputs.artFolderOf(join(folder, pageName(name, 0)));
  if (art) throw new InputError(`Cannot build into "${folder}": the scenario reads its art from "${art}"`);
  for (const page of built.clip.pages) {
    if (Math.max(page.width, page.height) > SAFE_SIDE) printWarning({ file, message: tooLarge(page) });
  }
  const sizes = await writeClip(built, name, folder, Boolean(flags.html));
  const { width, height, duration, actors, sprites } = loaded.scene;
  const cast = `${counted(actors.length, "actor")}, ${counted(sprites.size, "sprite")}`;
  print(`${file}: ${grouped(Math.round(duration))} ms of ${width}x${height}, ${cast}`);
  for (const [path, bytes] of sizes) print(`  ${path} (${counted(bytes, "byte")})`);
  return 0;
}

export function run(args: string[]): Promise<number> {
  const { values, positionals: [file, folder, extra] } = parseFlags(args, FLAGS);
  if (!file || !folder || extra !== undefined) {
    throw new InputError('Give one scenario and a folder, as in "flipbook build intro.json public/clips"');
  }
  let inputs = new InputFiles();
  const once = () =>
    build(file, folder, values, inputs = new InputFiles()).catch((error) => {
      if (!(error instanceof FlipbookError)) throw error;
      printLabelled("error", problemsOf(error));
      return 2;
    });
  if (!values.watch) return once();
  return rerunOnChange(false, {
    run: async () => void await once(),
    watched: () => ({ trees: inputs.folders.map(({ path }) => path), files: [file, ...inputs.files] }),
    matters: (path) => inputs.artFolderOf(path) !== undefined,
  });
}
