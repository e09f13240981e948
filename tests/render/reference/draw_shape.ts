import { invert, type Matrix } from "../../../lib/geometry/matrix.ts";
import type { Size } from "../../../lib/geometry/rectangle.ts";
import { type Bitmap, pixelsOf } from "../../../lib/image/bitmap.ts";
import type { Color } from "../../../lib/image/color.ts";
import { blend, over255 } from "../../../lib/render/blend.ts";
import { scan } from "./scan.ts";

/** A filled rectangle, or the circle or ellipse inside one. */
export interface Figure extends Size {
  shape: "rect" | "circle";
  fill: Color;
}

/** Where a smooth edge is sampled along each axis of a pixel, from its centre. */
const SAMPLES = [-3 / 8, -1 / 8, 1 / 8, 3 / 8];

function covers({ shape, width, height }: Figure, u: number, v: number): boolean {
  if (shape === "rect") return u >= 0 && u < width && v >= 0 && v < height;
  const x = 2 * u / width - 1;
  const y = 2 * v / height - 1;
  return x * x + y * y <= 1;
}

/** How many of a pixel's 16 samples the figure covers. */
function coverage(figure: Figure, { a, b, c, d }: Matrix, u: number, v: number): number {
  let count = 0;
  for (const y of SAMPLES) for (const x of SAMPLES) if (covers(figure, u + a * x + c * y, v + b * x + d * y)) count++;
  return count;
}

/** Draws a figure: each pixel whose centre it covers or, if `smooth`, as much of each as it covers. */
export function drawShape(stage: Bitmap, figure: Figure, matrix: Matrix, opacity: number, smooth: boolean): void {
  const inverse = invert(matrix);
  if (!inverse) return;
  const pixels = pixelsOf(stage);
  const full = over255((figure.fill >>> 24) * opacity);
  const reachU = smooth ? Math.abs(inverse.a) + Math.abs(inverse.c) : 0;
  const reachV = smooth ? Math.abs(inverse.b) + Math.abs(inverse.d) : 0;
  const area = { x: -reachU, y: -reachV, width: figure.width + 2 * reachU, height: figure.height + 2 * reachV };
  scan(stage, matrix, area, ({ row, from, to, u, v, du, dv }) => {
    for (let x = from; x < to; x++) {
      const alpha = smooth
        ? full * coverage(figure, inverse, u + du * x, v + dv * x) + 8 >> 4
        : covers(figure, u + du * x, v + dv * x)
        ? full
        : 0;
      if (alpha) pixels[row + x] = blend(pixels[row + x], figure.fill, alpha);
    }
  });
}
