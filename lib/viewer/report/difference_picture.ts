import type { PixelRules } from "../../check/golden/rules.ts";
import type { Point } from "../../geometry/point.ts";
import { type Bitmap, createBitmap, pixelsOf } from "../../image/bitmap.ts";
import { pixelsDiffer } from "../../image/difference.ts";
import { blankRegions } from "../../output/frame_hash.ts";

const MARK = 0xff6b2bff | 0;
/** Pixels that differ are gathered by squares of this size, so that a lone one can be pointed out. */
const CELL = 16;

/** The pixels that differ, in red on a dim grey copy of the expected picture, and one of them for each square that holds any. */
export function differencePicture(
  expected: Bitmap,
  actual: Bitmap,
  { ignore, channel }: PixelRules = { ignore: [], channel: 0 },
): { picture: Bitmap; spots: Point[] } | undefined {
  const { width, height } = expected;
  if (actual.width !== width || actual.height !== height) return undefined;
  const [picture, cells] = [createBitmap(width, height), new Map<number, Point>()];
  const [wanted, found, marks] = [blankRegions(expected, ignore), blankRegions(actual, ignore), picture].map(pixelsOf);
  for (let i = 0; i < wanted.length; i++) {
    const pixel = wanted[i];
    if (pixelsDiffer(pixel, found[i], channel)) {
      marks[i] = MARK;
      const [x, y] = [i % width, Math.floor(i / width)];
      const cell = Math.floor(y / CELL) * width + Math.floor(x / CELL);
      if (!cells.has(cell)) cells.set(cell, { x, y });
    } else {
      const light = (pixel & 255) + (pixel >> 8 & 255) + (pixel >> 16 & 255);
      marks[i] = 255 << 24 | (24 + (light * (pixel >>> 24) / 2000 | 0)) * 0x010101;
    }
  }
  return { picture, spots: [...cells.values()] };
}
