import { InputError } from "../base/errors.ts";
import { quote } from "../base/quote.ts";

/** Some of a scenario's frames, kept as ranges so that a million take no room. */
export class FrameSelection implements Iterable<number> {
  readonly count: number = 0;
  readonly #ranges: [first: number, last: number][] = [];

  /** Reads a list such as `0,30,60-90`. With none, it is every frame. */
  constructor(frameCount: number, list = `0-${frameCount - 1}`) {
    const ranges = list.split(",").map((part): [number, number] => {
      const [, first, last = first] = /^\s*(\d+)\s*(?:-\s*(\d+)\s*)?$/.exec(part)?.map((digits) =>
        digits && Number(digits)
      ) ?? [];
      if (typeof first === "number" && typeof last === "number" && first <= last && last < frameCount) {
        return [
          first,
          last,
        ];
      }
      const reason = Number(last) >= frameCount
        ? `the frames are 0 to ${frameCount - 1}`
        : "expected frames and ranges, as in 0,30,60-90";
      throw new InputError(`Cannot select ${quote(part)}: ${reason}`);
    });
    for (const [first, last] of ranges.sort((a, b) => a[0] - b[0])) {
      const fresh = Math.max(first, (this.#ranges.at(-1)?.[1] ?? -1) + 1);
      if (fresh > last) continue;
      this.#ranges.push([fresh, last]);
      this.count += last - fresh + 1;
    }
  }

  *[Symbol.iterator](): Generator<number> {
    for (const [first, last] of this.#ranges) for (let frame = first; frame <= last; frame++) yield frame;
  }
}

/** The name of a frame's PNG file. */
export function frameFileName(frame: number): string {
  return `frame-${String(frame).padStart(5, "0")}.png`;
}
