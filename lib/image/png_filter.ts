import { Scratch } from "../base/scratch.ts";
import type { Bitmap } from "./bitmap.ts";
import { kernels } from "./kernels_module.ts";
import { deflate } from "./zlib.ts";

/** A picture to encode, and the bytes to store for each pixel: 4, 3 if it is opaque, or 1 if `data` holds palette indexes. */
export interface Raster {
  picture: Bitmap;
  depth: 1 | 3 | 4;
}

/** The first of some rows, and the row after the last. */
export type Rows = [top: number, bottom: number];

/** PNG's numbers for the row filters. */
export const FILTERS = { none: 0, left: 1, above: 2, average: 3, paeth: 4 } as const;

export type Filter = typeof FILTERS[keyof typeof FILTERS];

const copied = new Scratch();

function unfilteredRows({ picture: { width, data }, depth }: Raster, [top, bottom]: Rows): Uint8Array {
  const length = width * depth;
  const out = copied.take((1 + length) * (bottom - top));
  for (let y = top, at = 0; y < bottom; y++, at += 1 + length) {
    out[at] = FILTERS.none;
    out.set(data.subarray(y * length, (y + 1) * length), at + 1);
  }
  return out;
}

/**
 * Some rows, each filtered and led by the filter's number. They are good until the next call. A list has a filter for
 * each row, and indexes are never filtered.
 */
export function filterRows(raster: Raster, rows: Rows, filter: Filter | readonly Filter[]): Uint8Array {
  const [{ picture: { width, data }, depth }, [top, bottom]] = [raster, rows];
  if (depth === 1 || (depth === 4 && filter === FILTERS.none)) return unfilteredRows(raster, rows);
  const [length, stride] = [4 * width, 1 + width * depth];
  const pair = kernels.room(2 * length + stride * (bottom - top));
  const [memory, out] = [new Uint8Array(kernels.memory.buffer), pair + 2 * length];
  for (let y = top; y < bottom; y++) {
    const wished = typeof filter === "number" ? filter : filter[y - top];
    // The picture may be a slab of a larger one, so what lies above its first row is unknown.
    const kind = y === 0 && wished > FILTERS.left ? FILTERS.left : wished;
    const first = kind > FILTERS.left ? y - 1 : y;
    memory.set(data.subarray(first * length, (y + 1) * length), first < y ? pair : pair + length);
    kernels.filterRow(pair + length, width, kind, depth, out + (y - top) * stride);
  }
  return memory.subarray(out, out + stride * (bottom - top));
}

/**
 * Undoes the filters of some rows of `length` bytes, each led by its filter's number, and lends them out in turn. A
 * pixel takes `depth` bytes, and comes out as `outDepth`: the same, or 4 for 3 to add an opaque alpha.
 */
export function* restoredRows(
  bytes: Uint8Array,
  length: number,
  depth: number,
  outDepth: number,
): Generator<Uint8Array> {
  const count = length / depth;
  const [outLength, spaced] = [count * outDepth, count * outDepth + 8];
  const row = kernels.room(3 * spaced);
  const memory = new Uint8Array(kernels.memory.buffer);
  let [above, out] = [row + spaced, row + 2 * spaced];
  memory.fill(0, above, out);
  for (let at = 0; at < bytes.length; at += 1 + length, [above, out] = [out, above]) {
    if (bytes[at] > FILTERS.paeth) throw new Error("a row's filter is unknown");
    memory.set(bytes.subarray(at, at + 1 + length), row);
    kernels.unfilterRow(row, count, depth, above, out, outDepth);
    yield memory.subarray(out, out + outLength);
  }
}

const SAMPLE_SHARE = 1 / 48;
const SAMPLE_PIXELS = 64_000;
const STRIP_ROWS = 4;

/**
 * Picks one filter for a whole picture, by compressing a few strips with each. Sprites repeat exact colours, which
 * filtering hides from deflate, so no rule of thumb finds the best. Averaging never wins on them.
 */
export function chooseFilter(raster: Raster, leastStrips = 1): Filter {
  const { width, height } = raster.picture;
  const wanted = Math.ceil(Math.min(height * SAMPLE_SHARE, SAMPLE_PIXELS / width) / STRIP_ROWS);
  const strips = Math.max(wanted, Math.min(leastStrips, Math.floor(height / STRIP_ROWS)));
  // Steps of the golden ratio keep the strips from falling in time with a grid of sprites.
  const tops = Array.from({ length: strips }, (_, i) => Math.floor((i + 1) * 0.618034 % 1 * height));
  const sizeWith = (filter: Filter, top: number) =>
    deflate(filterRows(raster, [top, Math.min(top + STRIP_ROWS, height)], filter), 2, ({ length }) => length);
  const filters = [FILTERS.none, FILTERS.left, FILTERS.above, FILTERS.paeth];
  const sizes = filters.map((filter) => tops.reduce((sum, top) => sum + sizeWith(filter, top), 0));
  return filters[sizes.indexOf(Math.min(...sizes))];
}
