import type { AnimationJson } from "../../behavior/animation_json.ts";
import type { GridOptions, PathOptions } from "../../behavior/behavior_json.ts";
import type { InterpolatorJson } from "../../behavior/interpolator_json.ts";
import type { Angle } from "../../geometry/angle.ts";
import type { Pair, PathJson } from "../../path/path_json.ts";

/** A time: ms, a label, or a label plus or minus ms, as in `"stomp+200"`. */
export type TimeJson = number | string;

/** Which way a picture is mirrored. `true` is `"x"`: left for right. */
export type FlipJson = boolean | "x" | "y" | "both";

/** The values that a step goes to, or by. */
export interface TargetsJson {
  /** In pixels. */
  x?: number;
  /** In pixels. */
  y?: number;
  /** Clockwise. */
  rotation?: Angle;
  /** Both `scaleX` and `scaleY`. */
  scale?: number;
  /** 1 is the natural width. */
  scaleX?: number;
  /** 1 is the natural height. */
  scaleY?: number;
  /** From 0, unseen, to 1. */
  alpha?: number;
  /** A colour that multiplies the picture's. */
  tint?: string;
  /** Siblings are drawn by rising `z`. */
  z?: number;
  /** How much of a text shows, from 0 to 1. */
  reveal?: number;
  /** The camera's. */
  zoom?: number;
  /** Takes the camera back to the actor that it follows or, if false, to its own `x` and `y`. */
  follow?: boolean;
  /** A number that the actor declares in its `values`. */
  [name: string]: unknown;
}

/** What a step sets at once. */
export interface SettingsJson extends TargetsJson {
  /** A picture, as `ATLAS/FRAME`. */
  sprite?: string;
  /** It starts from its first frame. */
  animation?: AnimationJson;
  /** Mirrors the picture. */
  flip?: FlipJson;
  /** Shows or hides the actor. */
  visible?: boolean;
  /** Replaces the actor's text. */
  text?: string;
}

/** When a step starts. With neither key, that is when all before it have ended. */
export interface StartJson {
  /** Starts it at this time. */
  at?: TimeJson;
  /** Starts it when the step before it starts. */
  with?: boolean;
}

/** How a moving step is paced. */
export interface PaceJson {
  /** In ms. The default is 1000. */
  duration?: number;
  /** Pixels a second, instead of `duration`. */
  speed?: number;
  /** Linear by default. */
  ease?: InterpolatorJson;
}

/** The keys of a step that walks a grid code. */
export interface GridStepJson
  extends
    PaceJson,
    Pick<GridOptions, "start" | "facing" | "cell" | "step" | "slide" | "mode" | "repeat" | "animations"> {
  /** The code. Without a `start`, it is walked from where the actor is. */
  grid: string;
}

/** Each kind of step, by the key that marks it. */
export interface StepKinds {
  /** Does nothing, for so many ms. */
  wait: { wait: number };
  /** Changes values at once. */
  set: { set: SettingsJson };
  /** Goes to some values. */
  to: { to: TargetsJson } & PaceJson;
  /** Adds to some values. */
  by: { by: TargetsJson } & PaceJson;
  /** Flies to a point as under gravity, `height` above the straight line at its middle. */
  jump: { jump: Pair; height: number; relative?: boolean } & PaceJson;
  /** Follows a path at constant speed. */
  path: { path: string | PathJson; relative?: boolean; autoRotate?: PathOptions["autoRotate"] } & PaceJson;
  /** Walks a grid code. */
  grid: GridStepJson;
  /** Names this moment for the whole scenario. */
  label: { label: string };
  /** Plays some steps `repeat` times, or for ever. */
  loop: { loop: StepJson[]; repeat?: number };
}

/** One step of a timeline. */
export type StepJson = StepKinds[keyof StepKinds] & StartJson;
