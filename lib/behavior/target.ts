import type { Pose } from "../geometry/pose.ts";
import type { Direction } from "../path/grid_step.ts";
import type { FrameAnimation } from "./frame_animation.ts";

/** What a grid follower is doing; also the names of its animations. */
export type Gait = `${"move" | "idle"}-${"up" | "down" | "left" | "right"}`;

/** What a value's share of the way does not tell. */
export interface Phase {
  /** It is on the way back, as in the second half of a ping-pong. */
  returning: boolean;
  /** This is the end value, written on expiry. */
  ended: boolean;
  /** This play follows another. */
  again: boolean;
}

/** What a behavior writes to: an `Actor`, a `Path`, or an object of your own. */
export interface Target extends Pose {
  /** From 0, unseen, to 1. */
  alpha?: number;
  /** Whether the picture is mirrored left to right. */
  flipped?: boolean;
  /** The way that a grid code has it face. */
  facing?: Direction;
  /** What a grid code has it do. */
  gait?: Gait;
  /** @internal The grid behavior's own animation for that gait. */
  gaitAnimation?: FrameAnimation;
  /** Takes a `GenericBehavior`'s value. Without this method, the value is assigned to the property of that name. */
  setValue?(name: string, value: number): void;
}
