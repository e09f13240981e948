import { scaleAndMove } from "../geometry/matrix.ts";
import type { Point } from "../geometry/point.ts";
import type { Bitmap } from "../image/bitmap.ts";
import type { Color } from "../image/color.ts";
import { drawShape } from "./draw_shape.ts";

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

/** Writes digits, with their top left corner at a point. What has no glyph is a space. */
export function drawLabel(canvas: Bitmap, text: string, at: Point, fill: Color): void {
  const dot = { shape: "rect", width: DOT, height: DOT, fill } as const;
  [...text].forEach((letter, i) =>
    [...GLYPHS[letter] ?? ""].forEach((row, y) => {
      for (let x = 0; x < 3; x++) {
        if (Number(row) & 4 >> x) {
          drawShape(canvas, dot, scaleAndMove(1, 1, at.x + (4 * i + x) * DOT, at.y + y * DOT), 255, false);
        }
      }
    })
  );
}
