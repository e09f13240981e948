// The outputs that hold many frames in one picture file.
import { rounded } from "../base/numbers.ts";
import type { AnimationWriter, Sink } from "../image/animation.ts";
import { ApngWriter } from "../image/apng_writer.ts";
import { encodePng } from "../image/encode_png.ts";
import { GifWriter } from "../image/gif_writer.ts";
import { ContactSheet } from "../render/contact_sheet.ts";
import type { FrameSelection } from "./frame_selection.ts";
import { frameView } from "./preview.ts";
import type { Scene } from "../scene/scene.ts";
import type { ViewOptions } from "./preview.ts";

/** How many frames a contact sheet shows, unless they are chosen. */
const SHEET_FRAMES = 12;

/** A PNG of the chosen frames side by side, or of a few that are evenly spaced. */
export function contactSheet(scene: Scene, chosen: FrameSelection | undefined, view: ViewOptions): Uint8Array {
  const count = chosen?.count ?? Math.min(SHEET_FRAMES, scene.frameCount);
  const { scale = 1 } = view;
  const sheet = new ContactSheet({ width: scene.width * scale, height: scene.height * scale }, count);
  for (
    const frame of chosen ??
      Array.from({ length: count }, (_, i) => Math.round(i * (scene.frameCount - 1) / (count - 1 || 1)))
  ) {
    sheet.add(
      frameView(scene, scene.momentAt(frame), view),
      `${frame}  ${rounded(Math.round(scene.timeOf(frame) / 10) / 100)}s`,
    );
  }
  return encodePng(sheet.bitmap);
}

/** The writer for the kind of animation that a path names. */
export function animationWriter(path: string, sink: Sink, scene: Scene, frames: number): AnimationWriter {
  return /\.gif$/i.test(path) ? new GifWriter(sink, scene.fps) : new ApngWriter(sink, frames, scene.fps);
}
