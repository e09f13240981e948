import { deflateRawSync } from "node:zlib";

/** Pixels as PNG stores them: rows of `stride` bytes, with `depth` bytes a pixel. */
export interface Raster {
  data: Uint8Array;
  stride: number;
  depth: number;
}

/** PNG's numbers for the row filters that are worth trying. */
export type Filter = typeof NONE | typeof UP | typeof PAETH;
export const NONE = 0;
const UP = 2;
const PAETH = 4;

function paeth(left: number, above: number, corner: number): number {
  const toLeft = Math.abs(above - corner);
  const toAbove = Math.abs(left - corner);
  const toCorner = Math.abs(left + above - 2 * corner);
  return toLeft <= toAbove && toLeft <= toCorner ? left : toAbove <= toCorner ? above : corner;
}

/** The rows from `top` up to `bottom`, each filtered and led by the filter's number. */
export function filterRows({ data, stride, depth }: Raster, filter: Filter, top: number, bottom: number): Uint8Array {
  const out = new Uint8Array((stride + 1) * (bottom - top));
  const [from, to] = [new DataView(data.buffer, data.byteOffset), new DataView(out.buffer)];
  for (let y = top, o = 0; y < bottom; y++, o += stride) {
    const i = y * stride;
    const kind = out[o++] = y ? filter : NONE;
    if (kind === NONE) {
      out.set(data.subarray(i, i + stride), o);
      continue;
    }
    let x = 0;
    // Four bytes at once. Setting each one's top bit first keeps a borrow from reaching its neighbour.
    for (; kind === UP && x + 4 <= stride; x += 4) {
      const here = from.getInt32(i + x, true);
      const above = from.getInt32(i + x - stride, true);
      to.setInt32(o + x, ((here | 0x80808080) - (above & 0x7f7f7f7f)) ^ ((here ^ ~above) & 0x80808080), true);
    }
    for (; x < stride; x++) {
      const above = data[i + x - stride];
      out[o + x] = data[i + x] -
        (kind === UP || x < depth ? above : paeth(data[i + x - depth], above, data[i + x - stride - depth]));
    }
  }
  return out;
}

const SAMPLE_SHARE = 1 / 24;
const SAMPLE_BYTES = 400_000;
const STRIP_ROWS = 4;

/**
 * Picks one filter for a whole picture, by compressing a few strips with each. Sprites repeat exact colours, which
 * filtering hides from deflate, so no rule of thumb finds the best. A slower filter must win by 2%.
 */
export function chooseFilter(raster: Raster): Filter {
  const height = raster.data.length / raster.stride;
  const strips = Math.ceil(Math.min(height * SAMPLE_SHARE, SAMPLE_BYTES / raster.stride) / STRIP_ROWS);
  // Steps of the golden ratio keep the strips from falling in time with a grid of sprites.
  const tops = Array.from({ length: strips }, (_, i) => Math.floor((i + 1) * 0.618034 % 1 * height));
  let best: Filter = NONE;
  let least = Infinity;
  for (const filter of [NONE, UP, PAETH] as const) {
    const size = tops.reduce(
      (sum, top) =>
        sum + deflateRawSync(filterRows(raster, filter, top, Math.min(top + STRIP_ROWS, height)), { level: 2 }).length,
      0,
    );
    if (size < least * 0.98) [best, least] = [filter, size];
  }
  return best;
}
