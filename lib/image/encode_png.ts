import { concatBytes } from "../base/concat_bytes.ts";
import type { Size } from "../geometry/rectangle.ts";
import type { Workers } from "../system/workers.ts";
import type { Bitmap } from "./bitmap.ts";
import type { IndexedBitmap } from "./palette.ts";
import bandTask, { bandsOf, bigEndian, chunk, compressBand, joinBands } from "./png_band.ts";
import { PNG_SIGNATURE } from "./png_chunks.ts";
import { chooseFilter, type Filter, NONE, type Raster } from "./png_filter.ts";

/** zlib's levels. A sheet is served many times and repays a closer search; a frame is written many times. */
export const SHEET_LEVEL = 5;
export const FRAME_LEVEL = 2;

const [INDEXED, RGBA] = [3, 6];

/** A PNG file's signature and header. */
export function pngStart({ width, height }: Size, colorType = RGBA): Uint8Array[] {
  return [PNG_SIGNATURE, ...chunk("IHDR", bigEndian(width, height), Uint8Array.of(8, colorType, 0, 0, 0))];
}

function rasterOf({ data, width, height }: Bitmap | IndexedBitmap): Raster {
  return { data, stride: data.length / height, depth: data.length / height / width };
}

/** The filter that suits a picture. Frames of one scene can share the answer. */
export function filterFor(bitmap: Bitmap): Filter {
  return chooseFilter(rasterOf(bitmap));
}

/** The parts of a frame's zlib stream. */
export function deflateFrame(bitmap: Bitmap, filter: Filter = filterFor(bitmap)): Uint8Array[] {
  const setup = { raster: rasterOf(bitmap), filter, level: FRAME_LEVEL };
  return joinBands(bandsOf(setup.raster).map((rows) => compressBand(setup, rows)));
}

/** A picture as a PNG file. It holds the pixels and nothing else: no date, and no colour profile. */
export function encodePng(bitmap: Bitmap): Uint8Array<ArrayBuffer> {
  return concatBytes([...pngStart(bitmap), ...chunk("IDAT", ...deflateFrame(bitmap)), ...chunk("IEND")]);
}

/** Compresses a sheet on every thread. The function returned makes the file, with text that is known only later. */
export async function compressSheet(
  sheet: Bitmap | IndexedBitmap,
  workers: Workers,
  onBand: (done: number, total: number) => void,
): Promise<(text: Record<string, string>) => Uint8Array> {
  const raster = rasterOf(sheet);
  const palette = "palette" in sheet ? sheet.palette : undefined;
  const rows = bandsOf(raster);
  const setup = { raster, filter: palette ? NONE : chooseFilter(raster), level: palette ? 9 : SHEET_LEVEL } as const;
  const bands = [];
  for await (const band of workers.map(bandTask, setup, rows)) onBand(bands.push(band), rows.length);
  const start = pngStart(sheet, palette ? INDEXED : RGBA);
  const body = [
    ...palette ? chunk("PLTE", Uint8Array.from(palette.flatMap((color) => [color, color >> 8, color >> 16]))) : [],
    ...palette ? chunk("tRNS", Uint8Array.from(palette, (color) => color >>> 24)) : [],
    ...chunk("IDAT", ...joinBands(bands)),
    ...chunk("IEND"),
  ];
  const textChunk = ([keyword, value]: [string, string]) =>
    chunk("tEXt", new TextEncoder().encode(`${keyword}\0${value}`));
  return (text) => concatBytes([...start, ...Object.entries(text).flatMap(textChunk), ...body]);
}
