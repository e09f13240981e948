import type { Texture } from "../../../lib/atlas/texture.ts";
import { clamp } from "../../../lib/base/numbers.ts";
import type { Matrix } from "../../../lib/geometry/matrix.ts";
import type { Point } from "../../../lib/geometry/point.ts";
import type { Size } from "../../../lib/geometry/rectangle.ts";
import { type Bitmap, pixelsOf } from "../../../lib/image/bitmap.ts";
import type { Color } from "../../../lib/image/color.ts";
import { blend, over255 } from "../../../lib/render/blend.ts";
import { type Run, scan } from "./scan.ts";

interface Edges {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** A texture, ready to read: its pixel (u, v) is `pixels[origin + u·across + v·down]`, inside the four edges. */
interface Source extends Edges {
  pixels: Int32Array;
  origin: number;
  across: number;
  down: number;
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

/** How a sprite is drawn, besides where. */
interface Paint {
  opacity: number;
  tint: Color;
  /** What a pixel's centre must lie in. Without this, a smooth sprite fades out past its edges. */
  edges?: Edges;
  /** The last column and line that bilinear sampling reads, if it stops at the sprite's edges. */
  last?: Point;
}

const NO_TINT = -1;

function covers({ left, top, right, bottom }: Edges, u: number, v: number): boolean {
  return u >= left && u < right && v >= top && v < bottom;
}

/** A run is a straight line, so if both of its ends are inside the edges, all of it is. */
function trim(run: Run, edges: Edges): void {
  const { u, v, du, dv } = run;
  while (run.from < run.to && !covers(edges, u + du * run.from, v + dv * run.from)) run.from++;
  while (run.from < run.to && !covers(edges, u + du * (run.to - 1), v + dv * (run.to - 1))) run.to--;
}

function tinted(color: Color, tint: Color): Color {
  if (tint === NO_TINT) return color;
  let result = 0;
  for (let shift = 0; shift < 24; shift += 8) {
    result |= over255((color >> shift & 255) * (tint >> shift & 255)) << shift;
  }
  return result;
}

function drawNearest(stage: Int32Array, source: Source, { row, from, to, u, v, du, dv }: Run, paint: Paint): void {
  const { pixels, origin, across, down } = source;
  const { opacity, tint } = paint;
  for (let x = from, i = row + from | 0; x < to; x++, i++) {
    const color = pixels[origin + Math.imul(u + du * x, across) + Math.imul(v + dv * x, down) | 0];
    const alpha = over255(Math.imul(color >>> 24, opacity));
    if (alpha) stage[i] = blend(stage[i], tinted(color, tint), alpha);
  }
}

function pixelAt(source: Source, u: number, v: number, last?: Point): number {
  if (last) [u, v] = [clamp(u, 0, last.x), clamp(v, 0, last.y)];
  return covers(source, u, v) ? source.pixels[source.origin + u * source.across + v * source.down] : 0;
}

/** Mixes the four nearest pixels in 256ths, each weighted by its alpha too. Beyond the edges all is transparent. */
function drawBilinear(stage: Int32Array, source: Source, { row, from, to, u, v, du, dv }: Run, paint: Paint): void {
  const { opacity, tint, last } = paint;
  for (let x = from; x < to; x++) {
    const column = Math.floor((u + du * x) * 256 - 127.5);
    const line = Math.floor((v + dv * x) * 256 - 127.5);
    const rightward = column & 255;
    const downward = line & 255;
    const p0 = pixelAt(source, column >> 8, line >> 8, last);
    const p1 = pixelAt(source, (column >> 8) + 1, line >> 8, last);
    const p2 = pixelAt(source, column >> 8, (line >> 8) + 1, last);
    const p3 = pixelAt(source, (column >> 8) + 1, (line >> 8) + 1, last);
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
    stage[row + x] = blend(stage[row + x], tinted(color, tint), alpha);
  }
}

/**
 * Draws a sprite. `matrix` takes its untrimmed pixels to the stage, and `opacity` is from 0 to 255. As a `tile` it shows
 * only that much, with hard edges.
 */
export function drawTexture(
  stage: Bitmap,
  texture: Texture,
  matrix: Matrix,
  opacity: number,
  smooth: boolean,
  tint: Color = NO_TINT,
  tile?: Size,
): void {
  const [pixels, source] = [pixelsOf(stage), sourceOf(texture)];
  const reach = smooth ? 0.5 : 0;
  const { left, top, right, bottom } = source;
  const area = { x: left - reach, y: top - reach, width: right - left + 2 * reach, height: bottom - top + 2 * reach };
  const { width, height } = tile ?? texture;
  const paint: Paint = { opacity, tint };
  if (!smooth) paint.edges = { left, top, right: Math.min(right, width), bottom: Math.min(bottom, height) };
  else if (tile) {
    paint.edges = { left: 0, top: 0, right: width, bottom: height };
    paint.last = { x: texture.width - 1, y: texture.height - 1 };
  }
  const draw = smooth ? drawBilinear : drawNearest;
  scan(stage, matrix, area, (run) => {
    if (paint.edges) trim(run, paint.edges);
    draw(pixels, source, run, paint);
  });
}
