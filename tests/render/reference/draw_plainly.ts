// The definition of Flipbook's pixels: one draw after another, a pixel at a time. Goldens in the wild hold hashes of
// what these loops give, so they never change, and the compositor must equal them.
import { createBitmap, pixelsOf } from "../../../lib/image/bitmap.ts";
import { drawShape } from "./draw_shape.ts";
import { drawTexture } from "./draw_texture.ts";

/** The picture of a draw list. */
export function drawPlainly(stage, textures, draws) {
  const canvas = createBitmap(stage.width, stage.height);
  pixelsOf(canvas).fill(stage.background);
  for (const draw of draws) {
    const { sprite, shape, width, height, matrix, smooth, tint } = draw;
    const opacity = Math.round(draw.alpha * 255);
    const fill = tint >> 16 | tint & 0xff00 | (tint & 255) << 16 | 255 << 24;
    if (shape) drawShape(canvas, { shape, width, height, fill }, matrix, opacity, smooth);
    else drawTexture(canvas, textures.get(sprite), matrix, opacity, smooth, fill, draw.tile ? draw : undefined);
  }
  return canvas;
}
