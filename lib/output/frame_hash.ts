import { clamp } from "../base/numbers.ts";
import { type Bitmap, pixelsOf } from "../image/bitmap.ts";

/** `[x, y, width, height]`. */
export type Region = readonly [number, number, number, number];

/** A frame's hash is this many hex digits of the SHA-256 of its RGBA bytes. */
export const HASH_DIGITS = 16;

/**
 * A picture with every pixel that the regions touch made transparent. With no regions, it is the picture itself. It may
 * be a frame's rows from `firstRow` on.
 */
export function blankRegions(bitmap: Bitmap, regions: readonly Region[], firstRow = 0): Bitmap {
  if (!regions.length) return bitmap;
  const copy = { width: bitmap.width, height: bitmap.height, data: bitmap.data.slice() };
  const pixels = pixelsOf(copy);
  for (const [x, y, width, height] of regions) {
    const [left, right] = [Math.floor(x), Math.ceil(x + width)].map((edge) => clamp(edge, 0, copy.width));
    const [top, bottom] = [Math.floor(y), Math.ceil(y + height)].map((edge) => clamp(edge - firstRow, 0, copy.height));
    for (let row = top; row < bottom; row++) pixels.fill(0, row * copy.width + left, row * copy.width + right);
  }
  return copy;
}
