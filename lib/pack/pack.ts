import { join, resolve } from "node:path";
import { InputError, type Problem } from "../base/errors.ts";
import { remove, statIfPresent } from "../system/files.ts";
import { OutputSet } from "../system/output_set.ts";
import { isWithin, listFolder, localPath, realPath } from "../system/paths.ts";
import type { Progress } from "./build_sprite.ts";
import { checkSprite } from "./check_sprite.ts";

import { readSprite } from "./discover.ts";
import { FORMATS } from "./formats/formats.ts";
import type { FormatName } from "./formats/format.ts";
import { PackError } from "./pack_error.ts";
import { oldSheet, surplusPages, unchangedOutputs } from "./rebuild_check.ts";
import { DEFAULTS, overlay, readOptions } from "./settings/layer.ts";
import type { FolderOptions } from "./settings/options.ts";
import { readSpriteConf } from "./settings/sprite_conf.ts";
import type { Settings } from "./settings/table.ts";
import { SourceStore } from "./source_store.ts";
import type { Sprite } from "./sprite.ts";
import { prepareJob, type SheetSummary, type SpriteJob } from "./sprite_job.ts";
import { workersFor } from "./workers_for.ts";

/** The options of `pack`. */
export interface PackOptions extends FolderOptions {
  /** Called often during long work. */
  onProgress?(progress: Progress): void;
}

/** What became of one sprite. */
export interface PackedSprite {
  /** The name of its folder. */
  name: string;
  /** Ten hex digits of its names, contents and settings. */
  hash: string;
  /** Whether its files were already right, so that nothing was written. */
  skipped: boolean;
  /** The paths of its files. */
  files: string[];
  /** Each page, at each ratio. */
  sheets: SheetSummary[];
}

/** What `pack` did. */
export interface PackResult {
  /** One sprite or, with `project`, one for each subfolder. */
  sprites: PackedSprite[];
  /** What was ignored, such as an unknown key in a `sprite.conf`. */
  warnings: Problem[];
}

/** What a caller may follow while folders are packed. */
export interface PackObserver {
  warn(warning: Problem): void;
  onProgress?(progress: Progress): void;
  /** Told of each sprite once its settings are known. */
  onSprite?(sprite: Sprite): void;
}

function outputFolders(settings: Settings): string[] {
  const formats = Object.keys(FORMATS) as FormatName[];
  return [settings.output, settings.img, ...formats.map((format) => settings[format])].filter((own) =>
    typeof own === "string"
  ).map(realPath);
}

function findSprites(settings: Settings, store: SourceStore, { warn }: PackObserver): Sprite[] {
  const { source } = settings;
  if (source === undefined) throw new InputError("Cannot pack: give a SOURCE folder");
  if (!statIfPresent(source)?.isDirectory) throw new InputError(`Cannot pack "${source}": there is no such folder`);
  const subfolders = () => listFolder(source).filter(({ kind }) => kind === "folder");
  const noImages = (folder: string, hint = "") =>
    new PackError("no-images", `Cannot pack "${folder}": it holds no PNG, JPEG or GIF files${hint}`);
  if (!settings.project) {
    const sprite = readSprite(source, settings, [], store, warn);
    if (sprite.sources.length) return [sprite];
    throw noImages(
      source,
      subfolders().length && !sprite.settings.recursive ? "; for its subfolders, add --recursive or --project" : "",
    );
  }
  const conf = readSpriteConf(source);
  conf.warnings.forEach(warn);
  for (const [name, { line }] of conf.images) {
    warn({ file: conf.file, line, message: `[${name}] is ignored: an image's section goes in its own folder` });
  }
  const problems: Problem[] = [];
  const all = subfolders().map(({ name }) => join(source, name)).flatMap((folder) => {
    try {
      return [{ folder, sprite: readSprite(folder, settings, [conf], store, warn) }];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.push(...error.problems);
      return [];
    }
  });
  if (problems.length) throw new InputError(problems);
  const outputs = all.flatMap(({ sprite }) => outputFolders(sprite.settings));
  const empty = all.find(({ folder, sprite }) =>
    !sprite.sources.length && !outputs.some((path) => isWithin(path, realPath(folder)))
  );
  if (empty) throw noImages(empty.folder);
  const sprites = all.map(({ sprite }) => sprite).filter(({ sources }) => sources.length);
  if (!sprites.length) {
    throw new PackError("no-sprites", `Cannot pack the project "${source}": it holds no sprite folders`);
  }
  return sprites;
}

/** Refuses to write over an image or a template. Only an image of the same size can be the same file. */
function protectInputs(output: string, jobs: readonly SpriteJob[]): void {
  const old = statIfPresent(output);
  const inputs = (old ? jobs : []).flatMap(({ sprite, templates }) => [
    ...sprite.sources.filter(({ content }) => "length" in content && content.length === old!.size),
    ...templates.values(),
  ]);
  if (inputs.some(({ file }) => realPath(file) === realPath(output))) {
    throw new InputError(`Cannot write "${output}": it is one of the sources; choose another output folder`);
  }
}

/** `pack`, for settings that have been read. Either every sprite's files are replaced, or none are. */
export async function packFolders(settings: Settings, observer: PackObserver): Promise<PackedSprite[]> {
  const jobs: SpriteJob[] = [];
  await using store = new SourceStore();
  for (const sprite of findSprites(settings, store, observer)) {
    observer.onSprite?.(sprite);
    jobs.push(await prepareJob(sprite));
  }
  const kept = await Promise.all(
    jobs.map(({ sprite, paths }) => sprite.settings.force ? undefined : unchangedOutputs(paths)),
  );
  // A sprite that is unchanged passed its checks when it was built.
  jobs.forEach(({ sprite }, i) => kept[i] || checkSprite(sprite));
  using workers = workersFor(jobs.flatMap(({ sprite }, i) => kept[i] ? [] : sprite.sources), settings.jobs);
  using outputs = new OutputSet();
  const results: PackedSprite[] = [];
  const owners = new Map<string, string>();
  const surplus: string[] = [];
  for (const [i, job] of jobs.entries()) {
    const { name, hash } = job.paths;
    const files: string[] = [];
    const claim = (path: string) => {
      const owner = owners.get(resolve(path));
      if (owner !== undefined) {
        throw new InputError(`Cannot write "${path}": it is an output of both "${owner}" and "${name}"`);
      }
      owners.set(resolve(path), name);
      files.push(path);
    };
    const open = (path: string) => {
      claim(path);
      protectInputs(path, jobs);
      const { sprite: other = name } = oldSheet(path) ?? {};
      if (other !== name) {
        throw new InputError(
          `Cannot write "${path}": it is a sheet of the sprite "${other}"; delete it if that is gone`,
        );
      }
      outputs.closeStreams();
      return outputs.open(path);
    };
    kept[i]?.files.forEach(claim);
    const { summaries } = kept[i] ??
      await (await import("./build_sprite.ts")).buildSprite(job, open, workers, observer.onProgress);
    results.push({ name, hash, skipped: kept[i] !== undefined, files, sheets: summaries });
    surplus.push(...surplusPages(job.paths, summaries[summaries.length - 1].page + 1));
  }
  outputs.commit();
  for (const path of surplus) if (!owners.has(resolve(path))) remove(path);
  return results;
}

/**
 * Packs a folder of images into sheets and their descriptions, as `flipbook pack` does. It reads `sprite.conf` files,
 * but no environment variables. `pack({ source, output, ...options })` does the same.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 *
 * const output = Deno.makeTempDirSync();
 * const { sprites } = await pack("scenarios/art", output, { atlas: true, algorithm: "maxrects", crop: true });
 * assert.deepEqual(sprites[0].files.map((path) => path.slice(output.length + 1)), ["art.atlas.json", "art.png"]);
 * Deno.removeSync(output, { recursive: true });
 * ```
 * @throws {InputError} If a setting or an image cannot be used. Earlier outputs are then untouched.
 */
export async function pack(
  source: string | URL | PackOptions,
  output?: string | URL,
  options: PackOptions = {},
): Promise<PackResult> {
  const { onProgress, ...given } = typeof source === "string" || source instanceof URL
    ? { ...options, source: localPath(source), output: output ? localPath(output) : options.output }
    : source;
  const settings = overlay(DEFAULTS, readOptions(given, (key) => key !== "watch" && key !== "quiet"));
  const warnings: Problem[] = [];
  return { sprites: await packFolders(settings, { onProgress, warn: (warning) => warnings.push(warning) }), warnings };
}
