import { InputError } from "../../base/errors.ts";
import { type Bitmap, pixelsOf } from "../../image/bitmap.ts";
import { type WebpChunk, webpFile } from "../../image/webp_chunks.ts";
import type { WebpEffort } from "../../image/webp_codec.ts";
import { paintWhole, type SheetContext, type SheetJob } from "./sheet_job.ts";
import { notesChunk } from "./sheet_notes.ts";
import webpTask from "./webp_task.ts";

/**
 * A WebP cannot be made in parts. But libwebp only guesses which transforms will pay, and a quick search is now and then
 * a tenth smaller than a long one. So the threads try several, the slowest first, and the smallest is kept.
 */
const EFFORTS: WebpEffort[] = [{ method: 4, quality: 75 }, { method: 1, quality: 25 }];
const OPTIMIZING: WebpEffort[] = [{ method: 5, quality: 90 }, ...EFFORTS];

/** Sheets are painted until they hold this many pixels, and are then encoded side by side. */
const GROUP_PIXELS = 32_000_000;

async function pictureOf(job: SheetJob, context: SheetContext): Promise<Bitmap> {
  const picture = await paintWhole(job, context);
  if (!context.settings.png8) return picture;
  const [{ data, palette }, pixels] = [(await import("../../image/palette.ts")).toPalette(picture), pixelsOf(picture)];
  data.forEach((index, i) => pixels[i] = palette[index]);
  return picture;
}

/** Writes sheets as lossless WebP files. */
export async function writeWebps(jobs: readonly SheetJob[], context: SheetContext): Promise<void> {
  const { settings, workers, onProgress } = context;
  const efforts = settings.optimize ? OPTIMIZING : EFFORTS;
  for (let next = 0, done = 0; next < jobs.length;) {
    const group: { job: SheetJob; picture: Bitmap; best?: WebpChunk }[] = [];
    for (let pixels = 0; pixels < GROUP_PIXELS && next < jobs.length; next++) {
      group.push({ job: jobs[next], picture: await pictureOf(jobs[next], context) });
      pixels += jobs[next].width * jobs[next].height;
    }
    const trials = efforts.flatMap((effort) => group.map(({ picture }) => ({ picture, effort })));
    let answered = 0;
    onProgress("compressing", done, jobs.length * efforts.length);
    for await (const chunk of workers.map(webpTask, undefined, trials)) {
      const sheet = group[answered++ % group.length];
      if (chunk && chunk.data.length < (sheet.best?.data.length ?? Infinity)) sheet.best = chunk;
      onProgress("compressing", ++done, jobs.length * efforts.length);
    }
    for (const { job, best } of group) {
      if (!best) {
        const reason = `at ${job.width}x${job.height} it is too large for the WebP encoder's memory`;
        throw new InputError(`Cannot write "${job.path}": ${reason}; --max-size splits it into pages`);
      }
      job.open()(webpFile(job, [best, notesChunk(job.text)]));
    }
  }
}
