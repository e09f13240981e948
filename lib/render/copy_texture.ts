import type { Texture } from "../atlas/texture.ts";
import { clamp } from "../base/numbers.ts";
import { type Bitmap, clearingHidden, copyArea, createBitmap, pixelsOf } from "../image/bitmap.ts";

/** Copies a texture's stored pixels as the kernels read them: upright, and inside a border that is one pixel wide. */
export function copyTexture({ sheet, frame, rotated }: Texture, copy: Bitmap): void {
  if (!rotated) return copyArea(sheet, frame, copy, 1, 1);
  const [from, to] = [pixelsOf(sheet), pixelsOf(copy)];
  for (let v = 0; v < frame.height; v++) {
    const column = frame.y * sheet.width + frame.x + frame.height - 1 - v;
    for (let u = 0; u < frame.width; u++) to[(v + 1) * copy.width + u + 1] = from[column + u * sheet.width];
  }
}

/** In such a copy, makes what lies outside the untrimmed sprite repeat its edges, so that a smooth tile does not fade there. */
export function repeatEdges({ width, height, offset }: Texture, copy: Bitmap): void {
  const pixels = pixelsOf(copy);
  const [left, top] = [1 - offset.x, 1 - offset.y];
  for (let y = 0; y < copy.height; y++) {
    const row = clamp(clamp(y, top, top + height - 1), 0, copy.height - 1);
    for (let x = 0; x < copy.width; x++) {
      const column = clamp(clamp(x, left, left + width - 1), 0, copy.width - 1);
      pixels[y * copy.width + x] = pixels[row * copy.width + column];
    }
  }
}

/** A texture's sprite, untrimmed and upright. */
export function pictureOf(texture: Texture): Bitmap {
  const { frame, offset: { x, y } } = texture;
  const [copy, picture] = [
    createBitmap(frame.width + 2, frame.height + 2),
    createBitmap(texture.width, texture.height),
  ];
  copyTexture(texture, copy);
  // A frame may overhang its sprite.
  const [left, top] = [Math.max(0, x), Math.max(0, y)];
  const width = Math.min(picture.width, x + frame.width) - left;
  const height = Math.min(picture.height, y + frame.height) - top;
  copyArea(copy, { x: 1 + left - x, y: 1 + top - y, width, height }, picture, left, top, clearingHidden);
  return picture;
}
