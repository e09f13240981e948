// Changes of shape in which each new pixel is a copy of one old one.
import { clamp } from "../base/numbers.ts";
import { type Bitmap, createBitmap, pixelsOf } from "./bitmap.ts";

/** EXIF's number for a quarter turn clockwise. */
export const CLOCKWISE = 6;

function remap(source: Bitmap, width: number, height: number, indexOf: (x: number, y: number) => number): Bitmap {
  const target = createBitmap(width, height);
  const [from, to] = [pixelsOf(source), pixelsOf(target)];
  for (let y = 0, i = 0; y < height; y++) for (let x = 0; x < width; x++) to[i++] = from[indexOf(x, y)];
  return target;
}

/** Turns and mirrors a picture as an EXIF orientation, from 1 to 8, says to. */
export function orient(source: Bitmap, orientation: number): Bitmap {
  if (orientation === 1) return source;
  const { width, height } = source;
  const mirrorX = [2, 3, 7, 8].includes(orientation);
  const mirrorY = [3, 4, 6, 7].includes(orientation);
  const at = (x: number, y: number) => (mirrorY ? height - 1 - y : y) * width + (mirrorX ? width - 1 - x : x);
  return orientation < 5 ? remap(source, width, height, at) : remap(source, height, width, (x, y) => at(y, x));
}

/** Makes each pixel a square of `factor` pixels a side. */
export function enlarge(source: Bitmap, factor: number): Bitmap {
  if (factor === 1) return source;
  const { width, height } = source;
  return remap(
    source,
    width * factor,
    height * factor,
    (x, y) => Math.floor(y / factor) * width + Math.floor(x / factor),
  );
}

/** Repeats the edge pixels `reach` times outward, corners included. */
export function extrude(source: Bitmap, reach: number): Bitmap {
  if (reach === 0) return source;
  const { width, height } = source;
  const at = (x: number, y: number) => clamp(y - reach, 0, height - 1) * width + clamp(x - reach, 0, width - 1);
  return remap(source, width + 2 * reach, height + 2 * reach, at);
}
