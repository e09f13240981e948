import { Scratch } from "../../base/scratch.ts";
import { compressFrame, type Effort } from "../../image/encode_png.ts";
import type { Band } from "../../image/png_band.ts";
import { zlib } from "../../image/zlib.ts";
import type { Task } from "../../system/workers.ts";
import type { Slab } from "./slabs.ts";
import { paintSlab } from "./tile.ts";

/** Paints a slab, and compresses it. */
const task: Task<Effort, Slab, Band[]> = {
  url: import.meta.url,
  warmUp: zlib,
  prepare(effort) {
    const scratch = new Scratch();
    return async (slab) => compressFrame(await paintSlab(slab, scratch), 4, effort);
  },
  transient: (bands) => bands.map(({ deflated }) => deflated),
};
export default task;
