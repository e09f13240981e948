import type { Bitmap } from "../../image/bitmap.ts";
import { type Difference, difference } from "../../image/difference.ts";
import { blankRegions, type Region } from "../../output/frame_hash.ts";
import type { JsonLocation } from "../../scenario/json_location.ts";
import type { CheckedJson } from "../../scenario/schema.ts";

/** What a scenario's goldens keep, and what may differ from them. */
export interface GoldenRules {
  /** The frames that are kept as pictures, in order. */
  kept: number[];
  tolerance: { channel: number; pixels: number; trace: number };
  ignore: readonly Region[];
  /** Whether they keep the whole trace, and copies of the art. */
  trace: boolean;
  art: boolean;
}

/** Which pixels count as differing: those outside some regions, with a channel that is further off than this. */
export interface PixelRules {
  ignore: readonly Region[];
  channel: number;
}

/** Reads a scenario's `golden`. */
export function goldenRules(
  { frames, tolerance = 0, ignore = [], trace = false, art = true }: CheckedJson["golden"] = {},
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
  return { kept: [...new Set(listed)].sort((a, b) => a - b), tolerance: allowed, ignore, trace, art };
}

/** How a frame differs from its golden, outside the ignored regions and beyond the tolerance of a channel. */
export function differenceUnder({ ignore, channel }: PixelRules, golden: Bitmap, actual: Bitmap): Difference {
  return difference(blankRegions(golden, ignore), blankRegions(actual, ignore), channel);
}
