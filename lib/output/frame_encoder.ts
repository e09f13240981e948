import { EFFORTS, encodePng } from "../image/encode_png.ts";
import type { Moment, Scene } from "../scene/scene.ts";
import { Preview } from "./preview.ts";
import type { FrameOutput, Job } from "./produce_frames.ts";

/** Returns the function that draws a frame, and makes what is wanted of its pixels. */
export async function frameEncoder(
  scene: Scene,
  { textures, guides, wanted }: Job,
): Promise<(frame: number, moment: Moment) => FrameOutput> {
  const preview = new Preview({ scene, textures }, wanted.scale, guides);
  const hasher = wanted.hash && new (await import("./frame_hasher.ts")).FrameHasher(wanted.hash);
  let png: Uint8Array | undefined;
  let hash: string | undefined;
  return (frame, moment) => {
    const keep = typeof wanted.bitmap === "object" ? wanted.bitmap.has(frame) : wanted.bitmap;
    if (!keep && !wanted.png && !hasher) return { frame };
    const picture = preview.draw(frame, moment);
    if (preview.unchangedRows < picture.height) {
      png = wanted.png ? encodePng(picture, EFFORTS.frame) : undefined;
      hash = hasher?.hash(picture, preview.unchangedRows);
    }
    return { frame, hash, png: png?.slice(), bitmap: keep ? { ...picture, data: picture.data.slice() } : undefined };
  };
}
