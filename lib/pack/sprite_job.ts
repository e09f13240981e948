import { readText } from "../system/files.ts";
import type { FormatName } from "./formats/format.ts";
import { enabledFormats, OutputPaths } from "./formats/output_paths.ts";
import type { Sprite } from "./sprite.ts";
import { spriteHash } from "./sprite_hash.ts";

/** A sprite, with all that is known of it before anything is decoded. */
export interface SpriteJob {
  sprite: Sprite;
  paths: OutputPaths;
  templates: Map<FormatName, { file: string; text: string }>;
}

/** One sheet, in figures. */
export interface SheetSummary {
  /** The image's path. With `noImg`, where it is taken to be. */
  path: string;
  /** Counts from 0. */
  page: number;
  /** Its device pixel ratio. */
  ratio: number;
  /** In pixels. */
  width: number;
  /** In pixels. */
  height: number;
  /** How many images it holds. */
  images: number;
  /** The share of its area that they cover. */
  fill: number;
  /** The file's size; 0 with `noImg`. */
  bytes: number;
}

/** The summary of a sheet, from the figures that a build records for it. */
export function summarize(
  paths: OutputPaths,
  sheet: { page: number; ratio: number },
  figures: number[],
  bytes = 0,
): SheetSummary {
  const [width, height, images, covered] = figures;
  return {
    path: paths.sheetPath(sheet),
    page: sheet.page,
    ratio: sheet.ratio,
    width,
    height,
    images,
    fill: covered / (width * height),
    bytes,
  };
}

/** Reads a sprite's templates, and works out its hash. */
export async function prepareJob(sprite: Sprite): Promise<SpriteJob> {
  const { name, settings } = sprite;
  const templates: SpriteJob["templates"] = new Map();
  for (const format of enabledFormats(settings)) {
    const file = format === "css" || format === "less" || format === "scss" ? settings[`${format}Template`] : undefined;
    if (file) templates.set(format, { file, text: readText(file) });
  }
  const hash = await spriteHash(sprite, Array.from(templates.values(), ({ text }) => text));
  return { sprite, templates, paths: new OutputPaths(name, settings, hash) };
}
