import type { Rectangle } from "../geometry/rectangle.ts";

/** A picture in memory: rows from the top, four bytes a pixel (red, green, blue, alpha), not premultiplied. */
export interface Bitmap {
  /** In pixels. */
  readonly width: number;
  /** In pixels. */
  readonly height: number;
  /** `width * height * 4` bytes. */
  readonly data: Uint8Array;
}

/** A transparent picture. */
export function createBitmap(width: number, height: number): Bitmap {
  return { width, height, data: new Uint8Array(width * height * 4) };
}

/** The same memory, one number a pixel: `0xAABBGGRR`, as every machine that runs Deno is little-endian. */
export function pixelsOf({ data }: Bitmap): Int32Array {
  return new Int32Array(data.buffer, data.byteOffset, data.length >>> 2);
}

/** Copies all of `source` into `target`, with its top left corner at (x, y). It must fit. */
export function paste(source: Bitmap, target: Bitmap, x: number, y: number): void {
  copyArea(source, { x: 0, y: 0, width: source.width, height: source.height }, target, x, y);
}

/** A copy of a part of a picture. */
export function crop(source: Bitmap, area: Rectangle): Bitmap {
  const target = createBitmap(area.width, area.height);
  copyArea(source, area, target, 0, 0);
  return target;
}

/** Copies `count` pixels, from index `i` of one picture to index `o` of another. */
export type RowCopy = (from: Int32Array, i: number, to: Int32Array, o: number, count: number) => void;

export const asTheyAre: RowCopy = (from, i, to, o, count) => {
  // A view costs more than it saves on a short row.
  if (count > 96) to.set(from.subarray(i, i + count), o);
  else for (let n = 0; n < count; n++) to[o + n] = from[i + n];
};

/** Does what `clearHidden` does, on the way. */
export const clearingHidden: RowCopy = (from, i, to, o, count) => {
  // With no branch: edges of sprites are hard to predict.
  for (const end = i + count | 0; i < end; i++, o++) to[o] = from[i] & (0 - (from[i] >>> 24) | 0) >> 31;
};

/** Copies a part of `source` into `target`, with its top left corner at (left, top). */
export function copyArea(
  source: Bitmap,
  { x, y, width, height }: Rectangle,
  target: Bitmap,
  left: number,
  top: number,
  copyRow: RowCopy = asTheyAre,
): void {
  const from = pixelsOf(source);
  const to = pixelsOf(target);
  for (let row = 0; row < height; row++) {
    // A layout's numbers are whole, but the engine holds them as floats, and would then count in floats.
    copyRow(from, (y + row) * source.width + x | 0, to, (top + row) * target.width + left | 0, width | 0);
  }
}

/** Gives every fully transparent pixel the same bytes. What lies under them is never seen, and only costs space. */
export function clearHidden(bitmap: Bitmap): Bitmap {
  const pixels = pixelsOf(bitmap);
  clearingHidden(pixels, 0, pixels, 0, pixels.length);
  return bitmap;
}

/** The smallest rectangle that holds every pixel that can be seen; undefined if there is none. */
export function visibleBounds(bitmap: Bitmap): Rectangle | undefined {
  const { width, height } = bitmap;
  const pixels = pixelsOf(bitmap);
  let [left, right, top, bottom] = [width, 0, height, 0];
  for (let y = 0; y < height; y++) {
    let first = 0;
    while (first < width && pixels[y * width + first] >>> 24 === 0) first++;
    if (first === width) continue;
    let end = width;
    while (pixels[y * width + end - 1] >>> 24 === 0) end--;
    left = Math.min(left, first);
    right = Math.max(right, end);
    top = Math.min(top, y);
    bottom = y + 1;
  }
  return bottom ? { x: left, y: top, width: right - left, height: bottom - top } : undefined;
}

/** Whether two pictures have the same size and bytes. */
export function samePixels(a: Bitmap, b: Bitmap): boolean {
  if (a.width !== b.width || a.height !== b.height) return false;
  const other = pixelsOf(b);
  return pixelsOf(a).every((pixel, i) => pixel === other[i]);
}
