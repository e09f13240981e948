import { type Bitmap, createBitmap, paste } from "../image/bitmap.ts";
import { CLOCKWISE, extrude, orient } from "../image/remap.ts";
import { resample } from "../image/resample.ts";
import type { Sheet, Source } from "./sprite.ts";

/** Paints a sheet. Each image is scaled alone, so none bleeds into its neighbours. `extrusion` is in 1x pixels. */
export function paintSheet(
  { width, height, ratio, frames }: Sheet,
  bitmaps: Map<Source, Bitmap>,
  extrusion: number,
): Bitmap {
  const sheet = createBitmap(width, height, true);
  const reach = Math.ceil(extrusion * Math.round(ratio * 1000) / 1000);
  for (const { picture, rectangle, rotated } of frames) {
    if (picture.twin) continue;
    const scaled = resample(bitmaps.get(picture.source)!, rectangle.width, rectangle.height);
    paste(
      extrude(rotated ? orient(scaled, CLOCKWISE) : scaled, reach),
      sheet,
      rectangle.x - reach,
      rectangle.y - reach,
    );
  }
  return sheet;
}
