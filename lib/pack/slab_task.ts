import { Scratch } from "../base/scratch.ts";
import { LEVELS } from "../image/encode_png.ts";
import { type Band, bandsOf, compressBand } from "../image/png_band.ts";
import { chooseFilter, type Raster } from "../image/png_filter.ts";
import { zlib } from "../image/zlib.ts";
import type { Task } from "../system/workers.ts";
import type { Slab } from "./slabs.ts";
import { paintTiles } from "./tile.ts";

/** Paints a slab, and compresses it with the filter that suits it. */
const task: Task<undefined, Slab, Band[]> = {
  url: import.meta.url,
  warmUp: zlib,
  prepare() {
    const scratch = new Scratch();
    return async ({ top, width, height, tiles }) => {
      const blank = { width, height, data: scratch.take(4 * width * height).fill(0) };
      const raster: Raster = { picture: await paintTiles(tiles, top, blank), depth: 4 };
      const filter = chooseFilter(raster);
      const level = filter ? LEVELS.filtered : LEVELS.unfiltered;
      return bandsOf(raster).map((rows) => compressBand(raster, rows, { filter, level }));
    };
  },
  transient: (bands) => bands.map(({ deflated }) => deflated),
};
export default task;
