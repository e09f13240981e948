import type { Point } from "../geometry/point.ts";
import type { Rectangle, Size } from "../geometry/rectangle.ts";
import { type Bitmap, crop, visibleBounds } from "../image/bitmap.ts";

/** A sprite as it lies in an atlas. Its own size is that before trimming. It is plain data, so it can go to a worker. */
export interface Texture extends Size {
  sheet: Bitmap;
  /** Its stored pixels on the sheet. The size is that before any turn. */
  frame: Rectangle;
  /** Whether they are stored turned 90° clockwise. */
  rotated: boolean;
  /** Where they lie in the untrimmed sprite. */
  offset: Point;
  /** The point to hold it by, as fractions of its size. */
  pivot?: Point;
}

/** A texture of a whole picture. */
export function textureOf(sheet: Bitmap): Texture {
  const { width, height } = sheet;
  return { width, height, sheet, frame: { x: 0, y: 0, width, height }, rotated: false, offset: { x: 0, y: 0 } };
}

/** The same, keeping only the part that can be seen, in memory of its own. */
export function trimmedTexture(picture: Bitmap): Texture {
  const area = visibleBounds(picture) ?? { x: 0, y: 0, width: 1, height: 1 };
  const { width, height } = picture;
  return { ...textureOf(crop(picture, area)), width, height, offset: { x: area.x, y: area.y } };
}
