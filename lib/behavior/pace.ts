import { type Easing, type EasingData, easingOf } from "./easings.ts";

/** A `Pace` as plain JSON. */
export interface PaceData extends EasingData {
  pingpong?: boolean;
}

/** An easing that may go there and back. It is the part of an `Interpolator` that a scene needs. */
export class Pace {
  /** `easing` stands in for the curve that the data names. */
  constructor(readonly data: PaceData, readonly easing: Easing = easingOf(data)) {}

  /** The eased value at a time from 0 to 1. */
  ease(time: number): number {
    return this.easing(this.data.pingpong ? 2 * Math.min(time, 1 - time) : time);
  }

  /** Whether it is on its way from the end to the start at this time. */
  isReturning(time: number): boolean {
    return (Boolean(this.data.pingpong) && time > 0.5) !== (this.data.curve === "inverse");
  }
}
