import { checkFinite } from "../base/check_finite.ts";
import { lerp } from "../base/numbers.ts";
import { CENTER } from "../geometry/pose.ts";
import { AnchoredBehavior } from "./anchored_behavior.ts";
import { BEHAVIOR_TYPES } from "./base_behavior.ts";
import type { Scale1Options } from "./behavior_json.ts";
import type { BuildContext } from "./build_context.ts";
import type { KeyFrame, KeyFrameValues } from "./keyframes.ts";
import { LEAST_SCALE } from "./scale_behavior.ts";
import type { Strip } from "./strip.ts";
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
    if (this.anchor) actor.scaleAnchor = this.anchor;
    return actor[this.#property] = lerp(this.startScale, this.endScale, share) || LEAST_SCALE;
  }

  /** The CSS property or transform function that it drives. */
  override getPropertyName(): string {
    return "scale";
  }

  /** Its values at a share of its duration, after easing. */
  override getKeyFrameDataValues(time: number): KeyFrameValues {
    return { [this.#property]: lerp(this.startScale, this.endScale, this.interpolator.ease(time)) };
  }

  /** @internal */
  override configure(options: Scale1Options, context: BuildContext): this {
    const { start = 0, end = 0, axis = "x" } = options;
    return super.configure(options, context).setValues(start, end, axis.toLowerCase() === "x");
  }

  /** @internal */
  override get sweeps(): boolean {
    return true;
  }

  /** @internal */
  override sweep(strip: Strip): void {
    strip.lerp(strip[this.#property], this.startScale, this.endScale, LEAST_SCALE);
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
}

BEHAVIOR_TYPES.set("scale1", Scale1Behavior);
