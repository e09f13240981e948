import { clamp } from "../base/numbers.ts";

/** A hidden tab gets no frames. Playing goes on from where it was, and does not jump by more than this, in ms. */
const LONGEST_STEP = 250;

/** The frame on show, and the clock that moves it on. It sends `change` when the frame, or whether it plays, does. */
export class Playhead extends EventTarget {
  speed = 1;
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

  /** Plays round and round. */
  play(): void {
    cancelAnimationFrame(this.#request);
    let last: number | undefined;
    const tick = (now: number) => {
      const [before, passed] = [this.frame, Math.min(now - (last ?? now), LONGEST_STEP)];
      this.#position = (this.#position + passed * this.speed * this.fps / 1000) % this.frameCount;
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
