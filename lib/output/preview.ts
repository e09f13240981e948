import { InputError } from "../base/errors.ts";
import type { Size } from "../geometry/rectangle.ts";
import type { Bitmap } from "../image/bitmap.ts";
import { enlarge } from "../image/remap.ts";
import { Compositor } from "../render/compositor.ts";
import { paintMarks } from "../render/marks.ts";
import type { SceneWithArt } from "../scenario/build_scene.ts";
import { MAX_STAGE } from "../scenario/schema.ts";
import { drawList } from "../scene/draw_list.ts";
import type { Moment } from "../scene/scene.ts";
import { type Guide, guidesOf, overlayMarks } from "./overlay.ts";

/** Ways to look at a frame. Goldens use neither. */
export interface ViewOptions {
  /** Makes each pixel a square of this many pixels a side. */
  scale?: number;
  /** Draws paths, handles, boxes and trails on it. */
  overlay?: boolean;
}

/** Refuses a scale that is not whole, or that makes a frame larger than any stage. */
export function checkView({ width, height }: Size, { scale = 1 }: ViewOptions): void {
  const most = Math.floor(MAX_STAGE / Math.max(width, height));
  if (Number.isInteger(scale) && scale >= 1 && scale <= most) return;
  throw new InputError(
    `Cannot scale by ${scale}: expected a whole number from 1 to ${most}, as a frame is at most 8,192 px a side`,
  );
}

/** Draws a scene's frames: as they are, or enlarged and with the overlay. */
export class Preview {
  readonly #compositor: Compositor;

  /** With `guides` it draws the overlay. */
  constructor(readonly art: Omit<SceneWithArt, "writtenPaths">, readonly scale = 1, readonly guides?: Guide[]) {
    this.#compositor = new Compositor(art.scene, art.textures);
  }

  static of(art: SceneWithArt, { scale, overlay }: ViewOptions): Preview {
    return new Preview(art, scale, overlay ? guidesOf(art) : undefined);
  }

  /** How many rows at the top of the last picture are known to be those of the one before. */
  get unchangedRows(): number {
    return this.guides ? 0 : this.#compositor.unchangedRows * this.scale;
  }

  /** A frame's picture, which is good until the next call. Pass its moment if that is at hand. */
  draw(frame: number, moment: Moment = this.art.scene.momentAt(this.art.scene.timeOf(frame))): Bitmap {
    const { art: { scene }, scale, guides } = this;
    const picture = enlarge(this.#compositor.draw(drawList(scene, moment)), scale);
    if (!guides) return picture;
    return paintMarks({ ...picture, data: picture.data.slice() }, overlayMarks(scene, frame, moment, scale, guides));
  }
}
