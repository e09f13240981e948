import { checkFinite } from "../../base/check_finite.ts";
import { InputError } from "../../base/errors.ts";
import { distance, moved, pairOf, type Point, towards, unit } from "../../geometry/point.ts";
import { TAU } from "../../geometry/trig.ts";
import { FreeKnot, type Handle } from "../handle.ts";
import type { SegmentJson } from "../path_json.ts";
import { Arc } from "../shapes/arc.ts";
import type { Shape } from "../shapes/shape.ts";
import { KnottedSegment } from "./knotted_segment.ts";

const MOST_TURNS = 1000;

/**
 * An arc of a circle. Its control points are the centre, which carries the circle, and the starting point on the rim,
 * which sets the radius.
 */
export class ArcPath extends KnottedSegment {
  #sweep = TAU;
  #clockwise = true;

  /** Begins as a full circle of radius 0. */
  constructor() {
    super(2);
  }

  /** Whether travel is clockwise on screen, which is the default. */
  get cw(): boolean {
    return this.#clockwise;
  }

  /** The distance from the centre to the rim. */
  get radius(): number {
    return distance(this.knots[0], this.knots[1]);
  }

  /** Sets the circle, starting from its rightmost point, and how many radians of it to travel. */
  initialize(x: number, y: number, radius: number, sweep: number = TAU): this {
    checkFinite("make an arc", { x, y, radius });
    return this.setSweep(sweep).useKnots([new FreeKnot(x, y), new FreeKnot(x + radius, y)]);
  }

  /** Sets how many radians to travel. */
  setSweep(sweep: number): this {
    if (Math.abs(checkFinite("make an arc", { sweep }).sweep) > MOST_TURNS * TAU) {
      throw new InputError(`Cannot make an arc: a sweep of ${sweep} radians is over the limit of 1,000 turns`);
    }
    this.#sweep = sweep;
    return this.updatePath();
  }

  /** Moves the starting point to this distance from the centre. */
  setRadius(radius: number): this {
    checkFinite("make an arc", { radius });
    const [center, rim] = this.knots;
    rim.moveTo(moved(center, unit(towards(center, rim)), radius));
    return this;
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

  /** Moves the centre, and the circle with it. */
  setInitialPosition(x: number, y: number): this {
    return this.setPoint({ x, y }, 0);
  }

  /** Moves the starting point on the rim, which sets the radius. */
  setFinalPosition(x: number, y: number): this {
    return this.setPoint({ x, y }, 1);
  }

  /** @internal */
  protected shapes([center, rim]: Point[]): Shape[] {
    return [Arc.about(center, rim, this.#clockwise ? this.#sweep : -this.#sweep, this.#sweep % TAU ? undefined : rim)];
  }

  /** @internal */
  protected override ownHandles(): Handle[] {
    const [center, rim] = this.knots;
    const moveTo = (point: Point) => {
      rim.moveTo(moved(rim, towards(center, point)));
      center.moveTo(point);
    };
    return [{ x: center.x, y: center.y, moveTo }, rim];
  }

  /** @internal */
  protected describe([center]: Point[]): SegmentJson {
    return { type: "arc", center: pairOf(center), sweep: this.#sweep, clockwise: this.#clockwise };
  }
}
