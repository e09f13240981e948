import { concatBytes } from "../base/concat_bytes.ts";

import type { Workers } from "../system/workers.ts";
import { type Bitmap, pixelsOf } from "./bitmap.ts";
import type { Mosaic } from "./mosaic.ts";
import type { IndexedBitmap } from "./palette.ts";
import bandTask, { bandsOf, bigEndian, chunk, compressBand, joinBands } from "./png_band.ts";
import { PNG_SIGNATURE } from "./png_chunks.ts";
import { chooseFilter, type Raster } from "./png_filter.ts";

/** zlib's levels. A sheet is served many times and repays a closer search; a frame is written many times. */
export const SHEET_LEVEL = 5;
export const FRAME_LEVEL = 2;

/** PNG's colour type for each number of bytes a pixel: indexed, RGB and RGBA. */
const COLOR_TYPES = { 1: 3, 3: 2, 4: 6 };

/** A PNG file's signature and header. */
export function pngStart({ picture: { width, height }, depth }: Raster): Uint8Array[] {
  return [PNG_SIGNATURE, ...chunk("IHDR", bigEndian(width, height), Uint8Array.of(8, COLOR_TYPES[depth], 0, 0, 0))];
}

/** The parts of a frame's zlib stream. */
export function deflateFrame(raster: Raster): Uint8Array[] {
  const setup = { raster, filter: chooseFilter(raster), level: FRAME_LEVEL };
  return joinBands(bandsOf(raster).map((rows) => compressBand(setup, rows)));
}

function isOpaque(bitmap: Bitmap): boolean {
  const pixels = pixelsOf(bitmap);
  for (let i = 0; i < pixels.length; i++) if (pixels[i] >>> 24 !== 255) return false;
  return true;
}

/** A picture as a PNG file. It holds the pixels and nothing else: no date, and no colour profile. */
export function encodePng(picture: Bitmap): Uint8Array<ArrayBuffer> {
  const raster: Raster = { picture, depth: isOpaque(picture) ? 3 : 4 };
  return concatBytes([...pngStart(raster), ...chunk("IDAT", ...deflateFrame(raster)), ...chunk("IEND")]);
}

/** Compresses a sheet on every thread. The function returned makes the file, with text that is known only later. */
export async function compressSheet(
  sheet: Mosaic | IndexedBitmap,
  workers: Workers,
  onBand: (done: number, total: number) => void,
): Promise<(text: Record<string, string>) => Uint8Array> {
  const palette = "palette" in sheet ? sheet.palette : undefined;
  const raster: Raster = { picture: sheet, depth: palette ? 1 : 4 };
  const rows = bandsOf(raster);
  const setup = { raster, filter: chooseFilter(raster), level: palette ? 9 : SHEET_LEVEL };
  const bands = [];
  for await (const band of workers.map(bandTask, setup, rows)) onBand(bands.push(band), rows.length);

  const body = [
    ...palette ? chunk("PLTE", Uint8Array.from(palette.flatMap((color) => [color, color >> 8, color >> 16]))) : [],
    ...palette ? chunk("tRNS", Uint8Array.from(palette, (color) => color >>> 24)) : [],
    ...chunk("IDAT", ...joinBands(bands)),
    ...chunk("IEND"),
  ];
  const textChunk = ([keyword, value]: [string, string]) =>
    chunk("tEXt", new TextEncoder().encode(`${keyword}\0${value}`));
  return (text) => concatBytes([...pngStart(raster), ...Object.entries(text).flatMap(textChunk), ...body]);
}
