import { checkFinite } from "../base/check_finite.ts";
import type { Point } from "../geometry/point.ts";
import { CENTER } from "../geometry/pose.ts";
import type { Size } from "../geometry/rectangle.ts";
import { BaseBehavior } from "./base_behavior.ts";
import type { AnchorOptions, BehaviorOptions } from "./behavior_json.ts";
import type { BuildContext } from "./build_context.ts";

/** A behavior that turns or grows its actor about a point. */
export abstract class AnchoredBehavior extends BaseBehavior {
  /** That point, as fractions of the actor's size. Until it is set, the actor's own anchor serves: by default its centre. */
  anchor?: Readonly<Point>;

  /** The anchor's share of the width. */
  get anchorX(): number {
    return (this.anchor ?? CENTER).x;
  }

  /** The anchor's share of the height. */
  get anchorY(): number {
    return (this.anchor ?? CENTER).y;
  }

  /** Sets the anchor in pixels, by the actor's present size. */
  setAnchor({ width, height }: Size, x: number, y: number): this {
    return this.anchorAt(x / width, y / height);
  }

  /** @internal */
  override configure(options: BehaviorOptions & AnchorOptions, context: BuildContext): this {
    const { anchorX, anchorY } = options;
    if (anchorX !== undefined || anchorY !== undefined) this.anchorAt(anchorX ?? CENTER.x, anchorY ?? CENTER.y);
    return super.configure(options, context);
  }

  /** @internal Changes the anchor only if both parts are given. */
  protected anchorAt(x?: number, y?: number): this {
    if (x !== undefined && y !== undefined) this.anchor = checkFinite("set the anchor", { x, y });
    return this;
  }
}
