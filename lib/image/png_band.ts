// A PNG's pixels are one deflate stream. Bands of rows are compressed apart, each ending on a byte, and then joined.
import type { Task } from "../system/workers.ts";
import { adler32, joinAdler32 } from "./adler32.ts";
import { type Filter, filterRows, type Raster, type Rows } from "./png_filter.ts";
import { deflate, zlib } from "./zlib.ts";

/** How every band of a picture is compressed. */
export interface Compression {
  filter: Filter;
  level: number;
}

/** One compressed band, with the length and the Adler-32 sum of what went into it. */
export interface Band {
  deflated: Uint8Array;
  length: number;
  adler: number;
}

/** The bands depend on the picture alone, so the number of threads changes no byte. */
const BAND_BYTES = 1 << 20;

/** The rows of each band. The bands are of much the same height. */
export function bandsOf({ picture: { width, height }, depth }: Raster): Rows[] {
  const rows = Math.ceil(height / Math.max(1, Math.round(width * height * depth / BAND_BYTES)));
  return Array.from({ length: Math.ceil(height / rows) }, (_, i) => [i * rows, Math.min(height, (i + 1) * rows)]);
}

/** Filters and compresses one band. */
export function compressBand(raster: Raster, rows: Rows, { filter, level }: Compression): Band {
  const bytes = filterRows(raster, rows, filter);
  const deflated = deflate(bytes, level, (lent) => new Uint8Array(lent));
  return { deflated, length: bytes.length, adler: adler32(bytes) };
}

/** Big-endian bytes for these 32-bit numbers. */
export function bigEndian(...numbers: number[]): Uint8Array {
  return Uint8Array.from(numbers.flatMap((n) => [n >>> 24, n >>> 16, n >>> 8, n]));
}

/** What goes before the first band: zlib's header. */
export const STREAM_START: Uint8Array = Uint8Array.of(0x78, 0x9c);

/** What goes after the last: an empty last block, and the sum of all that went in. */
export function streamEnd(bands: readonly Omit<Band, "deflated">[]): Uint8Array {
  return Uint8Array.of(
    3,
    0,
    ...bigEndian(bands.reduce((sum, { adler, length }) => joinAdler32(sum, adler, length), 1)),
  );
}

/** The parts of a PNG chunk. */
export function chunk(type: string, ...data: Uint8Array[]): Uint8Array[] {
  const body = [new TextEncoder().encode(type), ...data];
  const length = data.reduce((sum, part) => sum + part.length, 0);
  return [bigEndian(length), ...body, bigEndian(body.reduce((sum, part) => zlib().crc32(part, sum), 0))];
}

const task: Task<Compression & { raster: Raster }, Rows, Band> = {
  url: import.meta.url,
  prepare: (setup) => (rows) => compressBand(setup.raster, rows, setup),
  transient: ({ deflated }) => [deflated],
};
export default task;
