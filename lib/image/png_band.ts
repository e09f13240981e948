// A PNG's pixels are one deflate stream. Bands of rows are compressed apart, each ending on a byte, and then joined.

import type { Task } from "../system/workers.ts";
import { adler32, joinAdler32 } from "./adler32.ts";
import { type Filter, filterRows, type Raster } from "./png_filter.ts";
import { zlib } from "./zlib.ts";

/** What every band of a picture shares. */
export interface BandSetup {
  raster: Raster;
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

/** The first row of each band, and the row after its last. */
export function bandsOf({ picture: { width, height }, depth }: Raster): [number, number][] {
  const rows = Math.ceil(BAND_BYTES / (width * depth));
  return Array.from({ length: Math.ceil(height / rows) }, (_, i) => [i * rows, Math.min(height, (i + 1) * rows)]);
}

/** Filters and compresses one band. */
export function compressBand({ raster, filter, level }: BandSetup, [top, bottom]: [number, number]): Band {
  const rows = filterRows(raster, filter, top, bottom);
  const { deflateRawSync, constants } = zlib();
  const deflated = deflateRawSync(rows, { level, chunkSize: rows.length + 1024, finishFlush: constants.Z_SYNC_FLUSH });
  return { deflated, length: rows.length, adler: adler32(rows) };
}

/** Big-endian bytes for these 32-bit numbers. */
export function bigEndian(...numbers: number[]): Uint8Array {
  return Uint8Array.from(numbers.flatMap((n) => [n >>> 24, n >>> 16, n >>> 8, n]));
}

/** The parts of the zlib stream that holds these bands. */
export function joinBands(bands: readonly Band[]): Uint8Array[] {
  const sum = bands.reduce((so, { adler, length }) => joinAdler32(so, adler, length), 1);
  const [header, emptyLastBlock] = [Uint8Array.of(0x78, 0x9c), Uint8Array.of(3, 0)];
  return [header, ...bands.map((band) => band.deflated), emptyLastBlock, bigEndian(sum)];
}

/** The parts of a PNG chunk. */
export function chunk(type: string, ...data: Uint8Array[]): Uint8Array[] {
  const body = [new TextEncoder().encode(type), ...data];
  const length = data.reduce((sum, part) => sum + part.length, 0);
  return [bigEndian(length), ...body, bigEndian(body.reduce((sum, part) => zlib().crc32(part, sum), 0))];
}

const task: Task<BandSetup, [number, number], Band> = {
  url: import.meta.url,
  prepare: (setup) => (rows) => {
    const band = compressBand(setup, rows);
    // zlib's buffer is far larger than what it holds, and all of it would be kept, or sent.
    return { ...band, deflated: new Uint8Array(band.deflated) };
  },
};
export default task;
