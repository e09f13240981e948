import { checkFinite } from "../base/check_finite.ts";
import type { BehaviorList, Driver } from "./behavior_list.ts";

/** What an actor and a path both have: setters for a pose, and a list of behaviors. Anchors are fractions of the size. */
export abstract class Steerable<Behavior extends Driver> {
  /** @internal */
  declare readonly behaviors: BehaviorList<Behavior>;

  /** Its behaviors, in order. */
  get behaviorList(): readonly Behavior[] {
    return this.behaviors.items;
  }

  /** Sets where the position anchor goes. */
  setPosition(x: number, y: number): this {
    return Object.assign(this, checkFinite("set the position", { x, y }));
  }

  /** The same as `setPosition`. */
  setLocation(x: number, y: number): this {
    return this.setPosition(x, y);
  }

  /** Sets the point that `setPosition` places. */
  setPositionAnchor(x: number, y: number): this {
    return Object.assign(this, { positionAnchor: checkFinite("set the position anchor", { x, y }) });
  }

  /** Sets the position and its anchor. */
  setPositionAnchored(x: number, y: number, anchorX: number, anchorY: number): this {
    return this.setPositionAnchor(anchorX, anchorY).setPosition(x, y);
  }

  /** Sets the angle, in radians. */
  setRotation(rotation: number): this {
    return Object.assign(this, checkFinite("set the rotation", { rotation }));
  }

  /** Sets the point that it turns about. */
  setRotationAnchor(x: number, y: number): this {
    return Object.assign(this, { rotationAnchor: checkFinite("set the rotation anchor", { x, y }) });
  }

  /** Sets the angle and its anchor. */
  setRotationAnchored(rotation: number, anchorX: number, anchorY: number): this {
    return this.setRotationAnchor(anchorX, anchorY).setRotation(rotation);
  }

  /** Sets both scales. */
  setScale(scaleX: number, scaleY: number): this {
    return Object.assign(this, checkFinite("set the scale", { scaleX, scaleY }));
  }

  /** Sets the point that it grows from. */
  setScaleAnchor(x: number, y: number): this {
    return Object.assign(this, { scaleAnchor: checkFinite("set the scale anchor", { x, y }) });
  }

  /** Sets both scales and their anchor. */
  setScaleAnchored(scaleX: number, scaleY: number, anchorX: number, anchorY: number): this {
    return this.setScaleAnchor(anchorX, anchorY).setScale(scaleX, scaleY);
  }

  /** Adds a behavior. */
  addBehavior(behavior: Behavior): this {
    this.behaviors.add(behavior);
    return this;
  }

  /** Removes a behavior, if it is there. */
  removeBehaviour(behavior: Behavior): this {
    this.behaviors.remove((each) => each === behavior);
    return this;
  }

  /** Removes every behavior with this id. */
  removeBehaviorById(id: unknown): this {
    this.behaviors.remove((each) => each.id === id);
    return this;
  }

  /** Removes every behavior. */
  emptyBehaviorList(): this {
    this.behaviors.remove(() => true);
    return this;
  }
}
