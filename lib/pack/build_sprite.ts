import { InputError } from "../base/errors.ts";
import type { Sink } from "../image/animation.ts";
import type { Workers } from "../system/workers.ts";
import { decodeSources } from "./sources/decode_sources.ts";
import { FORMATS } from "./formats/formats.ts";
import { enabledFormats } from "./formats/output_paths.ts";
import { planSheets } from "./layout/plan_sheets.ts";
import { type FrameLayouts, notesText } from "./sheet/sheet_notes.ts";
import type { Sheet, Source, Sprite } from "./sprite.ts";
import { filesDigest } from "./sprite_hash.ts";
import { type SheetSummary, type SpriteJob, summarize } from "./sprite_job.ts";
import type { SheetJob } from "./sheet/sheet_job.ts";
import { slabsOf } from "./sheet/slabs.ts";
import { tallSources, tilesOf } from "./sheet/tiles_of.ts";
import { writePngs } from "./sheet/write_png.ts";

/** How far a long stage has come. */
export interface Progress {
  /** The sprite's name. */
  sprite: string;
  /** What is being done: to the images that have to be decoded first, if any do, or to the parts of a sheet. */
  stage: "decoding" | "painting" | "compressing";
  /** How many are finished. It is 0 only at the start of a stage whose steps are slow. */
  done: number;
  /** How many there are. */
  total: number;
}

/** What was made of a sprite. */
interface Built {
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
      { picture: { source }, inset, rectangle: { width, height }, offset, sourceSize },
    ) => [source.shortName, inset.x, inset.y, width, height, offset.x, offset.y, sourceSize.width, sourceSize.height]);
}

/** The sources to decode before any sheet is painted. The rest are decoded as they are needed, and never kept. */
function neededAhead({ sources, settings }: Sprite, sheets: readonly Sheet[]): Source[] {
  const tall = new Set(sheets.flatMap((sheet) => tallSources(sheet, settings.extrude)));
  // With no sheet to paint, decoding is the only check that they get.
  return sources.filter((source) => settings.noImg || tall.has(source) || "data" in source.content);
}

/** The sheets, if the headers are enough to plan by. One that is too large is then refused before any memory is taken. */
function planByHeaders({ name, settings, sources }: Sprite): Sheet[] | undefined {
  if (settings.dedupe || sources.some((source) => source.settings.crop)) return undefined;
  const whole = (source: Source) => ({ source, area: { x: 0, y: 0, width: source.width, height: source.height } });
  return planSheets(name, sources.map(whole), settings);
}

async function build(
  { sprite, paths, templates }: SpriteJob,
  early: Sheet[] | undefined,
  open: (path: string) => Sink,
  workers: Workers,
  onProgress?: (progress: Progress) => void,
): Promise<Built> {
  const { name, settings, sources } = sprite;
  const report = (stage: Progress["stage"], done: number, total: number) =>
    onProgress?.({ sprite: name, stage, done, total });
  const ahead = early ? neededAhead(sprite, early) : sources;
  const pictures = await decodeSources(
    { ...sprite, sources: ahead },
    workers,
    (done, total) => report("decoding", done, total),
  );
  const sheets = early ?? planSheets(name, pictures, settings);
  const pages = sheets.length / settings.ratios.length;

  const texts: Uint8Array[] = [];
  for (const { format, path, sheet: { page, ratio } = { page: 0, ratio: 1 } } of paths.formatFiles(pages)) {
    const sheet = sheets[page * settings.ratios.length + settings.ratios.indexOf(ratio)];
    const text = await FORMATS[format].write({ format, sprite, sheets, sheet, paths, template: templates.get(format) });
    texts.push(new TextEncoder().encode(text));
    open(path)(texts[texts.length - 1]);
  }

  const bitmaps = new Map(pictures.map(({ source, bitmap }) => [source, bitmap]));
  const digest = await filesDigest(texts, paths);
  const summaries = sheets.map((sheet) => summarize(paths, sheet, figuresOf(sheet)));
  if (settings.noImg) return { sheets, summaries };
  const jobs = sheets.map((sheet, i): SheetJob => {
    const notes = { sprite: name, pages, digest, figures: figuresOf(sheet), layouts: layoutsOf(sprite, sheet) };
    return {
      ...summaries[i],
      text: notesText(paths.hash, notes),
      slabs: async () => slabsOf(sheet, await tilesOf(sheet, bitmaps, settings.extrude), settings.transparent),
      open() {
        const append = open(summaries[i].path);
        return (bytes) => {
          summaries[i].bytes += bytes.length;
          append(bytes);
        };
      },
    };
  });
  const write = settings.webp ? (await import("./sheet/write_webp.ts")).writeWebps : writePngs;
  await write(jobs, { settings, workers, onProgress: report });
  return { sheets, summaries };
}

/** Makes all of a sprite's files. `open` gives what takes the bytes for a path. */
export async function buildSprite(
  job: SpriteJob,
  open: (path: string) => Sink,
  workers: Workers,
  onProgress?: (progress: Progress) => void,
): Promise<Built> {
  const early = planByHeaders(job.sprite);
  try {
    return await build(job, early, open, workers, onProgress);
  } catch (error) {
    // Painting stops at the first image that is damaged, and the error has to name them all.
    if (early && error instanceof InputError) await decodeSources(job.sprite, workers);
    throw error;
  }
}
