import { lastAtMost, snapped } from "../base/numbers.ts";

/** Named frames that show one after another. */
export class FrameAnimation {
  readonly #starts = [0];

  /** `durations` is one time for all frames, or one for each, in ms. */
  constructor(
    readonly frames: readonly string[],
    readonly durations: number | readonly number[],
    readonly loop = true,
  ) {
    frames.forEach((_, i) =>
      this.#starts.push(this.#starts[i] + (typeof durations === "number" ? durations : durations[i]))
    );
  }

  /** The frame that shows this long after the animation began. */
  frameAt(elapsed: number): string {
    const total = this.#starts[this.frames.length];
    const laps = snapped(Math.max(0, elapsed) / total);
    // The small addition keeps rounding from showing a frame late.
    const time = (this.loop ? laps % 1 : laps) * total + 1e-6;
    return this.frames[Math.min(lastAtMost(this.#starts, time), this.frames.length - 1)];
  }
}
