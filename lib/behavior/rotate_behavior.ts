import { checkFinite } from "../base/check_finite.ts";
import { rounded } from "../base/numbers.ts";
import { radians } from "../geometry/angle.ts";
import { CENTER } from "../geometry/pose.ts";
import { AnchoredBehavior } from "./anchored_behavior.ts";
import { BEHAVIOR_TYPES } from "./base_behavior.ts";
import type { RotateOptions } from "./behavior_json.ts";
import type { BuildContext } from "./build_context.ts";
import { angleAt, rotate, type Turn } from "./effects.ts";
import type { KeyFrame, KeyFrameValues } from "./keyframes.ts";
import type { Effect } from "./motion_data.ts";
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
    const target = this.writable(actor);
    rotate(this.#turn, share, target);
    return target.rotation;
  }

  /** The CSS property or transform function that it drives. */
  override getPropertyName(): string {
    return "rotate";
  }

  /** Its values at a share of its duration, after easing. */
  override getKeyFrameDataValues(time: number): KeyFrameValues {
    // Not brought back by a turn: between two stops, CSS would spin the other way round.
    return { angle: angleAt(this.#turn, this.interpolator.ease(time)) };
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
  protected override toEffect(): Effect {
    return { type: "rotate", ...this.#turn };
  }

  /** @internal */
  protected override keyFrame(time: number): KeyFrame {
    return { transform: `rotate(${this.getKeyFrameDataValues(time).angle}rad)`, origin: this.anchor ?? CENTER };
  }

  /** @internal */
  protected override summary(): string {
    return `${rounded(this.startAngle)} to ${rounded(this.endAngle)} rad`;
  }

  get #turn(): Turn {
    const { startAngle: start, endAngle: end, anchor } = this;
    return { start, end, anchor, offset: this.isRelative ? this.#offset : undefined };
  }
}

BEHAVIOR_TYPES.set("rotate", RotateBehavior);
