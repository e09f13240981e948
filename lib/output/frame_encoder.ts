import type { Bitmap } from "../image/bitmap.ts";
import { EFFORTS, encodePng } from "../image/encode_png.ts";
import { Compositor } from "../render/compositor.ts";
import type { Draw } from "../scene/draw.ts";
import { drawList } from "../scene/draw_list.ts";
import type { Moment, Scene } from "../scene/scene.ts";
import type { Region } from "./frame_hash.ts";
import { Preview } from "./preview.ts";
import type { FrameOutput, Job, Wanted } from "./produce_frames.ts";

/** Draws a frame, and adds what is wanted of its pixels to its output: at once, or by the time of one that `isLast`. */
export type FrameEncoder = (output: FrameOutput, moment: Moment, isLast: boolean) => void;

const keeps = ({ bitmap }: Wanted, frame: number): boolean => typeof bitmap === "object" ? bitmap.has(frame) : !!bitmap;
const copyOf = (picture: Bitmap): Bitmap => ({ ...picture, data: picture.data.slice() });

function pictureEncoder(scene: Scene, { textures, guides, wanted }: Job): FrameEncoder {
  const preview = new Preview({ scene, textures }, wanted.scale, guides);
  let png: Uint8Array | undefined;
  return (output, moment) => {
    if (!wanted.png && !keeps(wanted, output.frame)) return;
    const picture = preview.draw(output.frame, moment);
    if (wanted.png && preview.unchangedRows < picture.height) png = encodePng(picture, EFFORTS.frame);
    output.png = png?.slice();
    if (keeps(wanted, output.frame)) output.bitmap = copyOf(picture);
  };
}

async function hashEncoder(scene: Scene, { textures, wanted }: Job, ignored: readonly Region[]): Promise<FrameEncoder> {
  const compositor = new Compositor(scene, textures);
  const hasher = new (await import("./frame_hasher.ts")).FrameHasher(compositor, ignored);
  const [outputs, lists]: [FrameOutput[], Draw[][]] = [[], []];
  return (output, moment, isLast) => {
    outputs.push(output);
    lists.push(drawList(scene, moment));
    // Only a batch's last frame is ever whole.
    const isKept = keeps(wanted, output.frame);
    if (!isLast && !isKept && !compositor.isFullBatch(lists)) return;
    const batch = outputs.splice(0);
    hasher.hashes(lists.splice(0)).forEach((hash, i) => batch[i].hash = hash);
    if (isKept) output.bitmap = copyOf(compositor.picture);
  };
}

/** The encoder for what a job wants. */
export async function frameEncoder(scene: Scene, job: Job): Promise<FrameEncoder> {
  return job.wanted.hash ? await hashEncoder(scene, job, job.wanted.hash) : pictureEncoder(scene, job);
}
