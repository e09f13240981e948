import { Scratch } from "../base/scratch.ts";
import type { Bitmap } from "../image/bitmap.ts";
import { type Band, bandsOf, compressBand, type Compression } from "../image/png_band.ts";
import { zlib } from "../image/zlib.ts";
import type { Task } from "../system/workers.ts";
import type { Slab } from "./slabs.ts";
import { paintTiles } from "./tile.ts";

/** A slab's pixels, which are good until the scratch is next used. */
export function paintSlab({ top, width, height, tiles }: Slab, scratch: Scratch): Promise<Bitmap> {
  return paintTiles(tiles, top, { width, height, data: scratch.take(4 * width * height).fill(0) });
}

const task: Task<Compression, Slab, Band[]> = {
  url: import.meta.url,
  warmUp: zlib,
  prepare(compression) {
    const scratch = new Scratch();
    return async (slab) => {
      const raster = { picture: await paintSlab(slab, scratch), depth: 4 } as const;
      return bandsOf(raster).map((rows) => compressBand(raster, rows, compression));
    };
  },
  transient: (bands) => bands.map(({ deflated }) => deflated),
};
export default task;
