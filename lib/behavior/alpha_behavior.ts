import { checkFinite } from "../base/check_finite.ts";
import { BaseBehavior, BEHAVIOR_TYPES } from "./base_behavior.ts";
import type { AlphaOptions } from "./behavior_json.ts";
import type { BuildContext } from "./build_context.ts";
import { type Change, valueAt } from "./effects.ts";
import type { KeyFrame, KeyFrameValues } from "./keyframes.ts";
import type { Effect } from "./motion_data.ts";
import type { Target } from "./target.ts";

/** Fades an actor. */
export class AlphaBehavior extends BaseBehavior {
  /** Its `type` in JSON. */
  override readonly type = "alpha";
  /** The alpha at the start. */
  startAlpha = 0;
  /** The alpha at the end. */
  endAlpha = 0;

  /** Takes the same keys as its JSON. */
  constructor(options?: AlphaOptions) {
    super();
    if (options) this.parse(options);
  }

  /** Sets the alpha at the start and at the end. */
  setValues(startAlpha: number, endAlpha: number): this {
    return Object.assign(this, checkFinite("set the fade", { startAlpha, endAlpha }));
  }

  /** Writes its value for an eased share of the way, and returns it. */
  override setForTime(share: number, actor: Target): number {
    return this.writable(actor).alpha = valueAt(this.#change, share);
  }

  /** The CSS property or transform function that it drives. */
  override getPropertyName(): string {
    return "opacity";
  }

  /** Its values at a share of its duration, after easing. */
  override getKeyFrameDataValues(time: number): KeyFrameValues {
    return { alpha: valueAt(this.#change, this.interpolator.ease(time)) };
  }

  /** @internal */
  override configure(options: AlphaOptions, context: BuildContext): this {
    return super.configure(options, context).setValues(options.start ?? 0, options.end ?? 0);
  }

  /** @internal */
  protected override toEffect(): Effect {
    return { type: "alpha", ...this.#change };
  }

  /** @internal */
  protected override keyFrame(time: number): KeyFrame {
    return { opacity: this.getKeyFrameDataValues(time).alpha };
  }

  /** @internal */
  protected override summary(): string {
    return `${this.startAlpha} to ${this.endAlpha}`;
  }

  get #change(): Change {
    return { start: this.startAlpha, end: this.endAlpha };
  }
}

BEHAVIOR_TYPES.set("alpha", AlphaBehavior);
