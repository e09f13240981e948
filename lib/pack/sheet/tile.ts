import type { Rectangle, Size } from "../../geometry/rectangle.ts";
import { type Bitmap, clearingHidden, copyArea } from "../../image/bitmap.ts";
import { CLOCKWISE, extrude, orient } from "../../image/remap.ts";
import { resample } from "../../image/resample.ts";
import type { Content } from "../sprite.ts";
import { withContent } from "../sources/source_store.ts";

/** An image and the area that it covers on a sheet. It is plain data, so any thread can paint it. */
export interface Tile extends Rectangle {
  file: string;
  content: Content;
  /** What is done to it on the way, if anything is. */
  treatment?: { size: Size; rotated: boolean; reach: number };
}

/** A picture as its tile shows it. Each is scaled alone, so none bleeds into its neighbours. */
export function treated(bitmap: Bitmap, { treatment }: Tile): Bitmap {
  if (!treatment) return bitmap;
  const scaled = resample(bitmap, treatment.size.width, treatment.size.height);
  return extrude(treatment.rotated ? orient(scaled, CLOCKWISE) : scaled, treatment.reach);
}

/** Paints a sheet's rows from `top` on into a transparent picture of the same width. */
export async function paintTiles(tiles: readonly Tile[], top: number, target: Bitmap): Promise<Bitmap> {
  for (const tile of tiles) {
    const first = Math.max(top, tile.y);
    const height = Math.min(top + target.height, tile.y + tile.height) - first;
    if (height <= 0) continue;
    const rows = { x: 0, y: first - tile.y, width: tile.width, height };
    await withContent(
      tile,
      (bitmap) => copyArea(treated(bitmap, tile), rows, target, tile.x, first - top, clearingHidden),
    );
  }
  return target;
}
