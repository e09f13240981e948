import type { Scratch } from "../../base/scratch.ts";
import type { Rectangle, Size } from "../../geometry/rectangle.ts";
import { asTheyAre, type Bitmap, clearingHidden, copyArea } from "../../image/bitmap.ts";
import { bleed, BLEED_REACH } from "../../image/bleed.ts";
import { CLOCKWISE, extrude, orient } from "../../image/remap.ts";
import { resample } from "../../image/resample.ts";
import { type Origin, withContent } from "../sources/source_store.ts";
import type { Slab } from "./slabs.ts";

/** An image and the area that it covers on a sheet. It is plain data, so any thread can paint it. */
export interface Tile extends Rectangle, Origin {
  /** What is done to it on the way, if anything is. */
  treatment?: { size: Size; rotated: boolean; reach: number };
}

/** A picture as its tile shows it. Each is scaled alone, so none bleeds into its neighbours. */
export function treated(bitmap: Bitmap, { treatment }: Tile): Bitmap {
  if (!treatment) return bitmap;
  const scaled = resample(bitmap, treatment.size.width, treatment.size.height);
  return extrude(treatment.rotated ? orient(scaled, CLOCKWISE) : scaled, treatment.reach);
}

/** The rows above and below a slab that its pixels depend on. */
export const overlapFor = (transparent: Slab["transparent"]): number => transparent === "bleed" ? BLEED_REACH : 0;

/** A slab's pixels. They are good until the scratch is used again. */
export async function paintSlab({ top, width, height, tiles, transparent }: Slab, scratch: Scratch): Promise<Bitmap> {
  const overlap = overlapFor(transparent);
  const [start, end] = [top - overlap, top + height + overlap];
  const target = { width, height: end - start, data: scratch.take(4 * width * (end - start)).fill(0) };
  for (const tile of tiles) {
    // What was decoded beforehand has been cleared then.
    const copyRow = transparent === "keep" || "data" in tile.content ? asTheyAre : clearingHidden;
    const first = Math.max(start, tile.y);
    const rows = { x: 0, y: first - tile.y, width: tile.width, height: Math.min(end, tile.y + tile.height) - first };
    await withContent(tile, (bitmap) => copyArea(treated(bitmap, tile), rows, target, tile.x, first - start, copyRow));
  }
  if (transparent === "bleed") bleed(target);
  return { width, height, data: target.data.subarray(4 * width * overlap, 4 * width * (overlap + height)) };
}
