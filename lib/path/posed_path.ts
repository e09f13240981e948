import type { Matrix } from "../geometry/matrix.ts";
import type { Point } from "../geometry/point.ts";
import { boxMatrix, CENTER, type Pose, TOP_LEFT } from "../geometry/pose.ts";
import { BehaviorList, type Driver } from "./behavior_list.ts";
import { PathSegment } from "./path_segment.ts";
import { Steerable } from "./steerable.ts";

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
  /** @internal */
  readonly behaviors = new BehaviorList<Driver>();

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

  /** Puts the position, rotation and scale into effect. It starts from the control points each time, so it never adds up. */
  setATMatrix(): this {
    this.pose = boxMatrix(this, this.unposed.box);
    return this;
  }

  /** Runs the behaviors at a scene time, then calls `setATMatrix`. */
  applyBehaviors(time: number): this {
    this.behaviors.play(time, this);
    return this.setATMatrix();
  }

  /** Does nothing: CAAT saves the control points here, and transforms never change them in Flipbook. */
  extractPathPoints(): this {
    return this;
  }
}

// A class has one base, and a path's is PathSegment, so it takes on Steerable's methods as a mixin.
/** A path has `Steerable`'s setters too. */
export interface PosedPath extends Steerable<Driver> {}
const { constructor: _, ...methods } = Object.getOwnPropertyDescriptors(Steerable.prototype);
Object.defineProperties(PosedPath.prototype, methods);
