import type { Point } from "../geometry/point.ts";
import type { Size } from "../geometry/rectangle.ts";
import { type Bitmap, copyArea, createBitmap, pixelsOf, type RowCopy } from "./bitmap.ts";

/** A frame as GIF, APNG and WebP store it: a picture to lay on what the frames before it left. */
export interface Patch extends Point {
  bitmap: Bitmap;
  /** In ms. */
  duration: number;
  /** Whether what is under it shows through its transparent pixels. */
  blends: boolean;
  /** What becomes of its rectangle before the next frame. */
  after: "keep" | "clear" | "restore";
}

/** A whole picture of an animation. */
export interface TimedFrame {
  bitmap: Bitmap;
  /** In ms. */
  duration: number;
}

const over: RowCopy = (from, i, to, o, count) => {
  for (const end = i + count; i < end; i++, o++) {
    const [top, under] = [from[i], to[o]];
    const [cover, rest] = [top >>> 24, (under >>> 24) * (255 - (top >>> 24)) / 255];
    if (!cover) continue;
    const mixed = (shift: number) =>
      Math.round(((top >> shift & 255) * cover + (under >> shift & 255) * rest) / (cover + rest)) << shift;
    to[o] = rest ? mixed(0) | mixed(8) | mixed(16) | Math.round(cover + rest) << 24 : top;
  }
};

/** Lays each patch in turn on a transparent canvas. What reaches past its edges is cut off. */
export function* composed(size: Size, patches: Iterable<Patch>): Generator<TimedFrame> {
  let canvas = createBitmap(size.width, size.height);
  for (const { x, y, bitmap, duration, blends, after } of patches) {
    const [width, height] = [Math.min(bitmap.width, size.width - x), Math.min(bitmap.height, size.height - y)];
    const area = { x: 0, y: 0, width, height };
    const shown = { ...canvas, data: canvas.data.slice() };
    copyArea(bitmap, area, shown, x, y, blends ? over : undefined);
    if (after !== "restore") canvas = { ...shown, data: shown.data.slice() };
    for (let row = y; after === "clear" && width > 0 && row < y + height; row++) {
      pixelsOf(canvas).fill(0, row * size.width + x, row * size.width + x + width);
    }
    yield { bitmap: shown, duration };
  }
}
