// A PNG's pixels are one deflate stream. Bands of rows are compressed apart, each ending on a byte, and then joined.
import { constants, crc32, deflateRawSync, deflateSync } from "node:zlib";
import type { Task } from "../system/workers.ts";
import { uint32At } from "./png_chunks.ts";
import { type Filter, filterRows, type Raster } from "./png_filter.ts";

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
export function bandsOf({ data, stride }: Raster): [number, number][] {
  const [height, rows] = [data.length / stride, Math.ceil(BAND_BYTES / stride)];
  return Array.from({ length: Math.ceil(height / rows) }, (_, i) => [i * rows, Math.min(height, (i + 1) * rows)]);
}

/** Filters and compresses one band. */
export function compressBand({ raster, filter, level }: BandSetup, [top, bottom]: [number, number]): Band {
  const rows = filterRows(raster, filter, top, bottom);
  const chunkSize = rows.length + 1024;
  // node:zlib offers Adler-32 only as the end of a stream. Storing the rows is still faster than summing them here.
  const stored = deflateSync(rows, { level: 0, chunkSize });
  const deflated = deflateRawSync(rows, { level, chunkSize, finishFlush: constants.Z_SYNC_FLUSH });
  return { deflated: new Uint8Array(deflated), length: rows.length, adler: uint32At(stored, stored.length - 4) };
}

/** Big-endian bytes for these 32-bit numbers. */
export function bigEndian(...numbers: number[]): Uint8Array {
  return Uint8Array.from(numbers.flatMap((n) => [n >>> 24, n >>> 16, n >>> 8, n]));
}

/** The parts of the zlib stream that holds these bands. */
export function joinBands(bands: readonly Band[]): Uint8Array[] {
  const MODULUS = 65521;
  let [low, high] = [1, 0];
  for (const { length, adler } of bands) {
    high = (high + (adler >>> 16) + length % MODULUS * (low + MODULUS - 1)) % MODULUS;
    low = (low + (adler & 0xffff) + MODULUS - 1) % MODULUS;
  }
  const [header, emptyLastBlock] = [Uint8Array.of(0x78, 0x9c), Uint8Array.of(3, 0)];
  return [header, ...bands.map((band) => band.deflated), emptyLastBlock, bigEndian(high << 16 | low)];
}

/** The parts of a PNG chunk. */
export function chunk(type: string, ...data: Uint8Array[]): Uint8Array[] {
  const body = [new TextEncoder().encode(type), ...data];
  const length = data.reduce((sum, part) => sum + part.length, 0);
  return [bigEndian(length), ...body, bigEndian(body.reduce((sum, part) => crc32(part, sum), 0))];
}

const task: Task<BandSetup, [number, number], Band> = {
  url: import.meta.url,
  prepare: (setup) => (rows) => compressBand(setup, rows),
};
export default task;
