import { resolve } from "node:path";
import { InputError, type Problem } from "../base/errors.ts";
import { remove, statIfPresent } from "../system/files.ts";
import { OutputSet } from "../system/output_set.ts";
import { realPath } from "../system/paths.ts";
import type { buildSprite as Build, Progress } from "./build_sprite.ts";
import { checkSprite } from "./sources/check_sprite.ts";
import { findSprites } from "./sources/find_sprites.ts";
import { oldSheet, surplusPages, unchangedOutputs } from "./rebuild_check.ts";
import { idleSettings } from "./settings/idle_settings.ts";
import type { Settings } from "./settings/table.ts";
import { SourceStore } from "./sources/source_store.ts";
import type { Sprite } from "./sprite.ts";
import { prepareJob, type SheetSummary, type SpriteJob } from "./sprite_job.ts";
import { workersFor } from "./sheet/workers_for.ts";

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

/** What a caller may follow while folders are packed. */
export interface PackObserver {
  warn(warning: Problem): void;
  onProgress?(progress: Progress): void;
  /** Told of each sprite once its settings are known. */
  onSprite?(sprite: Sprite): void;
}

/** Loaded only when there is something to build. */
const buildSprite: typeof Build = async (...args) => (await import("./build_sprite.ts")).buildSprite(...args);

/** Refuses to write over an image or a template. Only an image of the same size can be the same file. */
function protectInputs(output: string, jobs: readonly SpriteJob[]): void {
  const old = statIfPresent(output);
  const inputs = (old ? jobs : []).flatMap(({ sprite, templates }) => [
    ...sprite.sources.filter(({ content }) => "data" in content || content.length === old!.size),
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
  for (const sprite of await findSprites(settings, store, observer.warn)) {
    observer.onSprite?.(sprite);
    jobs.push(await prepareJob(sprite));
  }
  for (const warning of idleSettings(jobs.map(({ sprite }) => sprite))) observer.warn(warning);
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
    const { summaries } = kept[i] ?? await buildSprite(job, open, workers, observer.onProgress);
    results.push({ name, hash, skipped: kept[i] !== undefined, files, sheets: summaries });
    surplus.push(...surplusPages(job.paths, summaries[summaries.length - 1].page + 1));
  }
  outputs.commit();
  for (const path of surplus) if (!owners.has(resolve(path))) remove(path);
  return results;
}
