import { clamp, snapped } from "../base/numbers.ts";

/** A hidden tab gets no frames. Playing goes on from where it was, and does not jump by more than this, in ms. */
const LONGEST_STEP = 250;

/** The frame on show, and the clock that moves it on. It sends `change` when the frame, or whether it plays, does. */
export class Playhead extends EventTarget {
  speed = 1;
  /** The first and last frame that it plays, if not all. */
  range?: [first: number, last: number];
  /** In frames, with the part of one that has gone by. */
  #position = 0;
  #request = 0;

  constructor(public frameCount: number, public fps: number) {
    super();
  }

  get frame(): number {
    return Math.floor(this.#position);
  }

  get isPlaying(): boolean {
    return this.#request !== 0;
  }

  /** Stops at a frame, or at the nearest that there is. */
  seek(frame: number): void {
    this.#position = clamp(Math.round(frame), 0, this.frameCount - 1);
    this.pause();
  }

  /** Plays only from one frame to another, or else all if that is no range. */
  loop(from: number, to: number): void {
    const [first, last] = [Math.min(from, to), Math.max(from, to)].map((frame) => clamp(frame, 0, this.frameCount - 1));
    this.range = first < last && last - first < this.frameCount - 1 ? [first, last] : undefined;
    this.#changed();
  }

  /** Takes another length and rate, and stays at the same time. */
  retime(frameCount: number, fps: number): void {
    const ratio = fps / this.fps;
    const [first, last] = this.range?.map((frame) => Math.round(frame * ratio)) ?? [0, 0];
    [this.frameCount, this.fps] = [frameCount, fps];
    this.#position = Math.min(snapped(this.#position * ratio), frameCount - 1);
    this.loop(first, last);
  }

  /** Plays round and round. */
  play(): void {
    cancelAnimationFrame(this.#request);
    let last: number | undefined;
    const tick = (now: number) => {
      const [before, passed] = [this.frame, Math.min(now - (last ?? now), LONGEST_STEP)];
      const [first, end] = this.range ? [this.range[0], this.range[1] + 1] : [0, this.frameCount];
      const from = before >= first && before < end ? this.#position : first;
      this.#position = first + (from - first + passed * this.speed * this.fps / 1000) % (end - first);
      [last, this.#request] = [now, requestAnimationFrame(tick)];
      if (this.frame !== before) this.#changed();
    };
    this.#request = requestAnimationFrame(tick);
    this.#changed();
  }

  pause(): void {
    cancelAnimationFrame(this.#request);
    this.#request = 0;
    this.#changed();
  }

  #changed(): void {
    this.dispatchEvent(new Event("change"));
  }
}
