import { join } from "node:path";
import { InputError, type Problem } from "../../base/errors.ts";
import { statIfPresent } from "../../system/files.ts";
import { isWithin, listFolder, realPath } from "../../system/paths.ts";
import { anyGlob } from "./glob.ts";
import { readSprite } from "./read_sprite.ts";
import type { FormatName } from "../formats/format.ts";
import { FORMATS } from "../formats/formats.ts";
import { PackError } from "../pack_error.ts";
import { overlay } from "../settings/layer.ts";
import { readSpriteConf } from "../settings/sprite_conf.ts";
import type { Settings } from "../settings/table.ts";
import type { SourceStore } from "./source_store.ts";
import type { Sprite } from "../sprite.ts";

function outputFolders(settings: Settings): string[] {
  const formats = Object.keys(FORMATS) as FormatName[];
  return [settings.output, settings.img, ...formats.map((format) => settings[format])].filter((own) =>
    typeof own === "string"
  ).map(realPath);
}

/** The sprite in the source folder or, with `project`, the one in each of its subfolders. */
export async function findSprites(
  settings: Settings,
  store: SourceStore,
  warn: (warning: Problem) => void,
): Promise<Sprite[]> {
  const { source } = settings;
  if (source === undefined) throw new InputError("Cannot pack: give a SOURCE folder");
  if (!statIfPresent(source)?.isDirectory) throw new InputError(`Cannot pack "${source}": there is no such folder`);
  const subfolders = () => listFolder(source).filter(({ kind }) => kind === "folder");
  const noImages = (folder: string, hint = "") =>
    new PackError("no-images", `Cannot pack "${folder}": it holds no PNG, JPEG or GIF files${hint}`);
  if (!settings.project) {
    const sprite = await readSprite(source, settings, [], store, warn);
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
  const all: { folder: string; sprite: Sprite }[] = [];
  const excluded = anyGlob(overlay(settings, conf.sprite).exclude);
  for (const { name } of subfolders().filter(({ composed }) => !excluded(`${composed}/`))) {
    const folder = join(source, name);
    try {
      all.push({ folder, sprite: await readSprite(folder, settings, [conf], store, warn) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.push(...error.problems);
    }
  }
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
