import type { Size } from "../../geometry/rectangle.ts";
import type { Sink } from "../../image/animation.ts";
import type { Bitmap } from "../../image/bitmap.ts";
import type { Workers } from "../../system/workers.ts";
import type { Settings } from "../settings/table.ts";
import paintTask from "./paint_task.ts";
import type { Slab } from "./slabs.ts";

/** A sheet to write. */
export interface SheetJob extends Size {
  path: string;
  /** What it says about itself, by keyword. */
  text: Record<string, string>;
  slabs(): Promise<Slab[]>;
  /** Begins its file, and ends the one before. */
  open(): Sink;
}

/** What a sprite's sheets are written with. */
export interface SheetContext {
  settings: Settings;
  workers: Workers;
  onProgress(stage: "painting" | "compressing", done: number, total: number): void;
}

/** A sheet's pixels all at once, in shared memory, for a way of writing that depends on every one of them. */
export async function paintWhole(job: SheetJob, { workers, onProgress }: SheetContext): Promise<Bitmap> {
  const { width, height } = job;
  const sheet = { width, height, data: new Uint8Array(new SharedArrayBuffer(4 * width * height)) };
  const slabs = await job.slabs();
  let done = 0;
  for await (const _ of workers.map(paintTask, sheet, slabs)) onProgress("painting", ++done, slabs.length);
  return sheet;
}
