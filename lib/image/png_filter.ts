import { Scratch } from "../base/scratch.ts";
import { type Bitmap, pixelsOf } from "./bitmap.ts";
import { type Mosaic, paintRows } from "./mosaic.ts";
import { zlib } from "./zlib.ts";

/** A picture to encode, and the bytes to store for each pixel: 4, 3 if it is opaque, or 1 if `data` holds palette indexes. */
export interface Raster {
  picture: Bitmap | Mosaic;
  depth: 1 | 3 | 4;
}

/** PNG's numbers for the row filters. The other two are several times slower, and gained nothing on sprites. */
export type Filter = typeof NONE | typeof LEFT | typeof ABOVE;
const NONE = 0;
const LEFT = 1;
const ABOVE = 2;

const [painted, filtered] = [new Scratch(), new Scratch()];

/** The pixels of the rows from `top` up to `bottom`. */
function rowsOf(picture: Bitmap | Mosaic, top: number, bottom: number): Int32Array {
  const { width } = picture;
  if ("data" in picture) return pixelsOf(picture).subarray(top * width, bottom * width);
  return pixelsOf(
    paintRows(picture, top, { width, height: bottom - top, data: painted.take(4 * width * (bottom - top)).fill(0) }),
  );
}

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
  for (let i = from; i < to; i++, at += depth) {
    const here = pixels[i];
    const other = back ? pixels[i - back] : 0;
    // All four bytes at once. Setting each one's top bit first keeps a borrow from reaching its neighbour.
    out.setInt32(at, ((here | 0x80808080) - (other & 0x7f7f7f7f)) ^ ((here ^ ~other) & 0x80808080), true);
  }
}

/** The rows from `top` up to `bottom`, each filtered and led by the filter's number. They are good until the next call. */
export function filterRows({ picture, depth }: Raster, filter: Filter, top: number, bottom: number): Uint8Array {
  const { width } = picture;
  const stride = 1 + width * depth;
  const out = filtered.take(stride * (bottom - top) + 1);
  const view = new DataView(out.buffer);
  const first = Math.max(top - 1, 0);
  const rows = depth === 1 ? (picture as Bitmap).data.subarray(first * width) : rowsOf(picture, first, bottom);
  for (let y = top; y < bottom; y++) {
    const [i, at] = [(y - first) * width, (y - top) * stride + 1];
    const kind = out[at - 1] = y ? filter : NONE;
    if (rows instanceof Uint8Array) out.set(rows.subarray(i, i + width), at);
    else if (kind === NONE && depth === 4) out.set(new Uint8Array(rows.buffer, rows.byteOffset + 4 * i, 4 * width), at);
    else {
      subtract(rows, i, i + 1, kind === ABOVE ? width : 0, view, at, depth);
      subtract(rows, i + 1, i + width, [0, 1, width][kind], view, at + depth, depth);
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
  if (raster.depth === 1) return NONE;
  const { width, height } = raster.picture;
  const strips = Math.ceil(Math.min(height * SAMPLE_SHARE, SAMPLE_PIXELS / width) / STRIP_ROWS);
  // Steps of the golden ratio keep the strips from falling in time with a grid of sprites.
  const tops = Array.from({ length: strips }, (_, i) => Math.floor((i + 1) * 0.618034 % 1 * height));
  const sizeWith = (filter: Filter, top: number) =>
    zlib().deflateRawSync(filterRows(raster, filter, top, Math.min(top + STRIP_ROWS, height)), { level: 2 }).length;
  const filters = [NONE, LEFT, ABOVE] as const;
  const sizes = filters.map((filter) => tops.reduce((sum, top) => sum + sizeWith(filter, top), 0));
  return filters[sizes.indexOf(Math.min(...sizes))];
}
