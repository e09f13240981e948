import { InputError } from "../base/errors.ts";
import type { Bitmap } from "../image/bitmap.ts";
import { enlarge } from "../image/remap.ts";
import { paintMarks } from "../render/marks.ts";
import { MAX_STAGE } from "../scenario/schema.ts";
import { drawList } from "../scene/draw_list.ts";
import { Compositor } from "../render/compositor.ts";
import type { Moment, Scene } from "../scene/scene.ts";
import { overlayMarks } from "./overlay.ts";

/** A frame for people to look at. `canvas` may be that of an earlier frame. */
export function frameView(scene: Scene, moment: Moment, { scale = 1, overlay }: ViewOptions): Bitmap {
  const picture = enlarge(new Compositor(scene, scene.textures).draw(drawList(scene, moment.actors)), scale);
  return overlay ? paintMarks(picture, overlayMarks(scene, moment, scale)) : picture;
}

/** Ways to look at a frame. Goldens use neither. */
export interface ViewOptions {
  /** Makes each pixel a square of this many pixels a side. */
  scale?: number;
  /** Draws paths, handles, boxes and trails on it. */
  overlay?: boolean;
}

/** Refuses a scale that is not whole, or that makes a frame larger than any stage. */
export function checkView({ width, height }: Scene, { scale = 1 }: ViewOptions): void {
  const most = Math.floor(MAX_STAGE / Math.max(width, height));
  if (Number.isInteger(scale) && scale >= 1 && scale <= most) return;
  throw new InputError(
    `Cannot scale by ${scale}: expected a whole number from 1 to ${most}, as a frame is at most 8,192 px a side`,
  );
}
