import type { Rectangle } from "../geometry/rectangle.ts";
import { type Bitmap, pixelsOf } from "./bitmap.ts";

/** Writes an animation that loops for ever, a frame at a time. */
export interface AnimationWriter {
  /** It may keep the picture until the next call, so do not change it. */
  add(frame: Bitmap): void;
  finish(): void;
}

/** Takes the next bytes of a file. They are good only until it returns. */
export type Sink = (bytes: Uint8Array) => void;

/**
 * A writer keeps one frame in this many, so that none lasts less than `shortest` ms. Browsers stretch a shorter delay to
 * a tenth of a second.
 */
export function strideFor(fps: number, shortest: number): number {
  return Math.ceil(fps * shortest / 1000);
}

/** The smallest rectangle in which a frame differs from the one before it. It is never empty. */
export function changedArea(before: Bitmap | undefined, after: Bitmap): Rectangle {
  const { width, height } = after;
  if (!before) return { x: 0, y: 0, width, height };
  const [old, now] = [pixelsOf(before), pixelsOf(after)];
  let [left, right, top, bottom] = [width, 0, height, 0];
  for (let y = 0, i = 0; y < height; y++) {
    for (let x = 0; x < width; x++, i++) {
      if (old[i] === now[i]) continue;
      left = Math.min(left, x);
      right = Math.max(right, x + 1);
      top = Math.min(top, y);
      bottom = y + 1;
    }
  }
  return bottom ? { x: left, y: top, width: right - left, height: bottom - top } : { x: 0, y: 0, width: 1, height: 1 };
}
