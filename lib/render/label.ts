import type { Point } from "../geometry/point.ts";
import { type Bitmap, pixelsOf } from "../image/bitmap.ts";
import type { Color } from "../image/color.ts";

/** Glyphs of 3 by 5 dots: an octal digit for each row. Labels are numbers, so this is all the type that is needed. */
const GLYPHS: Record<string, string> = {
  0: "75557",
  1: "26227",
  2: "71747",
  3: "71317",
  4: "55711",
  5: "74717",
  6: "74757",
  7: "71122",
  8: "75757",
  9: "75717",
  ".": "00002",
  "P": "75744",
  "s": "03636",
};

const DOT = 2;

/** The height of a label, in pixels. */
export const LABEL_HEIGHT = 5 * DOT;

/** Writes digits in an opaque colour, with their top left corner at a point. What has no glyph is a space. */
export function drawLabel(canvas: Bitmap, text: string, at: Point, fill: Color): void {
  const [left, top] = [Math.ceil(at.x - 0.5), Math.ceil(at.y - 0.5)];
  const pixels = pixelsOf(canvas);
  for (let y = Math.max(0, top); y < Math.min(canvas.height, top + LABEL_HEIGHT); y++) {
    for (let x = Math.max(0, left); x < Math.min(canvas.width, left + 4 * DOT * text.length); x++) {
      const [column, row] = [Math.floor((x - left) / DOT), Math.floor((y - top) / DOT)];
      if (Number(GLYPHS[text[column >> 2]]?.[row]) & 4 >> column % 4) pixels[y * canvas.width + x] = fill;
    }
  }
}
