import type { Texture } from "../atlas/texture.ts";
import { type Bitmap, pixelsOf } from "../image/bitmap.ts";
import type { Color } from "../image/color.ts";
import type { Draw } from "../scene/draw.ts";
import { drawShape } from "./draw_shape.ts";
import { drawTexture } from "./draw_texture.ts";

/** `0xRRGGBB` as an opaque pixel. */
function pixelOf(rgb: number): Color {
  return rgb >> 16 | rgb & 0xff00 | (rgb & 255) << 16 | 255 << 24;
}

/** Turns draw lists into pixels. It runs in a browser too. */
export class Compositor {
  /** `textures` holds every sprite that a draw list may name. */
  constructor(
    readonly stage: { width: number; height: number; background: Color },
    readonly textures: ReadonlyMap<string, Texture>,
  ) {}

  #canvas?: Bitmap;

  /** The picture of a draw list. It is good until the next call, and must not be changed. */
  draw(draws: readonly Draw[]): Bitmap {
    const { width, height, background } = this.stage;
    const canvas = this.#canvas ??= { width, height, data: new Uint8Array(4 * width * height) };
    pixelsOf(canvas).fill(background);
    for (const draw of draws) {
      const { sprite, shape, width, height, matrix, smooth } = draw;
      const [opacity, tint] = [Math.round(draw.alpha * 255), pixelOf(draw.tint)];
      if (shape) drawShape(canvas, { shape, width, height, fill: tint }, matrix, opacity, smooth);
      else {drawTexture(
          canvas,
          this.textures.get(sprite!)!,
          matrix,
          opacity,
          smooth,
          tint,
          draw.tile ? draw : undefined,
        );}
    }
    return canvas;
  }
}
