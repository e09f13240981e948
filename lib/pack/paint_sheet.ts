import type { Bitmap } from "../image/bitmap.ts";
import type { Mosaic } from "../image/mosaic.ts";
import { CLOCKWISE, extrude, orient } from "../image/remap.ts";
import { resample } from "../image/resample.ts";
import { from1x } from "./ratio_scale.ts";
import type { Sheet, Source } from "./sprite.ts";

/** A sheet's pixels. Each image is scaled alone, so none bleeds into its neighbours. `extrusion` is in 1x pixels. */
export function paintSheet(
  { width, height, ratio, frames }: Sheet,
  bitmaps: Map<Source, Bitmap>,
  extrusion: number,
): Mosaic {
  const reach = Math.ceil(from1x(ratio, extrusion));
  const tiles = frames.filter(({ picture }) => !picture.twin).map(({ picture, rectangle, rotated }) => {
    const scaled = resample(bitmaps.get(picture.source)!, rectangle.width, rectangle.height);
    return {
      bitmap: extrude(rotated ? orient(scaled, CLOCKWISE) : scaled, reach),
      x: rectangle.x - reach,
      y: rectangle.y - reach,
    };
  });
  return { width, height, tiles };
}
