import { compressSheet } from "../image/encode_png.ts";
import { flatten } from "../image/mosaic.ts";
import { toPalette } from "../image/palette.ts";
import type { Workers } from "../system/workers.ts";
import { decodeSources } from "./decode_sources.ts";
import { FORMATS } from "./formats/formats.ts";
import { fileNameOf } from "./ordering.ts";
import { enabledFormats } from "./output_paths.ts";
import { paintSheet } from "./paint_sheet.ts";
import { planSheets } from "./plan_sheets.ts";
import { type FrameLayouts, notesText } from "./sheet_notes.ts";
import type { Sheet, Sprite } from "./sprite.ts";
import { filesDigest } from "./sprite_hash.ts";
import { type SheetSummary, type SpriteJob, summarize } from "./sprite_job.ts";

/** How far a long stage has come. */
export interface Progress {
  /** The sprite's name. */
  sprite: string;
  /** What is being done: to images, or to bands of a sheet. */
  stage: "decoding" | "compressing";
  /** How many are finished. */
  done: number;
  /** How many there are. */
  total: number;
}

/** A sprite's files, by their paths, and what is on its sheets. */
export interface BuiltSprite {
  files: Map<string, Uint8Array>;
  sheets: Sheet[];
  summaries: SheetSummary[];
}

function figuresOf({ width, height, frames }: Sheet): number[] {
  const covered = frames.reduce(
    (sum, { picture, rectangle }) => picture.twin ? sum : sum + rectangle.width * rectangle.height,
    0,
  );
  return [width, height, frames.length, covered];
}

/** What a scenario needs besides glue's or CAAT's JSON, for those frames that are not simply their sources. */
function layoutsOf({ settings }: Sprite, { frames }: Sheet): FrameLayouts | undefined {
  if (!enabledFormats(settings).some((format) => format === "json" || format === "caat")) return undefined;
  return frames.filter(({ picture: { source } }) => source.settings.crop || source.settings.padding.some(Boolean))
    .map((
      { name, inset, rectangle: { width, height }, offset, sourceSize },
    ) => [fileNameOf(name), inset.x, inset.y, width, height, offset.x, offset.y, sourceSize.width, sourceSize.height]);
}

/** Makes all of a sprite's files, in memory. */
export async function buildSprite(
  job: SpriteJob,
  workers: Workers,
  onProgress?: (progress: Progress) => void,
): Promise<BuiltSprite> {
  const { sprite, paths, templates } = job;
  const { name, settings, sources } = sprite;
  const report = (stage: Progress["stage"]) => (done: number, total: number) =>
    onProgress?.({ sprite: name, stage, done, total });

  // Where the headers are enough to plan by, a sheet that is too large is refused before any memory is taken.
  const byHeaders = !settings.dedupe && sources.every((source) => !source.settings.crop);
  const whole = sources.map((source) => ({ source, area: { x: 0, y: 0, width: source.width, height: source.height } }));
  const early = byHeaders ? planSheets(name, whole, settings) : undefined;
  const pictures = await decodeSources(sprite, workers, report("decoding"));
  const sheets = early ?? planSheets(name, pictures, settings);
  const pages = sheets.length / settings.ratios.length;

  const files = new Map<string, Uint8Array>();
  for (const { format, path, sheet: { page, ratio } = { page: 0, ratio: 1 } } of paths.formatFiles(pages)) {
    const sheet = sheets[page * settings.ratios.length + settings.ratios.indexOf(ratio)];
    const text = await FORMATS[format].write({ format, sprite, sheets, sheet, paths, template: templates.get(format) });
    files.set(path, new TextEncoder().encode(text));
  }

  const bitmaps = new Map(pictures.map(({ source, bitmap }) => [source, bitmap]));
  const figures = sheets.map(figuresOf);
  // The first sheet comes last, since it records all the other files.
  for (const sheet of settings.noImg ? [] : [...sheets.slice(1), sheets[0]]) {
    const mosaic = paintSheet(sheet, bitmaps, settings.extrude);
    const finish = await compressSheet(
      settings.png8 ? toPalette(flatten(mosaic)) : mosaic,
      workers,
      report("compressing"),
    );
    const build = sheet === sheets[0]
      ? { digest: await filesDigest(files.values()), pages, sheets: figures }
      : undefined;
    files.set(
      paths.sheetPath(sheet),
      finish(notesText(paths.hash, { sprite: name, build, layouts: layoutsOf(sprite, sheet) })),
    );
  }
  const summaries = sheets.map((sheet, i) =>
    summarize(paths, sheet, figures[i], files.get(paths.sheetPath(sheet))?.length)
  );
  return { files, sheets, summaries };
}
