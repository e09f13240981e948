import { leadOf, playsIn, type Timed } from "../behavior/cues.ts";
import { follow, jump, rotate, scale, setNumber, valueAt, walk } from "../behavior/effects.ts";
import type { Effect, MotionData } from "../behavior/motion_data.ts";
import { Pace } from "../behavior/pace.ts";
import type { Target } from "../behavior/target.ts";
import type { Track } from "../path/track.ts";
import { mixTints } from "./tint.ts";

/** Two times, in ms, that differ by no more than this differ only by rounding. */
export const SLACK = 1e-6;

/** The lists that effects refer to. */
export interface Resources {
  readonly paths: readonly { readonly track: Track }[];
}

/** What a scene's motions write to. */
export interface MotionTarget extends Target {
  /** `0xRRGGBB`. */
  tint?: number;
  /** The grid motion's own animation for its gait, as a place in the scene's list. */
  walking?: number;
}

/** One change over time, ready to play. It keeps no state, so any number of actors and times can share it. */
export class Motion implements Timed<Motion> {
  readonly name?: string;
  readonly startTime: number;
  readonly duration: number;
  readonly plays: number;
  readonly timeOffset: number;
  readonly effect?: Effect;
  readonly children?: Motion[];
  /** When its first play begins, offset included, and when its last ends. */
  readonly begins: number;
  readonly ends: number;
  /** How many plays take time: none, if it is instant. */
  readonly count: number;
  readonly #pace?: Pace;
  readonly #resources: Resources;

  constructor(
    { name, start, duration, plays = 1, timeOffset = 0, pace, effect, children }: MotionData,
    resources: Resources,
  ) {
    this.name = name;
    this.startTime = start;
    this.duration = duration ?? Infinity;
    this.plays = plays ?? Infinity;
    this.timeOffset = timeOffset;
    this.effect = effect;
    this.children = children?.map((child) => new Motion(child, resources));
    this.count = this.duration ? this.plays : 0;
    this.begins = start - leadOf(this);
    this.ends = this.begins + this.count * this.duration;
    this.#pace = pace && new Pace(pace);
    this.#resources = resources;
  }

  /** How many plays fit before a time: below 0 until it starts, and above `count` once it has ended. */
  playsAt(time: number): number {
    return playsIn(time - this.begins, this.duration);
  }

  /** Writes its values for a share of one play, before easing. */
  write(progress: number, target: MotionTarget, ended: boolean, again = false): void {
    const { effect } = this;
    const share = this.#pace ? this.#pace.ease(progress) : progress;
    const returning = this.#pace?.isReturning(progress) ?? false;
    switch (effect?.type) {
      case "alpha":
        target.alpha = valueAt(effect, share);
        break;
      case "number":
        return setNumber(target, effect.name, valueAt(effect, share));
      case "tint":
        target.tint = mixTints(effect.start, effect.end, share);
        break;
      case "jump":
        return jump(effect, share, target);
      case "rotate":
        return rotate(effect, share, target);
      case "scale":
        return scale(effect, share, target);
      case "path":
        return follow(effect, this.#resources.paths[effect.path].track, share, target, returning);
      case "grid":
        walk(effect, share, target, { returning, ended, again });
        target.walking = effect.gaits[target.gait!];
    }
  }
}
