import { basename, dirname, relative, sep } from "node:path";
import { FlipbookError } from "../base/errors.ts";
import { counted } from "../base/numbers.ts";
import { VERSION } from "../base/version.ts";
import { PackError } from "../pack/pack_error.ts";
import { type PackedSprite, packFolders } from "../pack/pack_folders.ts";
import { flagOf, SETTING_ROWS, type Settings } from "../pack/settings/table.ts";
import { anyGlob } from "../pack/sources/glob.ts";
import { CONF_NAME, isPictureName } from "../pack/sources/source_names.ts";
import type { Sprite } from "../pack/sprite.ts";
import { statIfPresent } from "../system/files.ts";
import { realPath } from "../system/paths.ts";
import { describeFlags } from "./flags.ts";
import { readPackArguments } from "./pack_arguments.ts";
import { ProgressBar } from "./progress_bar.ts";
import { print, printError, printWarning, styled } from "./terminal.ts";
import { rerunOnChange } from "./watch.ts";

export const help = `Usage: flipbook pack SOURCE [OUTPUT] [flags]

Packs a folder of PNG, JPEG and GIF images into sheets; --include adds SVG, WebP and Aseprite files.
It takes every flag of glue, and reads GLUE_* variables and sprite.conf files as glue does.

${describeFlags(Object.fromEntries(SETTING_ROWS.map(([key, setting]) => [flagOf(key), setting])))}`;

const EXIT_STATUS = { "collision": 3, "no-images": 4, "no-sprites": 5 };

function sizeOf(bytes: number): string {
  return bytes < 1000
    ? `${bytes} B`
    : bytes < 1e6
    ? `${(bytes / 1000).toFixed(1)} kB`
    : `${(bytes / 1e6).toFixed(1)} MB`;
}

function printSummary({ sheets, skipped }: PackedSprite): void {
  for (const { path, images, width, height, fill, bytes } of sheets) {
    const figures = [
      counted(images, "image"),
      `${width}x${height}`,
      `${(fill * 100).toFixed(1)}% full`,
      bytes ? sizeOf(bytes) : "not written",
    ];
    print(`${styled("bold", path)}  ${figures.join(", ")}${skipped ? styled("dim", " (unchanged)") : ""}`);
  }
}

/** Packs once, and gives the exit status and the files that are outputs. */
async function packOnce(
  settings: Settings,
  onSprite?: (sprite: Sprite) => void,
): Promise<{ status: number; files: string[] }> {
  using bar = new ProgressBar();
  try {
    const sprites = await packFolders(settings, {
      warn: printWarning,
      onSprite,
      onProgress: ({ sprite, stage, done, total }) => settings.quiet || bar.update(`${stage} ${sprite}`, done, total),
    });
    bar.clear();
    if (!settings.quiet) sprites.forEach(printSummary);
    return { status: 0, files: sprites.flatMap(({ files }) => files) };
  } catch (error) {
    if (!(error instanceof FlipbookError)) throw error;
    bar.clear();
    printError(error);
    return { status: error instanceof PackError ? EXIT_STATUS[error.code] : 2, files: [] };
  }
}

function watch(settings: Settings, source: string): Promise<number> {
  const outputs = new Set<string>();
  let failed = false;
  const globs = new Set<string>();
  const isIncluded = (path: string) => {
    const parts = relative(realPath(source), path).split(sep);
    return anyGlob([...globs])(parts.slice(settings.project ? 1 : 0).join("/"));
  };
  const templatesOf = ({ cssTemplate, lessTemplate, scssTemplate }: Settings) =>
    [cssTemplate, lessTemplate, scssTemplate].filter((file) => file !== undefined);
  const inputs = new Set(templatesOf(settings).map(realPath));
  const onSprite = ({ settings, sources }: Sprite) => {
    for (const glob of settings.include) globs.add(glob);
    // By their real paths, since an image may be a link to somewhere else.
    for (const file of [...templatesOf(settings), ...sources.map(({ file }) => file)]) inputs.add(realPath(file));
  };
  return rerunOnChange(settings.quiet, {
    async run() {
      const { status, files } = await packOnce(settings, onSprite);
      failed = status !== 0;
      for (const file of files) {
        for (let path = realPath(file); !outputs.has(path); path = dirname(path)) outputs.add(path);
      }
    },
    watched: () => ({ trees: [source], files: [...inputs] }),
    matters(path) {
      if (outputs.has(path) || basename(path).startsWith(".")) return false;
      // A folder that is moved in or out gives one event, for itself. After a failure, any file may be the missing one.
      return isPictureName(path) || basename(path) === CONF_NAME || isIncluded(path) || failed ||
        !statIfPresent(path)?.isFile;
    },
  });
}

export async function run(args: string[]): Promise<number> {
  if (args.includes("--version") || args.includes("-v")) {
    print(`flipbook ${VERSION}`);
    return 0;
  }
  const settings = readPackArguments(args, Deno.env);
  const { source } = settings;
  if (settings.watch && source && statIfPresent(source)) return watch(settings, source);
  return (await packOnce(settings)).status;
}
