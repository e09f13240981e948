import { checkFinite } from "../base/check_finite.ts";
import type { Matrix } from "../geometry/matrix.ts";
import type { Point } from "../geometry/point.ts";
import { CENTER, type Pose, poseMatrix, TOP_LEFT } from "../geometry/pose.ts";
import { BehaviorList } from "../path/behavior_list.ts";
import { Steerable } from "../path/steerable.ts";
import type { BaseBehavior } from "./base_behavior.ts";

/** An actor's size, position, rotation, scale and alpha. Anchors are fractions of its unscaled size. */
export abstract class PosedActor extends Steerable<BaseBehavior> implements Pose {
  /** Where the position anchor is. */
  x = 0;
  /** Where the position anchor is. */
  y = 0;
  /** Before scaling. */
  width = 0;
  /** Before scaling. */
  height = 0;
  /** In radians, clockwise on screen. */
  rotation = 0;
  /** 1 is the natural width. */
  scaleX = 1;
  /** 1 is the natural height. */
  scaleY = 1;
  /** From 0, unseen, to 1. */
  alpha = 1;
  /** The point that is put at (x, y): at first the top left corner. */
  positionAnchor: Readonly<Point> = TOP_LEFT;
  /** The point that it turns about: at first the centre. */
  rotationAnchor: Readonly<Point> = CENTER;
  /** The point that it grows from: at first the centre. */
  scaleAnchor: Readonly<Point> = CENTER;

  /** @internal */
  override readonly behaviors = new BehaviorList<BaseBehavior>();

  /** CAAT's name for `rotation`. */
  get rotationAngle(): number {
    return this.rotation;
  }

  set rotationAngle(rotation: number) {
    this.rotation = rotation;
  }

  /** Takes points from its own top left corner to its parent's space. A canvas's `setTransform` takes it as it is. */
  get matrix(): Matrix {
    return poseMatrix(this, this);
  }

  /** Sets the size. */
  setSize(width: number, height: number): this {
    return Object.assign(this, checkFinite("set the size", { width, height }));
  }

  /** Sets the position and the size. */
  setBounds(x: number, y: number, width: number, height: number): this {
    return this.setSize(width, height).setPosition(x, y);
  }

  /** Sets the alpha. */
  setAlpha(alpha: number): this {
    return Object.assign(this, checkFinite("set the alpha", { alpha }));
  }

  /** Sets all three anchors. */
  setGlobalAnchor(x: number, y: number): this {
    return this.setPositionAnchor(x, y).setRotationAnchor(x, y).setScaleAnchor(x, y);
  }
}
