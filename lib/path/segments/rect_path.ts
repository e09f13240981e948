import { checkFinite } from "../../base/check_finite.ts";
import { copyOf, pairOf, type Point } from "../../geometry/point.ts";
import type { Handle } from "../handle.ts";
import type { SegmentJson } from "../path_json.ts";
import { Line } from "../shapes/line.ts";
import type { Shape } from "../shapes/shape.ts";
import { KnottedSegment } from "./knotted_segment.ts";

/**
 * A full loop round an upright rectangle, from one corner back to it. Its five control points are that corner, the one
 * beside it, the opposite one, the one above or below it, and the first again. Moving a corner carries its neighbours.
 */
export class RectPath extends KnottedSegment {
  #clockwise = true;

  /** Begins with every corner at the origin. */
  constructor() {
    super(2);
  }

  /** Whether travel is clockwise on screen, which is the default. */
  get cw(): boolean {
    return this.#clockwise;
  }

  /** Sets the direction of travel. */
  setClockWise(clockwise = true): this {
    this.#clockwise = clockwise;
    return this.updatePath();
  }

  /** The same as `cw`. */
  isClockWise(): boolean {
    return this.#clockwise;
  }

  /** Puts every corner at a point, to start from. */
  setInitialPosition(x: number, y: number): this {
    return this.setPoints([{ x, y }, { x, y }]);
  }

  /** Moves the corner opposite the start. */
  setFinalPosition(x: number, y: number): this {
    return this.setPoint({ x, y }, 2);
  }

  /** Takes the starting corner and the opposite one, or all five control points. */
  override setPoints(points: readonly Point[]): this {
    if (points.length !== 2) return super.setPoints(points);
    for (const point of points) checkFinite("set a corner", { x: point?.x, y: point?.y });
    return this.setPoint(points[0], 0).setPoint(points[1], 2);
  }

  /** The corners in the order of travel, with the first at both ends, whatever the size. */
  override getContour(_size?: number): Point[] {
    return [this.startCurvePosition(), ...this.track.pieces.map(({ shape }) => copyOf(shape.end))];
  }

  /** @internal */
  protected shapes([start, opposite]: Point[]): Shape[] {
    const sides = [{ x: opposite.x, y: start.y }, { x: start.x, y: opposite.y }];
    if ((opposite.x >= start.x === opposite.y >= start.y) !== this.#clockwise) sides.reverse();
    const corners = [start, sides[0], opposite, sides[1], start];
    return corners.slice(1).map((corner, i) => new Line(corners[i], corner));
  }

  /** @internal */
  protected override ownHandles(): Handle[] {
    const corner = (across: Handle, down: Handle): Handle => ({
      x: across.x,
      y: down.y,
      moveTo({ x, y }) {
        across.moveTo({ x, y: across.y });
        down.moveTo({ x: down.x, y });
      },
    });
    const [start, opposite] = this.knots;
    return [start, corner(opposite, start), opposite, corner(start, opposite), start];
  }

  /** @internal */
  protected describe([, opposite]: Point[]): SegmentJson {
    return { type: "rectangle", to: pairOf(opposite), clockwise: this.#clockwise };
  }
}
