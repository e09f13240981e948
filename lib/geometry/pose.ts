import { type Matrix, multiply, scaleAndMove } from "./matrix.ts";
import type { Point } from "./point.ts";
import type { Rectangle, Size } from "./rectangle.ts";
import { cos, sin } from "./trig.ts";

/** How a thing is placed. Anchors are fractions of its unscaled width and height. */
export interface Pose {
  /** Where the position anchor is put. */
  x: number;
  /** Where the position anchor is put. */
  y: number;
  /** In radians, clockwise on screen. */
  rotation: number;
  /** 1 is the natural width. */
  scaleX: number;
  /** 1 is the natural height. */
  scaleY: number;
  /** The point that is put at (x, y). */
  positionAnchor: Readonly<Point>;
  /** The point that it turns about. */
  rotationAnchor: Readonly<Point>;
  /** The point that it grows from. */
  scaleAnchor: Readonly<Point>;
}

/** The default position anchor. */
export const TOP_LEFT: Readonly<Point> = Object.freeze({ x: 0, y: 0 });
/** The default rotation and scale anchor. */
export const CENTER: Readonly<Point> = Object.freeze({ x: 0.5, y: 0.5 });

/** Takes points from a thing's own top left corner to its parent's space: it scales, then rotates, then moves. */
export function poseMatrix(pose: Pose, { width, height }: Size): Matrix {
  const { scaleX, scaleY, positionAnchor, rotationAnchor, scaleAnchor } = pose;
  const sine = sin(pose.rotation);
  const cosine = cos(pose.rotation);
  // The shifts are summed apart from x and y, so that with no scale or turn they are exactly 0.
  const grownX = scaleAnchor.x * width * (1 - scaleX);
  const grownY = scaleAnchor.y * height * (1 - scaleY);
  const armX = grownX - rotationAnchor.x * width;
  const armY = grownY - rotationAnchor.y * height;
  return {
    a: cosine * scaleX,
    b: sine * scaleX,
    c: -sine * scaleY,
    d: cosine * scaleY,
    e: pose.x - positionAnchor.x * width + (grownX + (cosine - 1) * armX - sine * armY),
    f: pose.y - positionAnchor.y * height + (grownY + sine * armX + (cosine - 1) * armY),
  };
}

/** The same for a thing that lies in a box, as a path does, and not at the origin. */
export function boxMatrix(pose: Pose, box: Rectangle): Matrix {
  return multiply(poseMatrix(pose, box), scaleAndMove(1, 1, -box.x, -box.y));
}
