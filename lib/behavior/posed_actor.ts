import { checkFinite } from "../base/check_finite.ts";
import type { Matrix } from "../geometry/matrix.ts";
import type { Point } from "../geometry/point.ts";
import { CENTER, type Pose, poseMatrix, TOP_LEFT } from "../geometry/pose.ts";

/** An actor's size, position, rotation, scale and alpha. Anchors are fractions of its unscaled size. */
export abstract class PosedActor implements Pose {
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

  /** Sets the point that it turns about. */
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

  /** Sets the point that it grows from. */
  setScaleAnchor(x: number, y: number): this {
    this.scaleAnchor = checkFinite("set the scale anchor", { x, y });
    return this;
  }

  /** Sets both scales and their anchor. */
  setScaleAnchored(scaleX: number, scaleY: number, anchorX: number, anchorY: number): this {
    return this.setScaleAnchor(anchorX, anchorY).setScale(scaleX, scaleY);
  }
}
