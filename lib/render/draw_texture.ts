import type { Matrix } from "../geometry/matrix.ts";
import { type Bitmap, pixelsOf } from "../image/bitmap.ts";
import { blend, over255 } from "./blend.ts";
import { type Run, scan } from "./scan.ts";
import type { Texture } from "./texture.ts";

/** A texture, ready to read: its pixel (u, v) is `pixels[origin + u·across + v·down]`, inside the four edges. */
interface Source {
  pixels: Int32Array;
  origin: number;
  across: number;
  down: number;
  left: number;
  top: number;
  right: number;
  bottom: number;
}

function sourceOf({ sheet, frame, rotated, offset: { x: left, y: top } }: Texture): Source {
  const across = rotated ? sheet.width : 1;
  const down = rotated ? -1 : sheet.width;
  const corner = frame.y * sheet.width + frame.x + (rotated ? frame.height - 1 : 0);
  const origin = corner - left * across - top * down;
  return {
    pixels: pixelsOf(sheet),
    origin,
    across,
    down,
    left,
    top,
    right: left + frame.width,
    bottom: top + frame.height,
  };
}

function covers({ left, top, right, bottom }: Source, u: number, v: number): boolean {
  return u >= left && u < right && v >= top && v < bottom;
}

function drawNearest(stage: Int32Array, source: Source, { row, from, to, u, v, du, dv }: Run, opacity: number): void {
  // A run is a straight line, so if both of its ends are on the sprite, all of it is.
  while (from < to && !covers(source, u + du * from, v + dv * from)) from++;
  while (from < to && !covers(source, u + du * (to - 1), v + dv * (to - 1))) to--;
  const { pixels, origin, across, down } = source;
  for (let x = from, i = row + from | 0; x < to; x++, i++) {
    const color = pixels[origin + Math.imul(u + du * x, across) + Math.imul(v + dv * x, down) | 0];
    const alpha = over255(Math.imul(color >>> 24, opacity));
    if (alpha) stage[i] = blend(stage[i], color, alpha);
  }
}

function pixelAt(source: Source, u: number, v: number): number {
  return covers(source, u, v) ? source.pixels[source.origin + u * source.across + v * source.down] : 0;
}

/** Mixes the four nearest pixels in 256ths, each weighted by its alpha too. Beyond the edges all is transparent. */
function drawBilinear(stage: Int32Array, source: Source, { row, from, to, u, v, du, dv }: Run, opacity: number): void {
  for (let x = from; x < to; x++) {
    const column = Math.floor((u + du * x) * 256 - 127.5);
    const line = Math.floor((v + dv * x) * 256 - 127.5);
    const rightward = column & 255;
    const downward = line & 255;
    const p0 = pixelAt(source, column >> 8, line >> 8);
    const p1 = pixelAt(source, (column >> 8) + 1, line >> 8);
    const p2 = pixelAt(source, column >> 8, (line >> 8) + 1);
    const p3 = pixelAt(source, (column >> 8) + 1, (line >> 8) + 1);
    const w0 = (256 - rightward) * (256 - downward) * (p0 >>> 24);
    const w1 = rightward * (256 - downward) * (p1 >>> 24);
    const w2 = (256 - rightward) * downward * (p2 >>> 24);
    const w3 = rightward * downward * (p3 >>> 24);
    const total = w0 + w1 + w2 + w3;
    const alpha = over255((total + 0x8000 >> 16) * opacity);
    if (!alpha) continue;
    let color = 0;
    for (let shift = 0; shift < 24; shift += 8) {
      const sum = w0 * (p0 >> shift & 255) + w1 * (p1 >> shift & 255) + w2 * (p2 >> shift & 255) +
        w3 * (p3 >> shift & 255);
      color |= (sum + (total >> 1)) / total << shift;
    }
    stage[row + x] = blend(stage[row + x], color, alpha);
  }
}

/** Draws a sprite. `matrix` takes its untrimmed pixels to the stage, and `opacity` is from 0 to 255. */
export function drawTexture(stage: Bitmap, texture: Texture, matrix: Matrix, opacity: number, smooth: boolean): void {
  const [pixels, source] = [pixelsOf(stage), sourceOf(texture)];
  const reach = smooth ? 0.5 : 0;
  const { left, top, right, bottom } = source;
  const area = { x: left - reach, y: top - reach, width: right - left + 2 * reach, height: bottom - top + 2 * reach };
  const draw = smooth ? drawBilinear : drawNearest;
  scan(stage, matrix, area, (run) => draw(pixels, source, run, opacity));
}
