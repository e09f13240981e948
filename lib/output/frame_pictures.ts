import { digest } from "../base/digest.ts";
import { encodePng, LEVELS } from "../image/encode_png.ts";
import { frameView } from "./preview.ts";
import type { FrameOutput, Wanted } from "./produce_frames.ts";
import { blankRegions, HASH_DIGITS } from "../check/golden/rules.ts";
import type { Scene } from "../scene/scene.ts";

/** Returns the function that draws a frame, and makes what is wanted of its pixels. */
export function picturesOf(scene: Scene, wanted: Wanted): (frame: number) => Promise<FrameOutput> {
  return async (frame) => {
    const picture = frameView(scene, scene.momentAt(frame), wanted);
    return {
      frame,
      png: wanted.png ? encodePng(picture, LEVELS.frame) : undefined,
      bitmap: wanted.bitmap ? picture : undefined,
      hash: wanted.hash && await digest(blankRegions(picture, wanted.hash).data, HASH_DIGITS),
    };
  };
}
