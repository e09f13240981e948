import { inPieces } from "../base/in_pieces.ts";
import type { Bitmap } from "../image/bitmap.ts";
import type { Task, Workers } from "../system/workers.ts";
import type { Region } from "../check/golden/rules.ts";
import { Scene, type SceneSource } from "../scene/scene.ts";
import { TRACE_FORMATS } from "./trace.ts";
import type { ViewOptions } from "./preview.ts";

/** What to make of each frame. */
export interface Wanted extends ViewOptions {
  trace?: keyof typeof TRACE_FORMATS;
  png?: boolean;
  bitmap?: boolean;
  /** A hash of the pixels, with these regions blanked. */
  hash?: readonly Region[];
}

/** What was made of one frame. */
export interface FrameOutput {
  frame: number;
  trace?: Uint8Array;
  png?: Uint8Array;
  bitmap?: Bitmap;
  hash?: string;
}

const needsPixels = ({ png, bitmap, hash }: Wanted): boolean => Boolean(png || bitmap || hash);

/** The scene of each source that is at hand on this thread, which so need not be built again. */
const built = new WeakMap<SceneSource, Scene>();

const task: Task<{ source: SceneSource; wanted: Wanted }, number[], FrameOutput[]> = {
  url: import.meta.url,
  async prepare({ source, wanted }) {
    const scene = built.get(source) ?? new Scene(source);
    const writeTrace = wanted.trace && TRACE_FORMATS[wanted.trace](scene);
    // A trace alone has no need of the code that draws.
    const draw = needsPixels(wanted) ? (await import("./frame_pictures.ts")).picturesOf(scene, wanted) : undefined;
    return async (frames) => {
      const lines = writeTrace?.(frames.map((frame) => scene.instantOf(frame)));
      const outputs: FrameOutput[] = [];
      for (const [i, frame] of frames.entries()) {
        outputs.push({ frame, trace: lines?.[i], ...draw && await draw(frame) });
      }
      return outputs;
    };
  },
  transient: (outputs) => outputs.flatMap(({ trace, png }) => [trace, png].filter((bytes) => bytes !== undefined)),
};
export default task;

// Rough costs in nanoseconds. They decide only how the work is shared, never what comes of it.
const ACTOR_COST = 300;
const CSV_ROW_COST = 2000;
const PIXEL_COST = 3;
const FRAME_COST = 10_000;
const PIECE_COST = 8e6;
const THREAD_COST = 500e6;

/** A sweep gains little over fewer frames than this, so a piece has that many unless their text would be very long. */
const SWEEP_FRAMES = 12;
const MOST_SWEPT_ACTORS = 150_000;

/** Makes the outputs of `count` frames in order, on as many threads as that repays. Each trace and PNG is good until the next is asked for. */
export async function* produceFrames(
  scene: Scene,
  frames: Iterable<number>,
  count: number,
  wanted: Wanted,
  workers: Workers,
): AsyncGenerator<FrameOutput> {
  const { scale = 1 } = wanted;
  const pixels = needsPixels(wanted) ? scene.width * scene.height * scale * scale + 1000 * scene.roles.length : 0;
  const cost = FRAME_COST + (wanted.trace === "csv" ? CSV_ROW_COST : ACTOR_COST) * scene.roles.length +
    PIXEL_COST * pixels * (wanted.png ? 4 : 1);
  const least = wanted.trace === "jsonl" && !pixels
    ? Math.min(SWEEP_FRAMES, MOST_SWEPT_ACTORS / scene.roles.length)
    : 1;
  built.set(scene.source, scene);
  workers.expect(cost * count / THREAD_COST);
  const pieces = inPieces(frames, Math.max(least, PIECE_COST / cost));
  for await (const outputs of workers.map(task, { source: scene.source, wanted }, pieces)) yield* outputs;
}
