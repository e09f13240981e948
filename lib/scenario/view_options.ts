import { InputError } from "../base/errors.ts";
import type { Scene } from "./scene.ts";
import { MAX_STAGE } from "./schema.ts";

/** Ways to look at a frame. Goldens use neither. */
export interface ViewOptions {
  /** Makes each pixel a square of this many pixels a side. */
  scale?: number;
  /** Draws paths, handles, boxes and trails on it. */
  overlay?: boolean;
}

/** Refuses a scale that is not whole, or that makes a frame larger than any stage. */
export function checkView({ width, height }: Scene, { scale = 1 }: ViewOptions): void {
  const most = Math.floor(MAX_STAGE / Math.max(width, height));
  if (Number.isInteger(scale) && scale >= 1 && scale <= most) return;
  throw new InputError(
    `Cannot scale by ${scale}: expected a whole number from 1 to ${most}, as a frame is at most 8,192 px a side`,
  );
}
