import { dirname, extname, join } from "node:path";
import { InputError } from "../base/errors.ts";
import type { AnimationWriter, Sink } from "../image/animation.ts";
import type { ReadScenario } from "../scenario/read_scenario.ts";
import { checkNoScenario, GOLDEN_SUFFIX } from "../scenario/scenario_files.ts";
import { remove, statIfPresent } from "../system/files.ts";
import { OutputSet } from "../system/output_set.ts";
import { realPath } from "../system/paths.ts";
import { Workers } from "../system/workers.ts";
import { csvHeader } from "./csv_rows.ts";
import { frameFileName, FrameSelection } from "./frame_selection.ts";
import type { ViewOptions } from "./preview.ts";
import { produceFrames } from "./produce_frames.ts";

/** What `flipbook run` is asked to write. */
export interface RunOptions extends ViewOptions {
  /** A file, or a function that takes the JSON Lines and returns false once it wants no more. */
  trace?: string | ((bytes: Uint8Array) => boolean);
  frames?: string;
  animation?: string;
  sheet?: string;
  /** The frames for every output, as in `0,30,60-90`. */
  only?: string;
  jobs?: number;
  onProgress?(done: number, total: number): void;
}

function checkTargets({ inputs }: ReadScenario, { trace, frames, animation, sheet }: RunOptions): void {
  const extension = (path: string) => extname(path).toLowerCase();
  if (animation && ![".gif", ".png", ".apng"].includes(extension(animation))) {
    throw new InputError(`Cannot write the animation "${animation}": its name must end in .gif or .png`);
  }
  if (sheet && extension(sheet) !== ".png") {
    throw new InputError(`Cannot write the sheet "${sheet}": its name must end in .png`);
  }
  const pictures = [animation, sheet, frames && join(frames, frameFileName(0))].filter((path) => path !== undefined);
  for (const path of typeof trace === "string" ? [...pictures, trace] : pictures) {
    const art = inputs.artFolderOf(path);
    if (inputs.includes(path)) throw new InputError(`Cannot write "${path}": it is one of the scenario's sources`);
    if (dirname(realPath(path)).endsWith(GOLDEN_SUFFIX)) {
      throw new InputError(`Cannot write "${path}": only "flipbook test" writes goldens`);
    }
    checkNoScenario(path);
    if (art) throw new InputError(`Cannot write "${path}": it would become a sprite of the atlas "${art}"`);
  }
}

/** The writer for the kind of animation that a path names. */
async function animationWriter(path: string, sink: Sink, fps: number, frames: number): Promise<AnimationWriter> {
  if (/\.gif$/i.test(path)) return new (await import("../image/gif_writer.ts")).GifWriter(sink, fps);
  return new (await import("../image/apng_writer.ts")).ApngWriter(sink, frames, fps);
}

/** Frames left by a longer run would pass for this one's. Those follow on from its last, so others are safe. */
function removeLaterFrames(folder: string, first: number): void {
  for (let frame = first, path; statIfPresent(path = join(folder, frameFileName(frame)))?.isFile; frame++) remove(path);
}

/** Writes a scenario's outputs, all together or not at all, and returns how many frames they cover. */
export async function writeOutputs(loaded: ReadScenario, options: RunOptions): Promise<number> {
  const { scene } = loaded;
  const { trace, frames, animation, sheet, only, scale, overlay } = options;
  const selection = new FrameSelection(scene.frameCount, only);
  if (scale !== undefined) (await import("./preview.ts")).checkView(scene, options);
  checkTargets(loaded, options);
  using outputs = new OutputSet();
  if (sheet) {
    const { contactSheet } = await import("./contact_sheet.ts");
    outputs.write(sheet, contactSheet(loaded, only === undefined ? undefined : selection, options));
  }
  if (trace || frames || animation) {
    const format = typeof trace === "string" && /\.csv$/i.test(trace) ? "csv" : "jsonl";
    const append = typeof trace === "string" ? outputs.open(trace) : trace;
    const movie = animation
      ? await animationWriter(animation, outputs.open(animation), scene.fps, selection.count)
      : undefined;
    if (format === "csv") append?.(new TextEncoder().encode(csvHeader(scene)));
    using workers = new Workers(options.jobs);
    const wanted = { trace: append && format, png: Boolean(frames), bitmap: Boolean(movie), scale, overlay } as const;
    let done = 0;
    for await (const output of produceFrames(loaded, selection, selection.count, wanted, workers)) {
      if (append?.(output.trace!) === false && !frames && !movie) break;
      if (frames) outputs.write(join(frames, frameFileName(output.frame)), output.png!);
      movie?.add(output.bitmap!);
      options.onProgress?.(++done, selection.count);
    }
    movie?.finish();
  }
  outputs.commit();
  if (frames && only === undefined) removeLaterFrames(frames, scene.frameCount);
  return selection.count;
}
