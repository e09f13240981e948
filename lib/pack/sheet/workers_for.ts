import { Workers } from "../../system/workers.ts";
import type { Source } from "../sprite.ts";

/** The work that repays a worker's start. The main thread has as much to itself first. */
const PIXELS_PER_THREAD = 4_000_000;
/** Scaling an image is about this many times the work of packing it. */
const SCALING = 3;

/**
 * Starts as many workers as these images repay, and has them load the task at `url`. Only pixels count: sending a file
 * costs what opening it would.
 */
export function workersFor(
  sources: readonly Source[],
  jobs?: number,
  url: string = import.meta.resolve("./slab_task.ts"),
): Workers {
  const pixels = sources.reduce(
    (sum, { width, height, settings }) => sum + width * height * (1 + SCALING * (settings.ratios.length - 1)),
    0,
  );
  return new Workers(jobs).expect(pixels / PIXELS_PER_THREAD - 1, url);
}
