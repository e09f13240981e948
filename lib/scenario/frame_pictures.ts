import { digest } from "../base/digest.ts";
import { borrow } from "../base/spare_memory.ts";
import { createBitmap } from "../image/bitmap.ts";
import { encodePng, LEVELS } from "../image/encode_png.ts";
import { frameView } from "./frame_view.ts";
import type { FrameOutput, Wanted } from "./frames_task.ts";
import { blankRegions, HASH_DIGITS } from "./golden/rules.ts";
import type { Scene } from "./scene.ts";

/** Returns the function that draws a frame, and makes what is wanted of its pixels. */
export function picturesOf(scene: Scene, wanted: Wanted): (frame: number) => Promise<FrameOutput> {
  const canvas = wanted.bitmap ? undefined : createBitmap(scene.width, scene.height);
  return async (frame) => {
    const picture = frameView(scene, scene.momentAt(frame), wanted, canvas);
    return {
      frame,
      png: wanted.png ? encodePng(picture, LEVELS.frame, borrow) : undefined,
      bitmap: wanted.bitmap ? picture : undefined,
      hash: wanted.hash && await digest(blankRegions(picture, wanted.hash).data, HASH_DIGITS),
    };
  };
}
