import { checkFinite } from "../base/check_finite.ts";
import { type Matrix, multiply, scaleAndMove } from "../geometry/matrix.ts";
import type { Point } from "../geometry/point.ts";
import { CENTER, type Pose, poseMatrix, TOP_LEFT } from "../geometry/pose.ts";
import { BehaviorList, type Driver } from "./behavior_list.ts";
import { PathSegment } from "./path_segment.ts";

/**
 * A path's own position, rotation and scale, and the behaviors that drive them. Anchors are fractions of its box.
 * As in CAAT, the setters only store numbers: `setATMatrix` or `applyBehaviors` puts them into effect.
 */
export abstract class PosedPath extends PathSegment implements Pose {
  /** In radians, clockwise on screen. */
  rotation = 0;
  /** 1 is the natural width. */
  scaleX = 1;
  /** 1 is the natural height. */
  scaleY = 1;
  /** The point of the box that is put at (x, y). */
  positionAnchor: Readonly<Point> = TOP_LEFT;
  /** The point of the box that it turns about. */
  rotationAnchor: Readonly<Point> = CENTER;
  /** The point of the box that it grows from. */
  scaleAnchor: Readonly<Point> = CENTER;
  #x?: number;
  #y?: number;
  readonly #behaviors = new BehaviorList<Driver>();

  /** Where the position anchor is put. Until it is set, it is the left of the box. */
  get x(): number {
    return this.#x ?? this.unposed.box.x;
  }

  set x(x: number) {
    this.#x = x;
  }

  /** Where the position anchor is put. Until it is set, it is the top of the box. */
  get y(): number {
    return this.#y ?? this.unposed.box.y;
  }

  set y(y: number) {
    this.#y = y;
  }

  /** The width of the bounding box. */
  get width(): number {
    return this.track.box.width;
  }

  /** The height of the bounding box. */
  get height(): number {
    return this.track.box.height;
  }

  /** The transform now in effect. */
  get matrix(): Matrix {
    return { ...this.pose };
  }

  /** The behaviors that drive it, in order. */
  get behaviorList(): readonly Driver[] {
    return this.#behaviors.items;
  }

  /** Sets where the position anchor goes. */
  setPosition(x: number, y: number): this {
    return Object.assign(this, checkFinite("set the position", { x, y }));
  }

  /** The same as `setPosition`. */
  setLocation(x: number, y: number): this {
    return this.setPosition(x, y);
  }

  /** Sets the point of the box that `setPosition` places. */
  setPositionAnchor(x: number, y: number): this {
    this.positionAnchor = checkFinite("set the position anchor", { x, y });
    return this;
  }

  /** Sets the position and its anchor. */
  setPositionAnchored(x: number, y: number, anchorX: number, anchorY: number): this {
    return this.setPositionAnchor(anchorX, anchorY).setPosition(x, y);
  }

  /** Sets the angle, in radians. */
  setRotation(rotation: number): this {
    return Object.assign(this, checkFinite("set the rotation", { rotation }));
  }

  /** Sets the point of the box that it turns about. */
  setRotationAnchor(x: number, y: number): this {
    this.rotationAnchor = checkFinite("set the rotation anchor", { x, y });
    return this;
  }

  /** Sets the angle and its anchor. */
  setRotationAnchored(rotation: number, anchorX: number, anchorY: number): this {
    return this.setRotationAnchor(anchorX, anchorY).setRotation(rotation);
  }

  /** Sets both scales. */
  setScale(scaleX: number, scaleY: number): this {
    return Object.assign(this, checkFinite("set the scale", { scaleX, scaleY }));
  }

  /** Sets the point of the box that it grows from. */
  setScaleAnchor(x: number, y: number): this {
    this.scaleAnchor = checkFinite("set the scale anchor", { x, y });
    return this;
  }

  /** Sets both scales and their anchor. */
  setScaleAnchored(scaleX: number, scaleY: number, anchorX: number, anchorY: number): this {
    return this.setScaleAnchor(anchorX, anchorY).setScale(scaleX, scaleY);
  }

  /** Puts the position, rotation and scale into effect. It starts from the control points each time, so it never adds up. */
  setATMatrix(): this {
    const { box } = this.unposed;
    this.pose = multiply(poseMatrix(this, box), scaleAndMove(1, 1, -box.x, -box.y));
    return this;
  }

  /** Adds a behavior that drives the path's position, rotation or scale. */
  addBehavior(behavior: Driver): this {
    this.#behaviors.add(behavior);
    return this;
  }

  /** Removes a behavior, if it is there. */
  removeBehaviour(behavior: Driver): this {
    this.#behaviors.remove((each) => each === behavior);
    return this;
  }

  /** Removes every behavior with this id. */
  removeBehaviorById(id: unknown): this {
    this.#behaviors.remove((each) => each.id === id);
    return this;
  }

  /** Removes every behavior. */
  emptyBehaviorList(): this {
    this.#behaviors.remove(() => true);
    return this;
  }

  /** Runs the behaviors at a scene time, then calls `setATMatrix`. */
  applyBehaviors(time: number): this {
    this.#behaviors.play(time, this);
    return this.setATMatrix();
  }

  /** Does nothing: CAAT saves the control points here, and transforms never change them in Flipbook. */
  extractPathPoints(): this {
    return this;
  }
}
