import { Scratch } from "../../base/scratch.ts";
import { type Bitmap, paste } from "../../image/bitmap.ts";
import type { Task } from "../../system/workers.ts";
import type { Slab } from "./slabs.ts";
import { paintSlab } from "./tile.ts";

/** Paints a slab into a whole sheet, which lies in shared memory. */
const task: Task<Bitmap, Slab, void> = {
  url: import.meta.url,
  prepare(sheet) {
    const scratch = new Scratch();
    return async (slab) => paste(await paintSlab(slab, scratch), sheet, 0, slab.top);
  },
};
export default task;
