import { Scratch } from "../base/scratch.ts";
import { type Bitmap, pixelsOf } from "./bitmap.ts";
import { deflate } from "./zlib.ts";

/** A picture to encode, and the bytes to store for each pixel: 4, 3 if it is opaque, or 1 if `data` holds palette indexes. */
export interface Raster {
  picture: Bitmap;
  depth: 1 | 3 | 4;
}

/** The first of some rows, and the row after the last. */
export type Rows = [top: number, bottom: number];

/** PNG's numbers for the row filters. The other two are several times slower, and gained nothing on sprites. */
export type Filter = typeof NONE | typeof LEFT | typeof ABOVE;
const NONE = 0;
const LEFT = 1;
const ABOVE = 2;

const filtered = new Scratch();

/** Stores each pixel less the one that is `back` before it. With three bytes a pixel, each write's fourth is written over. */
function subtract(
  pixels: Int32Array,
  from: number,
  to: number,
  back: number,
  out: DataView,
  at: number,
  depth: number,
): void {
  const mask = back ? -1 : 0;
  for (let i = from; i < to; i++, at = at + depth | 0) {
    const here = pixels[i];
    const other = pixels[i - back | 0] & mask;
    // All four bytes at once. Setting each one's top bit first keeps a borrow from reaching its neighbour.
    out.setInt32(at, ((here | 0x80808080) - (other & 0x7f7f7f7f)) ^ ((here ^ ~other) & 0x80808080), true);
  }
}

/** Some rows, each filtered and led by the filter's number. They are good until the next call. */
export function filterRows({ picture, depth }: Raster, [top, bottom]: Rows, filter: Filter): Uint8Array {
  const { width, data } = picture;
  const stride = 1 + width * depth;
  const out = filtered.take(stride * (bottom - top) + 1);
  const [view, pixels] = [new DataView(out.buffer), pixelsOf(picture)];
  for (let y = top; y < bottom; y++) {
    const i = y * width;
    const at = (y - top) * stride + 1;
    const kind = out[at - 1] = filter === ABOVE && y === 0 ? LEFT : filter;
    if (kind === NONE && depth !== 3) out.set(data.subarray(i * depth, (i + width) * depth), at);
    else {
      subtract(pixels, i, i + 1, kind === ABOVE ? width : 0, view, at, depth);
      subtract(pixels, i + 1, i + width, kind === ABOVE ? width : kind === LEFT ? 1 : 0, view, at + depth, depth);
    }
  }
  return out.subarray(0, -1);
}

const SAMPLE_SHARE = 1 / 48;
const SAMPLE_PIXELS = 64_000;
const STRIP_ROWS = 4;

/**
 * Picks one filter for a whole picture, by compressing a few strips with each. Sprites repeat exact colours, which
 * filtering hides from deflate, so no rule of thumb finds the best.
 */
export function chooseFilter(raster: Raster): Filter {
  const { width, height } = raster.picture;
  const strips = Math.ceil(Math.min(height * SAMPLE_SHARE, SAMPLE_PIXELS / width) / STRIP_ROWS);
  // Steps of the golden ratio keep the strips from falling in time with a grid of sprites.
  const tops = Array.from({ length: strips }, (_, i) => Math.floor((i + 1) * 0.618034 % 1 * height));
  const sizeWith = (filter: Filter, top: number) =>
    deflate(filterRows(raster, [top, Math.min(top + STRIP_ROWS, height)], filter), 2, ({ length }) => length);
  const filters = [NONE, LEFT, ABOVE] as const;
  const sizes = filters.map((filter) => tops.reduce((sum, top) => sum + sizeWith(filter, top), 0));
  return filters[sizes.indexOf(Math.min(...sizes))];
}
