import { InputError, type Problem } from "../../base/errors.ts";
import { SharedArena } from "../../base/shared_arena.ts";
import type { Rectangle } from "../../geometry/rectangle.ts";
import { asTheyAre, type Bitmap, clearingHidden, copyArea, visibleBounds } from "../../image/bitmap.ts";
import type { Task } from "../../system/workers.ts";
import { type Origin, withContent } from "./source_store.ts";

/** An image to decode. */
export interface Encoded extends Origin {
  /** Whether the colours under transparent pixels stay. */
  keepsHidden: boolean;
  /** The grid to crop to, or 0 to keep it whole. */
  trim: number;
}

/** Its pixels and the part of it that they are, or why there are none. */
export type Decoded = { bitmap: Bitmap; area: Rectangle } | { problems: readonly Problem[] };

function cropArea(bitmap: Bitmap, unit: number): Rectangle | undefined {
  const seen = visibleBounds(bitmap);
  if (!seen) return undefined;
  const [x, y] = [seen.x - seen.x % unit, seen.y - seen.y % unit];
  const reach = (edge: number, side: number) => Math.min(Math.ceil(edge / unit) * unit, side);
  return {
    x,
    y,
    width: reach(seen.x + seen.width, bitmap.width) - x,
    height: reach(seen.y + seen.height, bitmap.height) - y,
  };
}

async function decode(image: Encoded, arena: SharedArena): Promise<Decoded> {
  const { content, trim, keepsHidden } = image;
  const keep = (whole: Bitmap) => {
    // As in glue, an image with nothing to see keeps its size.
    const area = (trim && cropArea(whole, trim)) || { x: 0, y: 0, width: whole.width, height: whole.height };
    const bitmap = { width: area.width, height: area.height, data: arena.take(4 * area.width * area.height) };
    copyArea(whole, area, bitmap, 0, 0, keepsHidden ? asTheyAre : clearingHidden);
    return { bitmap, area };
  };
  try {
    if (!("data" in content)) return await withContent(image, keep);
    // A caller's pixels may not begin on a multiple of four, and a copy does.
    return keep({ width: content.width, height: content.height, data: new Uint8Array(content.data) });
  } catch (error) {
    if (error instanceof InputError) return { problems: error.problems };
    throw error;
  }
}

const task: Task<undefined, Encoded[], Decoded[]> = {
  url: import.meta.url,
  prepare() {
    const arena = new SharedArena();
    return async (batch) => {
      const results = [];
      for (const image of batch) results.push(await decode(image, arena));
      return results;
    };
  },
};
export default task;
