import { join } from "node:path";
import { FlipbookError } from "../../base/errors.ts";
import { counted, grouped } from "../../base/numbers.ts";
import { quote } from "../../base/quote.ts";
import type { Bitmap } from "../../image/bitmap.ts";
import { formatColor } from "../../image/color.ts";
import { decodeImage } from "../../image/decode_image.ts";
import { frameFileName, FrameSelection } from "../../output/frame_selection.ts";
import { produceFrames } from "../../output/produce_frames.ts";
import { readBytes, statIfPresent } from "../../system/files.ts";
import { readLines } from "../../system/read_lines.ts";
import type { Workers } from "../../system/workers.ts";
import { moment } from "../expect/expectation.ts";
import type { Scenario } from "../scenario.ts";
import { goldenFiles, goldenFolder, INDEX_FILE, TRACE_FILE } from "./folder.ts";
import { differenceUnder } from "./rules.ts";
import { readHashes, readIndex } from "./store.ts";
import { type TraceDifference, traceDifferences } from "./trace_differences.ts";

/** The most differences of the trace, and frames that differ, that are listed. All are counted. */
const MOST_LISTED = 200;

/** A kept frame's golden picture, or why there is none. */
export async function goldenPicture(folder: string, frame: number): Promise<Bitmap | string> {
  const file = join(folder, frameFileName(frame));
  try {
    return statIfPresent(file) ? await decodeImage(readBytes(file), file) : `The golden ${file} is missing`;
  } catch (error) {
    if (error instanceof FlipbookError) return error.message;
    throw error;
  }
}

/** How a scenario differs from its goldens. */
export class Comparison {
  /** What is wrong, a sentence each. With none, the goldens hold. */
  readonly messages: string[] = [];
  /** The golden files that would have to be written for them to hold. */
  readonly outdated = new Set<string>();
  readonly traceDifferences: TraceDifference[] = [];
  /** The first frames whose pixels differ, and each kept one that does. */
  readonly frames = new Set<number>();
  readonly folder: string;

  private constructor(readonly scenario: Scenario) {
    this.folder = goldenFolder(scenario.file);
  }

  /** Compares the trace, every frame's hash, and each kept frame's pixels. */
  static async of(scenario: Scenario, workers: Workers): Promise<Comparison> {
    const comparison = new Comparison(scenario);
    const { folder } = comparison;
    const { kept } = scenario.loaded.rules;
    if (goldenFiles(folder).length) {
      await comparison.#compareStreams(workers);
      await comparison.#comparePictures();
    } else {
      comparison.#fail(
        `There are no goldens in ${folder}; look at the scenario, then record them with --update`,
        TRACE_FILE,
        INDEX_FILE,
      );
      for (const frame of kept) comparison.#failFrame(frame);
    }
    return comparison;
  }

  #fail(message: string, ...files: string[]): void {
    this.messages.push(message);
    for (const file of files) this.outdated.add(file);
  }

  #failFrame(frame: number): void {
    this.frames.add(frame);
    this.outdated.add(frameFileName(frame));
  }

  #has(name: string): boolean {
    const present = statIfPresent(join(this.folder, name)) !== undefined;
    if (!present) this.#fail(`The golden ${join(this.folder, name)} is missing`, name);
    return present;
  }

  /** Whether `frames.json` has hashes that can be compared with today's. */
  #hasHashes(): boolean {
    const { width, height, frameCount, loaded: { rules: { ignore } } } = this.scenario;
    if (!this.#has(INDEX_FILE)) return false;
    const index = readIndex(this.folder);
    const fault = !index
      ? `The golden ${join(this.folder, INDEX_FILE)} is damaged`
      : index.width !== width || index.height !== height
      ? `The stage is ${width}x${height}, and the golden's is ${index.width}x${index.height}`
      : JSON.stringify(index.ignore) !== JSON.stringify(ignore) &&
        "The ignored regions are not those that the goldens were recorded with";
    if (fault) this.#fail(fault, INDEX_FILE);
    else if (index!.frameCount !== frameCount) {
      this.#fail(`There are ${counted(frameCount, "frame")}, and the golden has ${index!.frameCount}`, INDEX_FILE);
    }
    return !fault;
  }

  async #compareStreams(workers: Workers): Promise<void> {
    const { scene, rules: { tolerance, ignore } } = this.scenario.loaded;
    const { frameCount } = scene;
    // A hash cannot tell a small difference from a large one, so under a tolerance only the kept frames are compared.
    const byHash = this.#hasHashes() && !tolerance.channel && !tolerance.pixels;
    using cleanup = new DisposableStack();
    const [lines, hashes] = [
      this.#has(TRACE_FILE) && readLines(join(this.folder, TRACE_FILE)),
      byHash && readHashes(this.folder),
    ]
      .map((stream) => stream ? cleanup.adopt(stream, () => void stream.return(undefined)) : undefined);
    let [lineCount, tracesOff, picturesOff] = [0, 0, 0];
    const wanted = { trace: "jsonl", hash: byHash ? ignore : undefined } as const;
    for await (
      const { frame, trace, hash } of produceFrames(
        this.scenario.loaded,
        new FrameSelection(frameCount),
        frameCount,
        wanted,
        workers,
      )
    ) {
      const [line, golden] = [new TextDecoder().decode(trace).trimEnd(), lines?.next().value];
      if (golden) lineCount++;
      const differences = golden && golden !== line ? traceDifferences(golden, line, tolerance.trace) : [];
      if (differences.length) tracesOff++;
      this.traceDifferences.push(...differences.slice(0, MOST_LISTED - this.traceDifferences.length));
      if ((hashes?.next().value ?? hash) !== hash && picturesOff++ < MOST_LISTED) this.frames.add(frame);
    }
    while (lines?.next().value) lineCount++;

    const share = (count: number) => `${grouped(count)} of ${counted(frameCount, "frame")}`;
    if (tracesOff) {
      const [{ frame, time, actor, field, expected, actual }] = this.traceDifferences;
      const what = actor === undefined ? field : `${field} of ${quote(actor)}`;
      this.#fail(
        `The trace differs in ${share(tracesOff)}, first at ${
          moment(frame, time)
        }: ${what} is ${actual}, and the golden has ${expected}`,
        TRACE_FILE,
      );
    }
    if (lines && lineCount !== frameCount) {
      this.#fail(`The trace has ${counted(frameCount, "line")}, and the golden has ${lineCount}`, TRACE_FILE);
    }
    if (picturesOff) {
      const [first] = this.frames;
      this.#fail(
        `The pixels differ in ${share(picturesOff)}, first at ${moment(first, scene.timeOf(first))}`,
        INDEX_FILE,
      );
    }
  }

  async #comparePictures(): Promise<void> {
    const { rules } = this.scenario.loaded;
    const { kept, tolerance } = rules;
    const faults: string[] = [];
    for (const frame of kept) {
      const [golden, actual] = [await goldenPicture(this.folder, frame), this.scenario.render(frame)];
      if (typeof golden === "string") faults.push(golden);
      else if (golden.width !== actual.width || golden.height !== actual.height) {
        faults.push(
          `Frame ${frame} is ${actual.width}x${actual.height}, and its golden is ${golden.width}x${golden.height}`,
        );
      } else {
        const { count, first } = differenceUnder(rules, golden, actual);
        if (!first || count <= tolerance.pixels) continue;
        const colors = `(${first.x}, ${first.y}) is ${formatColor(first.actual)}, and the golden has ${
          formatColor(first.expected)
        }`;
        faults.push(
          `Frame ${frame} differs in ${grouped(count)} of ${counted(actual.width * actual.height, "pixel")}: ${colors}`,
        );
      }
      this.#failFrame(frame);
    }
    this.messages.push(...faults.slice(0, 3));
    if (faults.length > 3) this.messages.push(`And so for ${counted(faults.length - 3, "more kept frame")}`);
    // The hashes were not looked at, but they have to stay true to the pictures.
    if (faults.length && (tolerance.channel || tolerance.pixels)) this.outdated.add(INDEX_FILE);
  }
}
