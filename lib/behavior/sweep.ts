// Between its start and its end a behavior needs no cues, and can write its values for many times in one tight loop.
import type { BaseBehavior } from "./base_behavior.ts";
import { leadOf, playsIn } from "./cues.ts";
import type { Strip } from "./strip.ts";

/** Where a behavior that has its times is in its life. It still runs at the instant of its end. */
export function phaseAt(behavior: BaseBehavior, time: number): "waiting" | "running" | "over" {
  const { startTime, duration } = behavior;
  const plays = playsIn(time - (startTime - leadOf(behavior)), duration);
  return plays < 0 ? "waiting" : plays > (duration ? behavior.plays : 0) ? "over" : "running";
}

/** Whether none of these behaviors starts or ends between two times. */
export function isSteady(behaviors: readonly BaseBehavior[], from: number, to: number): boolean {
  for (let i = 0; i < behaviors.length; i++) {
    if (phaseAt(behaviors[i], from) !== phaseAt(behaviors[i], to)) return false;
  }
  return true;
}

/** Writes what `seek` would in each row of a strip, for a behavior that `sweeps` and is running at all of their times. */
export function sweep(behavior: BaseBehavior, strip: Strip): void {
  strip.pace(behavior.startTime - leadOf(behavior), behavior.duration, behavior.plays);
  behavior.interpolator.easeAll(strip.progress, strip.shares, strip.from, strip.to);
  behavior.sweep(strip);
}
