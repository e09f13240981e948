import { concatBytes } from "../base/concat_bytes.ts";
import { release } from "../base/spare_memory.ts";
import type { Workers } from "../system/workers.ts";
import type { Sink } from "./animation.ts";
import { type Bitmap, pixelsOf } from "./bitmap.ts";
import type { Mosaic } from "./mosaic.ts";
import type { IndexedBitmap } from "./palette.ts";
import bandTask, { bandsOf, bigEndian, chunk, compressBand, STREAM_START, streamEnd } from "./png_band.ts";
import { PNG_SIGNATURE } from "./png_chunks.ts";
import { chooseFilter, type Raster } from "./png_filter.ts";

/**
 * zlib's levels. Frames are written by the hundred and soon thrown away. On a sheet, a closer search than these gains a
 * few percent for twice the time. What is kept, like a golden or a sheet of 256 colours, is worth it.
 */
export const LEVELS = { frame: 1, unfiltered: 2, filtered: 4, kept: 6 };

/** PNG's colour type for each number of bytes a pixel: indexed, RGB and RGBA. */
const COLOR_TYPES = { 1: 3, 3: 2, 4: 6 };

/** A PNG file's signature and header. */
export function pngStart({ picture: { width, height }, depth }: Raster): Uint8Array[] {
  return [PNG_SIGNATURE, ...chunk("IHDR", bigEndian(width, height), Uint8Array.of(8, COLOR_TYPES[depth], 0, 0, 0))];
}

/** The parts of a frame's zlib stream. */
export function deflateFrame(raster: Raster, level: number = LEVELS.kept): Uint8Array[] {
  const setup = { raster, filter: chooseFilter(raster), level };
  const bands = bandsOf(raster).map((rows) => compressBand(setup, rows));
  return [STREAM_START, ...bands.map(({ deflated }) => deflated), streamEnd(bands)];
}

function isOpaque(bitmap: Bitmap): boolean {
  const pixels = pixelsOf(bitmap);
  for (let i = 0; i < pixels.length; i++) if (pixels[i] >>> 24 !== 255) return false;
  return true;
}

/** A picture as a PNG file. It holds the pixels and nothing else: no date, and no colour profile. */
export function encodePng(picture: Bitmap, level?: number): Uint8Array<ArrayBuffer> {
  const raster: Raster = { picture, depth: isOpaque(picture) ? 3 : 4 };
  const stream = deflateFrame(raster, level);
  const file = concatBytes([...pngStart(raster), ...chunk("IDAT", ...stream), ...chunk("IEND")]);
  stream.slice(1).forEach(({ buffer }) => release(buffer as ArrayBuffer));
  return file;
}

/** Writes a sheet as a PNG with some text chunks, a band at a time, compressing on every thread. */
export async function writeSheet(
  sheet: Mosaic | IndexedBitmap,
  text: Record<string, string>,
  sink: Sink,
  workers: Workers,
  onBand: (done: number, total: number) => void,
): Promise<void> {
  const palette = "palette" in sheet ? sheet.palette : undefined;
  const raster: Raster = { picture: sheet, depth: palette ? 1 : 4 };
  sink(concatBytes([
    ...pngStart(raster),
    ...Object.entries(text).flatMap(([keyword, value]) =>
      chunk("tEXt", new TextEncoder().encode(`${keyword}\0${value}`))
    ),
    ...palette ? chunk("PLTE", Uint8Array.from(palette.flatMap((color) => [color, color >> 8, color >> 16]))) : [],
    ...palette ? chunk("tRNS", Uint8Array.from(palette, (color) => color >>> 24)) : [],
    ...chunk("IDAT", STREAM_START),
  ]));
  const [filter, rows] = [chooseFilter(raster), bandsOf(raster)];
  const level = LEVELS[palette ? "kept" : filter ? "filtered" : "unfiltered"];
  const sums = [];
  for await (const { deflated, ...sum } of workers.map(bandTask, { raster, filter, level }, rows)) {
    chunk("IDAT", deflated).forEach((part) => sink(part));
    onBand(sums.push(sum), rows.length);
  }
  sink(concatBytes([...chunk("IDAT", streamEnd(sums)), ...chunk("IEND")]));
}
