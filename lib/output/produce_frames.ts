import type { Texture } from "../atlas/texture.ts";
import { inPieces } from "../base/in_pieces.ts";
import type { Bitmap } from "../image/bitmap.ts";
import type { SceneWithArt } from "../scenario/build_scene.ts";
import { type Moment, Scene } from "../scene/scene.ts";
import type { SceneData } from "../scene/scene_data.ts";
import type { Task, Workers } from "../system/workers.ts";
import { csvRows } from "./csv_rows.ts";
import type { Region } from "./frame_hash.ts";
import { JsonLines } from "./json_lines.ts";
import type { Guide } from "./overlay.ts";
import type { ViewOptions } from "./preview.ts";

/** What to make of each frame. */
export interface Wanted extends ViewOptions {
  trace?: "jsonl" | "csv";
  png?: boolean;
  /** The pixels of every frame, or of these. */
  bitmap?: boolean | ReadonlySet<number>;
  /** A hash of the pixels, with these regions blanked. It goes with neither `png`, `scale` nor `overlay`. */
  hash?: readonly Region[];
  /** What `frameMarker` makes of the trace. */
  marks?: boolean;
}

/** What was made of one frame. */
export interface FrameOutput {
  frame: number;
  trace?: Uint8Array;
  png?: Uint8Array;
  bitmap?: Bitmap;
  hash?: string;
  marks?: Int32Array;
}

const needsPixels = ({ png, bitmap, hash }: Wanted): boolean => Boolean(png || bitmap || hash);

/** All that a thread needs. It is plain data. */
export interface Job {
  data: SceneData;
  textures: ReadonlyMap<string, Texture>;
  guides?: Guide[];
  wanted: Wanted;
}

/** The scenes that are at hand on this thread, which so need not be built again. */
const built = new WeakMap<SceneData, Scene>();

const task: Task<Job, number[], FrameOutput[]> = {
  url: import.meta.url,
  warmUp: () => Promise.all([import("./frame_encoder.ts"), import("./frame_hasher.ts")]),
  async prepare(job) {
    const { data, wanted } = job;
    const scene = built.get(data) ?? new Scene(data);
    const json = wanted.trace === "jsonl" ? new JsonLines(scene) : undefined;
    if (json && !needsPixels(wanted)) {
      return (frames) => json.lines(frames).map((trace, i) => ({ frame: frames[i], trace }));
    }
    const writeTrace = wanted.trace === "csv" ? csvRows(scene) : json?.line.bind(json);
    const mark = wanted.marks ? (await import("./frame_marks.ts")).frameMarker(scene) : undefined;
    // A trace alone has no need of the code that draws.
    const encode = needsPixels(wanted)
      ? await (await import("./frame_encoder.ts")).frameEncoder(scene, job)
      : undefined;
    let moment: Moment | undefined;
    return (frames) =>
      frames.map((frame, i) => {
        moment = scene.momentAt(scene.timeOf(frame), moment);
        const output = { frame, trace: writeTrace?.(frame, moment), marks: mark?.(frame, moment) };
        encode?.(output, moment, i === frames.length - 1);
        return output;
      });
  },
  transient: (outputs) => outputs.flatMap(({ trace, png }) => [trace, png].filter((bytes) => bytes !== undefined)),
};
export default task;

// Rough costs in nanoseconds. They decide only how the work is shared, never what comes of it.
const ACTOR_COST = 300;
const CSV_ROW_COST = 2000;
const PIXEL_COST = 5;
const PNG_PIXEL_COST = 20;
const FRAME_COST = 10_000;
const PIECE_COST = 8e6;
const THREAD_COST = 500e6;
/** Hashing is fastest with this many frames in a piece. Pieces are held whole, so that is only for jobs with few pictures. */
const HASHED_TOGETHER = 8;
const FEW_PICTURES = 12;

/** Makes the outputs of `count` frames in order, on as many threads as that repays. Each trace and PNG is good until the next is asked for. */
export async function* produceFrames(
  art: SceneWithArt,
  frames: Iterable<number>,
  count: number,
  wanted: Wanted,
  workers: Workers,
): AsyncGenerator<FrameOutput> {
  const [{ scene }, { scale = 1 }] = [art, wanted];
  const pixels = needsPixels(wanted) ? scene.width * scene.height * scale * scale + 1000 * scene.actors.length : 0;
  const cost = FRAME_COST + (wanted.trace === "csv" ? CSV_ROW_COST : ACTOR_COST) * scene.actors.length +
    (wanted.png ? PNG_PIXEL_COST : PIXEL_COST) * pixels;
  const job: Job = {
    data: scene.data,
    textures: pixels ? art.textures : new Map(),
    guides: wanted.overlay ? (await import("./overlay.ts")).guidesOf(art) : undefined,
    wanted,
  };
  built.set(scene.data, scene);
  workers.expect(cost * count / THREAD_COST);
  const pictures = typeof wanted.bitmap === "object" ? wanted.bitmap.size : wanted.bitmap ? count : 0;
  const size = Math.max(PIECE_COST / cost, wanted.hash && pictures <= FEW_PICTURES ? HASHED_TOGETHER : 1);
  for await (const outputs of workers.map(task, job, inPieces(frames, size))) yield* outputs;
}
