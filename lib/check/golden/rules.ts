import { clamp } from "../../base/numbers.ts";
import { type Bitmap, pixelsOf } from "../../image/bitmap.ts";
import { type Difference, difference } from "../../image/difference.ts";
import type { JsonLocation } from "../../scenario/json_location.ts";
import type { ScenarioJson } from "../../scenario/schema.ts";

/** `[x, y, width, height]`. */
export type Region = readonly [number, number, number, number];

/** What a scenario's goldens keep, and what may differ from them. */
export interface GoldenRules {
  /** The frames that are kept as pictures, in order. */
  kept: number[];
  tolerance: { channel: number; pixels: number; trace: number };
  ignore: readonly Region[];
}

/** A frame's hash is this many hex digits of the SHA-256 of its RGBA bytes. */
export const HASH_DIGITS = 16;

/** Reads a scenario's `golden`. */
export function goldenRules(
  { frames, tolerance = 0, ignore = [] }: ScenarioJson["golden"] = {},
  frameCount: number,
  location: JsonLocation,
): GoldenRules {
  const last = frameCount - 1;
  const listed = frames === "all"
    ? Array.from({ length: Math.min(frameCount, 1e6) }, (_, i) => i)
    : frames ?? [0, last >> 1, last];
  listed.forEach((frame, i) =>
    frame > last && location.at("frames", i).fail(`There is no frame ${frame}: the frames are 0 to ${last}`)
  );
  const allowed = {
    channel: 0,
    pixels: 0,
    trace: 0,
    ...typeof tolerance === "number" ? { channel: tolerance } : tolerance,
  };
  if (!listed.length && (allowed.channel || allowed.pixels)) {
    location.at("frames").fail("Under a tolerance only kept frames are compared, and none is kept");
  }
  return { kept: [...new Set(listed)].sort((a, b) => a - b), tolerance: allowed, ignore };
}

/** A picture with every pixel that the regions touch made transparent. With no regions, it is the picture itself. */
export function blankRegions(bitmap: Bitmap, regions: readonly Region[]): Bitmap {
  if (!regions.length) return bitmap;
  const copy = { width: bitmap.width, height: bitmap.height, data: bitmap.data.slice() };
  const pixels = pixelsOf(copy);
  for (const [x, y, width, height] of regions) {
    const [left, right] = [Math.floor(x), Math.ceil(x + width)].map((edge) => clamp(edge, 0, copy.width));
    const [top, bottom] = [Math.floor(y), Math.ceil(y + height)].map((edge) => clamp(edge, 0, copy.height));
    for (let row = top; row < bottom; row++) pixels.fill(0, row * copy.width + left, row * copy.width + right);
  }
  return copy;
}

/** How a frame differs from its golden, outside the ignored regions and beyond the tolerance of a channel. */
export function differenceUnder({ ignore, tolerance }: GoldenRules, golden: Bitmap, actual: Bitmap): Difference {
  return difference(blankRegions(golden, ignore), blankRegions(actual, ignore), tolerance.channel);
}
