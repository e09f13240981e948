import { type Bitmap, createBitmap, pixelsOf } from "./bitmap.ts";

/** How two pictures of one size differ. */
export interface Difference {
  /** The number of pixels that differ by more than the tolerance. */
  count: number;
  /** The first of them, in reading order. */
  first?: { x: number; y: number; expected: number; actual: number };
  /** Those pixels in red, on a pale copy of the expected picture. */
  picture: Bitmap;
}

const RED = 0xff3c14ff | 0;

function widestGap(a: number, b: number): number {
  return Math.max(...[0, 8, 16, 24].map((shift) => Math.abs((a >> shift & 255) - (b >> shift & 255))));
}

/** Compares all four channels. A pixel differs if any of them is off by more than `tolerance`. */
export function difference(expected: Bitmap, actual: Bitmap, tolerance = 0): Difference {
  const { width, height } = expected;
  const result: Difference = { count: 0, picture: createBitmap(width, height) };
  const [wanted, found, marks] = [expected, actual, result.picture].map(pixelsOf);
  for (let i = 0; i < wanted.length; i++) {
    const pixel = wanted[i];
    if (pixel !== found[i] && (!tolerance || widestGap(pixel, found[i]) > tolerance)) {
      marks[i] = RED;
      result.count++;
      result.first ??= { x: i % width, y: Math.floor(i / width), expected: pixel, actual: found[i] };
    } else {
      const darkness = 765 - (pixel & 255) - (pixel >> 8 & 255) - (pixel >> 16 & 255);
      marks[i] = 255 << 24 | (255 - (darkness * (pixel >>> 24) / 3060 | 0)) * 0x010101;
    }
  }
  return result;
}
