import { Scratch } from "../../base/scratch.ts";
import { compressFrame, LEVELS } from "../../image/encode_png.ts";
import type { Band } from "../../image/png_band.ts";
import { zlib } from "../../image/zlib.ts";
import type { Task } from "../../system/workers.ts";
import type { Slab } from "./slabs.ts";
import { paintTiles } from "./tile.ts";

/** Paints a slab, and compresses it. */
const task: Task<undefined, Slab, Band[]> = {
  url: import.meta.url,
  warmUp: zlib,
  prepare() {
    const scratch = new Scratch();
    return async ({ top, width, height, tiles }) => {
      const blank = { width, height, data: scratch.take(4 * width * height).fill(0) };
      return compressFrame(await paintTiles(tiles, top, blank), 4, LEVELS.filtered, LEVELS.unfiltered);
    };
  },
  transient: (bands) => bands.map(({ deflated }) => deflated),
};
export default task;
