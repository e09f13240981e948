import { digest } from "../base/digest.ts";
import { encodePng, LEVELS } from "../image/encode_png.ts";
import type { Moment, Scene } from "../scene/scene.ts";
import { blankRegions, HASH_DIGITS } from "./frame_hash.ts";
import { Preview } from "./preview.ts";
import type { FrameOutput, Job } from "./produce_frames.ts";

/** Returns the function that draws a frame, and makes what is wanted of its pixels. */
export function frameEncoder(
  scene: Scene,
  { textures, guides, wanted }: Job,
): (frame: number, moment: Moment) => Promise<FrameOutput> {
  const preview = new Preview({ scene, textures }, wanted.scale, guides);
  return async (frame, moment) => {
    const picture = preview.draw(frame, moment);
    return {
      frame,
      png: wanted.png ? encodePng(picture, LEVELS.frame) : undefined,
      bitmap: wanted.bitmap ? { ...picture, data: picture.data.slice() } : undefined,
      hash: wanted.hash && await digest(blankRegions(picture, wanted.hash).data, HASH_DIGITS),
    };
  };
}
