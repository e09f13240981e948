import { type Bitmap, pixelsOf } from "./bitmap.ts";

/** How two pictures of one size differ. */
export interface Difference {
  /** The number of pixels that differ by more than the tolerance. */
  count: number;
  /** The first of them, in reading order. */
  first?: { x: number; y: number; expected: number; actual: number };
}

/** Whether any of two pixels' four channels is off by more than `tolerance`. */
export function pixelsDiffer(a: number, b: number, tolerance: number): boolean {
  for (let shift = 0; a !== b && shift < 32; shift += 8) {
    if (Math.abs((a >> shift & 255) - (b >> shift & 255)) > tolerance) return true;
  }
  return false;
}

/** Counts the pixels that differ. */
export function difference(expected: Bitmap, actual: Bitmap, tolerance = 0): Difference {
  const [wanted, found, { width }] = [pixelsOf(expected), pixelsOf(actual), expected];
  let [count, i] = [0, 0];
  for (let at = wanted.length - 1; at >= 0; at--) {
    if (wanted[at] === found[at] || !pixelsDiffer(wanted[at], found[at], tolerance)) continue;
    count++;
    i = at;
  }
  const first = { x: i % width, y: Math.floor(i / width), expected: wanted[i], actual: found[i] };
  return count ? { count, first } : { count };
}
