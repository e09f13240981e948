import type { PixelRules } from "../../check/golden/rules.ts";
import type { Point } from "../../geometry/point.ts";
import type { Rectangle } from "../../geometry/rectangle.ts";
import { type Bitmap, createBitmap, pixelsOf } from "../../image/bitmap.ts";
import { pixelsDiffer } from "../../image/difference.ts";
import { blankRegions } from "../../output/frame_hash.ts";
import { shape } from "../dom.ts";

const MARK = 0xff6b2bff | 0;
/** Pixels that differ are gathered by squares of this size, so that a lone one can be pointed out. */
const CELL = 16;
const FEW_PIXELS = 24;
/** The most pixels that may be ringed. */
export const LONE_PIXELS = 300;

/** The pixels in which two pictures differ. */
export interface DifferencePicture {
  /** They are red, on a dim grey copy of the expected picture. */
  picture: Bitmap;
  count: number;
  /** One of them for each square that holds any. */
  spots: Point[];
  /** The box around them all, if there are any. */
  bounds?: Rectangle;
}

/** Rings for a difference that would be missed: one of a few pixels, or one of some more that lie apart. */
export function ringsOf({ count, spots }: DifferencePicture): SVGElement[] {
  if (count > Math.min(LONE_PIXELS, Math.max(FEW_PIXELS, 2 * spots.length))) return [];
  return spots.map(({ x, y }) => shape("circle", { class: "spot", cx: x + 0.5, cy: y + 0.5 }));
}

/** Compares two pictures, if they are of one size. */
export function differencePicture(
  expected: Bitmap,
  actual: Bitmap,
  { ignore, channel }: PixelRules = { ignore: [], channel: 0 },
): DifferencePicture | undefined {
  const { width, height } = expected;
  if (actual.width !== width || actual.height !== height) return undefined;
  const [picture, cells] = [createBitmap(width, height), new Map<number, Point>()];
  const [wanted, found, marks] = [blankRegions(expected, ignore), blankRegions(actual, ignore), picture].map(pixelsOf);
  let [count, left, right, top, bottom] = [0, width, 0, height, 0];
  for (let i = 0; i < wanted.length; i++) {
    const pixel = wanted[i];
    if (pixelsDiffer(pixel, found[i], channel)) {
      marks[i] = MARK;
      const [x, y] = [i % width, Math.floor(i / width)];
      const cell = Math.floor(y / CELL) * width + Math.floor(x / CELL);
      if (!cells.has(cell)) cells.set(cell, { x, y });
      count++;
      left = Math.min(left, x);
      right = Math.max(right, x + 1);
      top = Math.min(top, y);
      bottom = y + 1;
    } else {
      const light = (pixel & 255) + (pixel >> 8 & 255) + (pixel >> 16 & 255);
      marks[i] = 255 << 24 | (24 + (light * (pixel >>> 24) / 2000 | 0)) * 0x010101;
    }
  }
  const bounds = count ? { x: left, y: top, width: right - left, height: bottom - top } : undefined;
  return { picture, count, spots: [...cells.values()], bounds };
}
