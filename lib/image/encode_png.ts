import { concatBytes } from "../base/concat_bytes.ts";
import type { Size } from "../geometry/rectangle.ts";
import type { Sink } from "./animation.ts";
import { type Bitmap, pixelsOf } from "./bitmap.ts";
import { type Band, bandsOf, bigEndian, chunk, compressBand, STREAM_START, streamEnd } from "./png_band.ts";
import { PNG_SIGNATURE } from "./png_chunks.ts";
import { chooseFilter, type Raster } from "./png_filter.ts";

/** How hard to compress: zlib's level for filtered rows and for others, and the fewest strips to choose the filter by. */
export interface Effort {
  filtered: number;
  unfiltered: number;
  strips?: number;
}

/**
 * Frames are written by the hundred and soon thrown away. A sheet is downloaded by every player, but on a large one a
 * closer search gains under one percent for a third more time.
 */
export const EFFORTS = {
  frame: { filtered: 1, unfiltered: 1 },
  kept: { filtered: 6, unfiltered: 6 },
  sheet: { filtered: 5, unfiltered: 3 },
  smallSheet: { filtered: 7, unfiltered: 7, strips: 12 },
} satisfies Record<string, Effort>;

/** PNG's colour type for each number of bytes a pixel: indexed, RGB and RGBA. */
const COLOR_TYPES = { 1: 3, 3: 2, 4: 6 };

/** A PNG file's signature and header. */
export function pngStart({ width, height }: Size, depth: Raster["depth"]): Uint8Array[] {
  return [PNG_SIGNATURE, ...chunk("IHDR", bigEndian(width, height), Uint8Array.of(8, COLOR_TYPES[depth], 0, 0, 0))];
}

/** A whole picture's compressed bands, with the filter that suits it. */
export function compressFrame(picture: Bitmap, depth: 3 | 4, effort: Effort = EFFORTS.kept): Band[] {
  const raster = { picture, depth };
  const filter = chooseFilter(raster, effort.strips);
  const level = filter ? effort.filtered : effort.unfiltered;
  return bandsOf(raster).map((rows) => compressBand(raster, rows, { filter, level }));
}

/** The parts of the zlib stream that some bands make. */
export function streamOf(bands: readonly Band[]): Uint8Array[] {
  return [STREAM_START, ...bands.map(({ deflated }) => deflated), streamEnd(bands)];
}

/** Whether nothing shows through any pixel. */
export function isOpaque(bitmap: Bitmap): boolean {
  const pixels = pixelsOf(bitmap);
  for (let i = 0; i < pixels.length; i++) if (pixels[i] >>> 24 !== 255) return false;
  return true;
}

/** A picture as a PNG file. It holds the pixels and nothing else: no date, and no colour profile. */
export function encodePng(picture: Bitmap, effort?: Effort): Uint8Array<ArrayBuffer> {
  const depth = isOpaque(picture) ? 3 : 4;
  const stream = streamOf(compressFrame(picture, depth, effort));
  return concatBytes([...pngStart(picture, depth), ...chunk("IDAT", ...stream), ...chunk("IEND")]);
}

/** Writes a PNG with some text chunks, a band at a time. */
export class PngWriter {
  readonly #sums: Omit<Band, "deflated">[] = [];

  constructor(
    readonly sink: Sink,
    size: Size,
    depth: Raster["depth"],
    text: Record<string, string>,
    palette?: readonly number[],
  ) {
    sink(concatBytes([
      ...pngStart(size, depth),
      ...Object.entries(text).flatMap(([keyword, value]) =>
        chunk("tEXt", new TextEncoder().encode(`${keyword}\0${value}`))
      ),
      ...palette ? chunk("PLTE", Uint8Array.from(palette.flatMap((color) => [color, color >> 8, color >> 16]))) : [],
      ...palette ? chunk("tRNS", Uint8Array.from(palette, (color) => color >>> 24)) : [],
      ...chunk("IDAT", STREAM_START),
    ]));
  }

  add({ deflated, ...sum }: Band): void {
    for (const part of chunk("IDAT", deflated)) this.sink(part);
    this.#sums.push(sum);
  }

  finish(): void {
    this.sink(concatBytes([...chunk("IDAT", streamEnd(this.#sums)), ...chunk("IEND")]));
  }
}
