import { Workers } from "../../system/workers.ts";
import type { Source } from "../sprite.ts";

/** The work that repays a worker's start. The main thread has as much to itself first. */
const PIXELS_PER_THREAD = 4_000_000;
/** Scaling an image is about this many times the work of packing it. */
const SCALING = 3;
/** The same for drawing an SVG. */
const DRAWING = 15;
/** The same for the slow ways to compress. */
const SEARCHING = 50;

function workOf({ width, height, drawing, settings: { ratios, optimize, webp, noImg } }: Source): number {
  const searching = (optimize || webp) && !noImg;
  return width * height * (1 + SCALING * (ratios.length - 1) + (drawing ? DRAWING : 0) + (searching ? SEARCHING : 0));
}

/**
 * Starts as many workers as these images repay, and has them load the task at `url`. Only pixels count: sending a file
 * costs what opening it would.
 */
export function workersFor(
  sources: readonly Source[],
  jobs?: number,
  url: string = import.meta.resolve("./slab_task.ts"),
): Workers {
  const pixels = sources.reduce((sum, source) => sum + workOf(source), 0);
  return new Workers(jobs).expect(pixels / PIXELS_PER_THREAD - 1, url);
}
