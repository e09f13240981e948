import { checkFinite } from "../base/check_finite.ts";
import { CENTER } from "../geometry/pose.ts";
import { AnchoredBehavior } from "./anchored_behavior.ts";
import { BEHAVIOR_TYPES } from "./base_behavior.ts";
import type { ScaleOptions } from "./behavior_json.ts";
import type { BuildContext } from "./build_context.ts";
import { type Change, type Growth, scale, valueAt } from "./effects.ts";
import type { KeyFrame, KeyFrameValues } from "./keyframes.ts";
import type { Effect } from "./motion_data.ts";
import type { Target } from "./target.ts";

/** Grows or shrinks an actor on both axes. */
export class ScaleBehavior extends AnchoredBehavior {
  /** Its `type` in JSON. */
  override readonly type = "scale";
  /** The x scale at the start. */
  startScaleX = 1;
  /** The x scale at the end. */
  endScaleX = 1;
  /** The y scale at the start. */
  startScaleY = 1;
  /** The y scale at the end. */
  endScaleY = 1;

  /** Takes the same keys as its JSON. */
  constructor(options?: ScaleOptions) {
    super();
    if (options) this.parse(options);
  }

  /** Sets both ends of x, then both ends of y and, if both parts are given, the anchor. */
  setValues(
    startScaleX: number,
    endScaleX: number,
    startScaleY: number,
    endScaleY: number,
    anchorX?: number,
    anchorY?: number,
  ): this {
    Object.assign(this, checkFinite("set the scales", { startScaleX, endScaleX, startScaleY, endScaleY }));
    return this.anchorAt(anchorX, anchorY);
  }

  /** Writes its value for an eased share of the way, and returns it. */
  override setForTime(share: number, actor: Target): { scaleX: number; scaleY: number } {
    const target = this.writable(actor);
    scale(this.#growth, share, target);
    return { scaleX: target.scaleX, scaleY: target.scaleY };
  }

  /** The CSS property or transform function that it drives. */
  override getPropertyName(): string {
    return "scale";
  }

  /** Its values at a share of its duration, after easing. */
  override getKeyFrameDataValues(time: number): KeyFrameValues {
    const [{ x, y }, share] = [this.#growth, this.interpolator.ease(time)];
    return { scaleX: valueAt(x, share), scaleY: valueAt(y, share) };
  }

  /** @internal */
  override configure(options: ScaleOptions, context: BuildContext): this {
    const both = { start: options.start ?? 1, end: options.end ?? 1 };
    const { scaleX: x = both, scaleY: y = both } = options;
    return super.configure(options, context).setValues(x.start ?? 0, x.end ?? 0, y.start ?? 0, y.end ?? 0);
  }

  /** @internal */
  protected override toEffect(): Effect {
    return { type: "scale", ...this.#growth };
  }

  /** @internal */
  protected override keyFrame(time: number): KeyFrame {
    const { scaleX, scaleY } = this.getKeyFrameDataValues(time);
    return { transform: `scale(${scaleX},${scaleY})`, origin: this.anchor ?? CENTER };
  }

  /** @internal */
  protected override summary(): string {
    return `(${this.startScaleX}, ${this.startScaleY}) to (${this.endScaleX}, ${this.endScaleY})`;
  }

  get #growth(): Growth & { x: Change; y: Change } {
    const { startScaleX, endScaleX, startScaleY, endScaleY, anchor } = this;
    return { x: { start: startScaleX, end: endScaleX }, y: { start: startScaleY, end: endScaleY }, anchor };
  }
}

BEHAVIOR_TYPES.set("scale", ScaleBehavior);
