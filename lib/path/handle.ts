import { checkFinite } from "../base/check_finite.ts";
import { invert, isIdentity, type Matrix, transformPoint } from "../geometry/matrix.ts";
import { coincide, moved, type Point, towards } from "../geometry/point.ts";

/** A control point that can be moved. Handles never leave the library: callers get copies. */
export interface Handle extends Readonly<Point> {
  moveTo(point: Point): void;
}

/** A handle that segments are built on. A joint is one knot, which both of its segments watch. */
export interface Knot extends Handle {
  watch(onMove: () => void): void;
}

/** A knot that holds its own position. */
export class FreeKnot implements Knot {
  readonly #watchers: (() => void)[] = [];

  constructor(public x: number, public y: number) {}

  /** Knots at copies of these points. An error names the faulty point by its place in the list. */
  static at(action: string, points: readonly Point[]): FreeKnot[] {
    return points.map((point, i) => {
      const { x, y } = checkFinite(`${action} (point ${i + 1})`, { x: point?.x, y: point?.y });
      return new FreeKnot(x, y);
    });
  }

  /** The same, for `x0, y0, x1, y1, ...`. */
  static from(action: string, ...xy: number[]): FreeKnot[] {
    return FreeKnot.at(action, Array.from({ length: xy.length / 2 }, (_, i) => ({ x: xy[2 * i], y: xy[2 * i + 1] })));
  }

  moveTo({ x, y }: Point): void {
    [this.x, this.y] = [x, y];
    for (const onMove of this.#watchers) onMove();
  }

  watch(onMove: () => void): void {
    this.#watchers.push(onMove);
  }
}

/** A knot at a point that is worked out from others. Moving it moves the first of `handles` that is there, or else the first. */
export function followingKnot(point: () => Point, handles: () => Handle[], watch: Knot["watch"]): Knot {
  return {
    get x() {
      return point().x;
    },
    get y() {
      return point().y;
    },
    moveTo(target) {
      const handle = handles().find((each) => coincide(each, point())) ?? handles()[0];
      handle?.moveTo(moved(handle, towards(point(), target)));
    },
    watch,
  };
}

/** The same handles, as they are seen through a transform. */
export function transformHandles(handles: Handle[], matrix: Matrix): Handle[] {
  if (isIdentity(matrix)) return handles;
  const inverse = invert(matrix);
  return handles.map((handle) => ({
    ...transformPoint(matrix, handle),
    moveTo: (point) => inverse && handle.moveTo(transformPoint(inverse, point)),
  }));
}
