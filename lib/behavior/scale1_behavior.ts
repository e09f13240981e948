import { checkFinite } from "../base/check_finite.ts";
import { CENTER } from "../geometry/pose.ts";
import { AnchoredBehavior } from "./anchored_behavior.ts";
import { BEHAVIOR_TYPES } from "./base_behavior.ts";
import type { Scale1Options } from "./behavior_json.ts";
import type { BuildContext } from "./build_context.ts";
import { type Change, type Growth, scale, valueAt } from "./effects.ts";
import type { KeyFrame, KeyFrameValues } from "./keyframes.ts";
import type { Effect } from "./motion_data.ts";
import type { Target } from "./target.ts";

/** Grows or shrinks an actor on one axis, and leaves the other alone. */
export class Scale1Behavior extends AnchoredBehavior {
  /** What `applyOnAxis` takes. */
  static readonly AXIS: { X: 0; Y: 1 } = { X: 0, Y: 1 };

  /** Its `type` in JSON. */
  override readonly type = "scale1";
  /** The scale at the start. */
  startScale = 1;
  /** The scale at the end. */
  endScale = 1;
  #property: "scaleX" | "scaleY" = "scaleX";

  /** Takes the same keys as its JSON. */
  constructor(options?: Scale1Options) {
    super();
    if (options) this.parse(options);
  }

  /** Sets the two scales, the axis (y, unless `onX`) and, if both parts are given, the anchor. */
  setValues(startScale: number, endScale: number, onX = false, anchorX?: number, anchorY?: number): this {
    Object.assign(this, checkFinite("set the scales", { startScale, endScale }));
    return this.applyOnAxis(onX ? 0 : 1).anchorAt(anchorX, anchorY);
  }

  /** Sets the axis. */
  applyOnAxis(axis: 0 | 1): this {
    this.#property = axis === Scale1Behavior.AXIS.X ? "scaleX" : "scaleY";
    return this;
  }

  /** Writes its value for an eased share of the way, and returns it. */
  override setForTime(share: number, actor: Target): number {
    const target = this.writable(actor);
    scale(this.#growth, share, target);
    return target[this.#property];
  }

  /** The CSS property or transform function that it drives. */
  override getPropertyName(): string {
    return "scale";
  }

  /** Its values at a share of its duration, after easing. */
  override getKeyFrameDataValues(time: number): KeyFrameValues {
    return { [this.#property]: valueAt(this.#change, this.interpolator.ease(time)) };
  }

  /** @internal */
  override configure(options: Scale1Options, context: BuildContext): this {
    const { start = 0, end = 0, axis = "x" } = options;
    return super.configure(options, context).setValues(start, end, axis.toLowerCase() === "x");
  }

  /** @internal */
  protected override toEffect(): Effect {
    return { type: "scale", ...this.#growth };
  }

  /** @internal */
  protected override keyFrame(time: number): KeyFrame {
    return {
      transform: `${this.#property}(${this.getKeyFrameDataValues(time)[this.#property]})`,
      origin: this.anchor ?? CENTER,
    };
  }

  /** @internal */
  protected override summary(): string {
    return `${this.#property} ${this.startScale} to ${this.endScale}`;
  }

  get #change(): Change {
    return { start: this.startScale, end: this.endScale };
  }

  get #growth(): Growth {
    return { [this.#property === "scaleX" ? "x" : "y"]: this.#change, anchor: this.anchor };
  }
}

BEHAVIOR_TYPES.set("scale1", Scale1Behavior);
