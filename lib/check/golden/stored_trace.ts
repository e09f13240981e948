import { join } from "node:path";
import { counted, grouped } from "../../base/numbers.ts";
import { quote } from "../../base/quote.ts";
import { statIfPresent } from "../../system/files.ts";
import { readLines } from "../../system/read_lines.ts";
import { moment } from "../expect/expectation.ts";
import { TRACE_FILE } from "./folder.ts";
import { type TraceDifference, traceDifferences } from "./trace_differences.ts";

/** The most differences that are listed. All are counted. */
const MOST_LISTED = 200;

/** Compares the trace, line by line, with a folder's `trace.jsonl`. */
export class StoredTrace implements Disposable {
  readonly differences: TraceDifference[] = [];
  /** Whether every line so far was just the same. */
  isExact = true;
  readonly #file: string;
  readonly #lines?: Generator<string, undefined>;
  readonly #counts = { frames: 0, lines: 0, off: 0 };

  constructor(folder: string, readonly tolerance: number) {
    this.#file = join(folder, TRACE_FILE);
    if (statIfPresent(this.#file)) this.#lines = readLines(this.#file);
  }

  compare(trace: Uint8Array): void {
    const [line, golden] = [new TextDecoder().decode(trace).trimEnd(), this.#lines?.next().value];
    this.#counts.frames++;
    if (golden) this.#counts.lines++;
    if (golden === line) return;
    this.isExact = false;
    const differences = golden ? traceDifferences(golden, line, this.tolerance) : [];
    if (differences.length) this.#counts.off++;
    this.differences.push(...differences.slice(0, MOST_LISTED - this.differences.length));
  }

  /** What is wrong, once every frame has been compared. */
  messages(): string[] {
    if (!this.#lines) return [`The golden ${this.#file} is missing`];
    while (this.#lines.next().value) this.#counts.lines++;
    const [{ frames, lines, off }, messages] = [this.#counts, [] as string[]];
    if (off) {
      const [{ frame, time, actor, field, expected, actual }] = this.differences;
      const what = actor === undefined ? field : `${field} of ${quote(actor)}`;
      const where = `${grouped(off)} of ${counted(frames, "frame")}, first at ${moment(frame, time)}`;
      messages.push(`The trace differs in ${where}: ${what} is ${actual}, and the golden has ${expected}`);
    }
    if (lines !== frames) messages.push(`The trace has ${counted(frames, "line")}, and the golden has ${lines}`);
    this.isExact &&= !messages.length;
    return messages;
  }

  [Symbol.dispose](): void {
    this.#lines?.return(undefined);
  }
}
