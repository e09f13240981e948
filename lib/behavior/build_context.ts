import { InputError } from "../base/errors.ts";
import { quote } from "../base/quote.ts";
import type { JsonPath } from "../base/schema.ts";
import type { Pose } from "../geometry/pose.ts";
import { Path } from "../path/path.ts";
import type { PathJson } from "../path/path_json.ts";
import type { PathSegment } from "../path/path_segment.ts";
import { type AnimationJson, DEFAULT_FRAME_TIME, expandAnimation } from "./animation_json.ts";
import { FrameAnimation } from "./frame_animation.ts";

/** What a behavior's JSON may refer to. A scenario has names, a frame rate, and a place for each fault. */
export interface BuildContext {
  /** The length of one frame, in ms. */
  readonly frameTime: number;
  /** What `"relative": true` adds. */
  readonly origin?: Pose;
  /** A delay in ms. Only a scenario has labels. */
  delay(json: number | string): number;
  path(json: string | PathJson): PathSegment;
  animation(json: AnimationJson): FrameAnimation;
  /** Does the work that one key calls for. A scenario notes a failure and goes on, so as to list every fault. */
  guard(key: JsonPath, work: () => void): void;
  /** The context for the JSON under a key. */
  inside(key: JsonPath): BuildContext;
}

/** The context outside a scenario, in which the first fault is thrown. */
export const LIVE_CONTEXT: BuildContext = {
  frameTime: 1000 / 60,
  delay(json) {
    if (typeof json === "number") return json;
    throw new InputError(`Cannot read the behavior: delay: expected a number, found ${quote(json)}`);
  },
  path: (json) => Path.fromChecked(json),
  animation(json) {
    const { frames, frameTime = DEFAULT_FRAME_TIME, loop } = expandAnimation(json);
    return new FrameAnimation(frames, frameTime, loop);
  },
  guard: (_key, work) => work(),
  inside: () => LIVE_CONTEXT,
};
