import type { Point } from "../geometry/point.ts";
import type { Size } from "../geometry/rectangle.ts";
import { type Bitmap, copyArea, createBitmap } from "./bitmap.ts";

/** A picture made of others, on a transparent ground. A sheet is encoded from one band by band, and never exists whole. */
export interface Mosaic extends Size {
  tiles: (Point & { bitmap: Bitmap })[];
}

/** Paints the rows of a mosaic from `top` on into a transparent picture of the same width. */
export function paintRows({ tiles }: Mosaic, top: number, target: Bitmap): Bitmap {
  for (const { bitmap, x, y } of tiles) {
    const first = Math.max(top, y);
    const height = Math.min(top + target.height, y + bitmap.height) - first;
    if (height > 0) copyArea(bitmap, { x: 0, y: first - y, width: bitmap.width, height }, target, x, first - top);
  }
  return target;
}

/** The whole of a mosaic. */
export function flatten(mosaic: Mosaic): Bitmap {
  return paintRows(mosaic, 0, createBitmap(mosaic.width, mosaic.height));
}
