import { counted, grouped, snapped } from "../../base/numbers.ts";
import type { GoldenIndex } from "./index_file.ts";
import type { Survey } from "./survey.ts";

/** Where the picture that the golden expects of a frame is to be had. */
export const SOURCE = { same: 0, redrawn: 1, kept: 2, lost: 3, ended: 4 } as const;

/** A frame differs, by no one knows how much. */
export const UNMEASURED = -1;

/** The golden's frame that is on show during one of today's. */
export function goldenFrameOf(frame: number, fps: number, goldenFps: number): number {
  return Math.floor(snapped(frame * goldenFps / fps));
}

/** How each frame stands to the golden's, at today's frame rate and for as long as either goes on. */
export class FrameVerdicts {
  /** One of `SOURCE` for each. */
  readonly sources: Uint8Array;
  /** How many pixels of each are off: 0 if it passes, or `UNMEASURED`. */
  readonly off: Int32Array;
  readonly goldenFps: number;

  /** Judges by the hashes, and by the kept pictures where those differ. With no `index`, every frame is in doubt. */
  constructor(readonly survey: Survey, index?: GoldenIndex) {
    const { hashes, pictures, loaded: { scene, rules } } = survey;
    this.goldenFps = index?.fps ?? scene.fps;
    const goldenLength = Math.floor(snapped(((index?.hashes.length ?? 1) - 1) * scene.fps / this.goldenFps)) + 1;
    const length = Math.max(hashes.length, goldenLength);
    [this.sources, this.off] = [new Uint8Array(length), new Int32Array(length)];
    const isComparable = index?.width === scene.width && index.height === scene.height &&
      JSON.stringify(index.ignore) === JSON.stringify(rules.ignore);
    for (let frame = 0; frame < length; frame++) {
      const expected = index?.hashes[this.goldenFrame(frame)];
      if (isComparable && expected !== undefined && expected === hashes[frame]) continue;
      this.sources[frame] = index && expected === undefined ? SOURCE.ended : SOURCE.lost;
      this.off[frame] = UNMEASURED;
      const count = this.goldenFps === scene.fps ? pictures.counts.get(frame) : undefined;
      // A picture that is just like today's, beside a hash that is not, is of no use as evidence.
      if (count !== undefined && pictures.stale.has(frame)) this.measure(frame, count, SOURCE.kept);
    }
  }

  goldenFrame(frame: number): number {
    return goldenFrameOf(frame, this.survey.loaded.scene.fps, this.goldenFps);
  }

  /** Notes how many pixels of a frame differ from a picture of the golden's. */
  measure(frame: number, count: number, source: number): void {
    this.sources[frame] = source;
    this.off[frame] = count === UNMEASURED || count > this.survey.loaded.rules.tolerance.pixels ? count : 0;
  }

  /** The frames that both have, and that fail. */
  failing(): number[] {
    return [...this.survey.hashes.keys().filter((frame) => this.off[frame] && this.sources[frame] !== SOURCE.ended)];
  }

  /** The frame with the most pixels off, or else the first that differs. */
  worst(): number {
    const most = this.off.reduce((most, count) => Math.max(most, count), 0);
    return Math.max(0, this.off.indexOf(most || UNMEASURED));
  }

  /** How a message begins that is about so many failing frames. */
  headline(count: number): string {
    return `The pixels differ in ${grouped(count)} of ${counted(this.survey.hashes.length, "frame")}`;
  }
}
