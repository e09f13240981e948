import type { Point } from "./point.ts";

/** A width and a height, in pixels. */
export interface Size {
  /** Along x. */
  width: number;
  /** Along y. */
  height: number;
}

/** An upright rectangle, by its top left corner and its size. */
export interface Rectangle extends Point, Size {}

/** A bounding box. One around nothing has a width and height of -1. */
export interface Box extends Rectangle {
  /** The right edge. */
  x1: number;
  /** The bottom edge. */
  y1: number;
}

/** The smallest box that holds these points. */
export function boxAround(points: Iterable<Point>): Box {
  let [x, y, x1, y1] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const point of points) {
    x = Math.min(x, point.x);
    y = Math.min(y, point.y);
    x1 = Math.max(x1, point.x);
    y1 = Math.max(y1, point.y);
  }
  if (x > x1) return { x: 0, y: 0, x1: -1, y1: -1, width: -1, height: -1 };
  return { x, y, x1, y1, width: x1 - x, height: y1 - y };
}

/** The four corners, clockwise from the top left. */
export function cornersOf({ x, y, width, height }: Rectangle): Point[] {
  return [{ x, y }, { x: x + width, y }, { x: x + width, y: y + height }, { x, y: y + height }];
}
