import { pixelsOf } from "../../image/bitmap.ts";
import { EFFORTS, isOpaque, PngWriter } from "../../image/encode_png.ts";
import bandTask, { type Band, bandsOf } from "../../image/png_band.ts";
import type { Raster } from "../../image/png_filter.ts";
import { paintWhole, type SheetContext, type SheetJob } from "./sheet_job.ts";
import slabTask from "./slab_task.ts";

/** A sheet of up to this many pixels is compressed more closely, since even that takes only a tenth of a second. */
const SMALL_PIXELS = 1_000_000;
/** A palette pays for itself from about this many pixels a colour. */
const PIXELS_PER_COLOR = 32;

/** The usual way: a slab at a time, so that the sheet never exists whole. */
async function writeInSlabs(job: SheetJob, { workers, onProgress }: SheetContext): Promise<void> {
  const slabs = await job.slabs();
  const png = new PngWriter(job.open(), job, 4, job.text);
  const effort = job.width * job.height <= SMALL_PIXELS ? EFFORTS.smallSheet : EFFORTS.sheet;
  let done = 0;
  for await (const bands of workers.map(slabTask, effort, slabs)) {
    for (const band of bands) png.add(band);
    onProgress("compressing", ++done, slabs.length);
  }
  png.finish();
}

function hasAtMost(colors: number, pixels: Int32Array): boolean {
  const seen = new Set<number>();
  return pixels.every((pixel, i) => pixel === pixels[i - 1] || seen.add(pixel).size <= colors);
}

/** The sheet in the fewest bytes a pixel that lose nothing or, with `png8`, in one. */
async function rasterOf(job: SheetJob, context: SheetContext): Promise<Raster & { palette?: number[] }> {
  const { png8, transparent } = context.settings;
  const picture = await paintWhole(job, context);
  const pixels = pixelsOf(picture);
  const opaque = isOpaque(picture);
  // A palette has one transparent colour.
  const mayIndex = opaque || transparent === "clear";
  if (!png8 && !(mayIndex && hasAtMost(Math.min(256, pixels.length / PIXELS_PER_COLOR), pixels))) {
    return { picture, depth: opaque ? 3 : 4 };
  }
  const indexed = (await import("../../image/palette.ts")).toPalette(picture);
  return { picture: indexed, depth: 1, palette: indexed.palette };
}

async function writeWhole(job: SheetJob, context: SheetContext): Promise<void> {
  const { settings, workers, onProgress } = context;
  const raster = await rasterOf(job, context);
  const rows = bandsOf(raster);
  const bands: AsyncIterable<Band> = settings.optimize
    ? workers.map((await import("../../image/smallest_band.ts")).default, raster, rows)
    : workers.map(bandTask, { raster, filter: 0, level: EFFORTS.kept.unfiltered }, rows);
  const png = new PngWriter(job.open(), job, raster.depth, job.text, raster.palette);
  let done = 0;
  if (settings.optimize) onProgress("compressing", done, rows.length);
  for await (const band of bands) {
    png.add(band);
    onProgress("compressing", ++done, rows.length);
  }
  png.finish();
}

/** Writes sheets as PNG files, each on every thread. */
export async function writePngs(jobs: readonly SheetJob[], context: SheetContext): Promise<void> {
  const { png8, optimize } = context.settings;
  for (const job of jobs) await (png8 || optimize ? writeWhole : writeInSlabs)(job, context);
}
