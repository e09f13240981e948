import { Workers } from "../system/workers.ts";
import type { Source } from "./sprite.ts";

/** The work that repays a worker's start. */
const PIXELS_PER_THREAD = 3_000_000;

/** Starts as many workers as these images repay. Only pixels count: sending a file costs what opening it would. */
export function workersFor(sources: readonly Source[], jobs?: number): Workers {
  const pixels = sources.reduce((sum, { width, height }) => sum + width * height, 0);
  return new Workers(jobs).expect(pixels / PIXELS_PER_THREAD, import.meta.resolve("./slab_task.ts"));
}
