import { IDENTITY, invert, type Matrix, multiply } from "../geometry/matrix.ts";
import { boxMatrix } from "../geometry/pose.ts";
import { trackOf } from "../path/outline.ts";
import type { Track } from "../path/track.ts";
import { Behaviors } from "./behaviors.ts";
import type { Resources } from "./motion.ts";
import type { PathData } from "./scene_data.ts";

/** A path of a scene. It may have behaviors that move, turn and scale it. */
export class ScenePath {
  /** Where it was last moved to. */
  track: Track;
  readonly behaviors?: Behaviors;
  readonly #atRest: Track;
  #posed = IDENTITY;

  constructor(readonly data: PathData, resources: Resources) {
    this.track = this.#atRest = trackOf(data);
    this.behaviors = data.moving && new Behaviors(data.moving.behaviors, resources);
  }

  /** Takes it from where it is declared to where it now is. */
  get matrix(): Matrix {
    const undone = this.data.moving && invert(boxMatrix(this.data.moving.pose, this.#atRest.box));
    return undone ? multiply(this.#posed, undone) : IDENTITY;
  }

  /** Puts a moving path where it is at a time. */
  moveTo(time: number): void {
    const pose = { ...this.data.moving!.pose };
    this.behaviors!.write(pose, time);
    this.track = this.#atRest.transform(this.#posed = boxMatrix(pose, this.#atRest.box));
  }
}
