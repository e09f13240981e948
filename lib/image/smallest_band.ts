// The only file that knows libdeflate, whose search for the cheapest run of matches is slow and beats zlib's best.
import { deflate as deflateWell } from "npm:libdeflate@0.1.0";
import type { Task } from "../system/workers.ts";
import { adler32 } from "./adler32.ts";
import { continuedStream } from "./continued_stream.ts";
import type { Band } from "./png_band.ts";
import { type Filter, filterRows, FILTERS, type Raster, type Rows } from "./png_filter.ts";
import { deflate } from "./zlib.ts";

const LEVEL = 11;
const TRIAL_LEVEL = 5;
/** The rows that change filter together. Fewer would follow the art more closely, but matches between them are lost. */
const RUN_ROWS = 8;

const sizeOf = (bytes: Uint8Array): number => deflate(bytes, TRIAL_LEVEL, ({ length }) => length);

/** The first of the ways to filter some rows that compresses best. */
function bestOf<Way extends Filter | Filter[]>(raster: Raster, rows: Rows, ways: readonly Way[]): Way {
  const sizes = ways.map((way) => sizeOf(filterRows(raster, rows, way)));
  return ways[sizes.indexOf(Math.min(...sizes))];
}

/** Compresses a band with the best of these: each filter throughout, and the best filter for each few rows. */
function smallestBand(raster: Raster, [top, bottom]: Rows): Band {
  const filters = raster.depth === 1 ? [FILTERS.none] : Object.values(FILTERS);
  const mixed: Filter[] = [];
  for (let y = top; y < bottom; y += RUN_ROWS) {
    mixed.push(...Array(RUN_ROWS).fill(bestOf(raster, [y, Math.min(y + RUN_ROWS, bottom)], filters)));
  }
  const bytes = filterRows(raster, [top, bottom], bestOf(raster, [top, bottom], [...new Set(mixed), mixed]));
  return { deflated: continuedStream(deflateWell(bytes, LEVEL)), length: bytes.length, adler: adler32(bytes) };
}

const task: Task<Raster, Rows, Band> = {
  url: import.meta.url,
  prepare: (raster) => (rows) => smallestBand(raster, rows),
  transient: ({ deflated }) => [deflated],
};
export default task;
