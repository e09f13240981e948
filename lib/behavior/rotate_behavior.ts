import { checkFinite } from "../base/check_finite.ts";
import { lerp, rounded } from "../base/numbers.ts";
import { radians } from "../geometry/angle.ts";
import { CENTER } from "../geometry/pose.ts";
import { TAU } from "../geometry/trig.ts";
import { AnchoredBehavior } from "./anchored_behavior.ts";
import { BEHAVIOR_TYPES } from "./base_behavior.ts";
import type { RotateOptions } from "./behavior_json.ts";
import type { BuildContext } from "./build_context.ts";
import type { KeyFrame, KeyFrameValues } from "./keyframes.ts";
import type { Strip } from "./strip.ts";
import type { Target } from "./target.ts";

/** Turns an actor from one angle to another, through every angle between them: it takes no short cut. */
export class RotateBehavior extends AnchoredBehavior {
  /** Its `type` in JSON. */
  override readonly type = "rotate";
  /** The angle at the start, in radians. */
  startAngle = 0;
  /** The angle at the end, in radians. */
  endAngle = 0;
  #offset = 0;

  /** Takes the same keys as its JSON. */
  constructor(options?: RotateOptions) {
    super();
    if (options) this.parse(options);
  }

  /** Sets the two angles and, if both parts are given, the anchor. */
  setValues(startAngle: number, endAngle: number, anchorX?: number, anchorY?: number): this {
    return Object.assign(this, checkFinite("set the turn", { startAngle, endAngle })).anchorAt(anchorX, anchorY);
  }

  /** Sets the two angles. */
  setAngles(startAngle: number, endAngle: number): this {
    return this.setValues(startAngle, endAngle);
  }

  /** Adds an angle to each value. A sum from π up, or below -2π, is brought back by one turn. */
  override setRelativeValues(angle: number): this {
    this.#offset = checkFinite("set the relative angle", { angle }).angle;
    return this.setRelative(true);
  }

  /** Writes its value for an eased share of the way, and returns it. */
  override setForTime(share: number, actor: Target): number {
    if (this.anchor) actor.rotationAnchor = this.anchor;
    return actor.rotation = this.#angleAt(share);
  }

  /** The CSS property or transform function that it drives. */
  override getPropertyName(): string {
    return "rotate";
  }

  /** Its values at a share of its duration, after easing. */
  override getKeyFrameDataValues(time: number): KeyFrameValues {
    // Not brought back by a turn: between two stops, CSS would spin the other way round.
    return {
      angle: lerp(this.startAngle, this.endAngle, this.interpolator.ease(time)) + (this.isRelative ? this.#offset : 0),
    };
  }

  /** @internal */
  override configure(options: RotateOptions, context: BuildContext): this {
    const { start = 0, end = 0, relative = false } = options;
    if (relative !== false) {
      this.setRelativeValues(relative === true ? context.origin?.rotation ?? 0 : radians(relative));
    }
    return super.configure(options, context).setValues(radians(start), radians(end));
  }

  /** @internal */
  override get sweeps(): boolean {
    return true;
  }

  /** @internal */
  override sweep({ from, to, shares, rotation }: Strip): void {
    for (let i = from; i < to; i++) rotation[i] = this.#angleAt(shares[i]);
  }

  /** @internal */
  protected override keyFrame(time: number): KeyFrame {
    return { transform: `rotate(${this.getKeyFrameDataValues(time).angle}rad)`, origin: this.anchor ?? CENTER };
  }

  /** @internal */
  protected override summary(): string {
    return `${rounded(this.startAngle)} to ${rounded(this.endAngle)} rad`;
  }

  #angleAt(share: number): number {
    const angle = lerp(this.startAngle, this.endAngle, share);
    if (!this.isRelative) return angle;
    const sum = angle + this.#offset;
    return sum + (sum >= Math.PI ? -TAU : sum < -TAU ? TAU : 0);
  }
}

BEHAVIOR_TYPES.set("rotate", RotateBehavior);
