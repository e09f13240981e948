import { checkFinite } from "../base/check_finite.ts";
import { InputError } from "../base/errors.ts";
import { quote } from "../base/quote.ts";
import { radians } from "../geometry/angle.ts";
import { copyOf, type Point, pointOf } from "../geometry/point.ts";
import { TAU } from "../geometry/trig.ts";
import { EditablePath } from "./editable_path.ts";
import { FreeKnot, type Handle, type Knot } from "./handle.ts";
import type { Pair, SegmentJson } from "./path_json.ts";
import { PathSegment } from "./path_segment.ts";
import { ArcPath } from "./segments/arc_path.ts";
import { splineThrough } from "./segments/catmull_rom_path.ts";
import { CurvePath } from "./segments/curve_path.ts";
import { EllipticArc } from "./segments/elliptic_arc.ts";
import { LinearPath } from "./segments/linear_path.ts";
import { RectPath } from "./segments/rect_path.ts";
import { RoundedCorner } from "./segments/rounded_corner.ts";
import { Track } from "./track.ts";

/** A path's list of segments, and the methods that add to it. Coordinates are absolute, before any transform. */
export abstract class PathBuilder extends EditablePath {
  /** Whether `closePath` ended it. `isClosed()` looks at the geometry instead. */
  closed = false;
  #segments: PathSegment[] = [];
  /** The knots at which the path begins, and at which the next segment will. */
  #home: Knot = new FreeKnot(-1, -1);
  #pen: Knot = this.#home;

  /** The segments, in order. */
  get pathSegments(): PathSegment[] {
    return [...this.#segments];
  }

  /** Sets the starting point, which is (-1, -1) until then. Once there is a segment it changes nothing. */
  beginPath(x: number, y: number): this {
    const [knot] = FreeKnot.from("begin the path", x, y);
    if (this.isEmpty()) this.#home = this.#pen = knot;
    return this.updatePath();
  }

  /** Adds a straight line. */
  addLineTo(x: number, y: number, color?: string): this {
    const knots = this.#knots("line", x, y);
    return this.#append(new LinearPath().useKnots(knots), color, knots[1]);
  }

  /** Adds a quadric Bézier curve: its handle, then its end. */
  addQuadricTo(x1: number, y1: number, x2: number, y2: number, color?: string): this {
    const knots = this.#knots("quadric curve", x1, y1, x2, y2);
    return this.#append(new CurvePath().useKnots(knots), color, knots[2]);
  }

  /** Adds a cubic Bézier curve: its two handles, then its end. */
  addCubicTo(x1: number, y1: number, x2: number, y2: number, x3: number, y3: number, color?: string): this {
    const knots = this.#knots("cubic curve", x1, y1, x2, y2, x3, y3);
    return this.#append(new CurvePath().useKnots(knots), color, knots[3]);
  }

  /** Adds a Catmull-Rom spline through three points, as three segments. */
  addCatmullTo(x1: number, y1: number, x2: number, y2: number, x3: number, y3: number, color?: string): this {
    return this.#addSpline(this.#knots("spline", x1, y1, x2, y2, x3, y3), false, color);
  }

  /** Adds a full loop round the rectangle between the current point and the opposite corner (x, y). */
  addRectangleTo(x: number, y: number, cw = true, color?: string): this {
    return this.#append(new RectPath().useKnots(this.#knots("rectangle", x, y)).setClockWise(cw), color, this.#pen);
  }

  /**
   * Rounds the corner at (x1, y1) on the way toward (x2, y2), as a canvas's `arcTo` does, and stops where the arc ends.
   * The corner decides which way the arc turns, so `cw` plays no part.
   */
  addArcTo(x1: number, y1: number, x2: number, y2: number, radius: number, _cw?: boolean, color?: string): this {
    const knots = this.#knots("rounded corner", x1, y1, x2, y2);
    if (checkFinite(this.#action("rounded corner"), { radius }).radius < 0) {
      throw new InputError(`Cannot ${this.#action("rounded corner")}: the radius ${radius} is negative`);
    }
    return this.#append(new RoundedCorner(radius).useKnots(knots), color);
  }

  /** Adds any segment, or a whole path, with no line to join it. A gap has no length, so travel jumps it. */
  addSegment(segment: PathSegment): this {
    if (!(segment instanceof PathSegment)) {
      throw new InputError(`Cannot add ${quote(segment)} to a path: it is no segment`);
    }
    if (segment instanceof PathBuilder && segment.#holds(this)) throw new InputError("Cannot add a path to itself");
    if (this.isEmpty()) this.#home = segment.knotAt("start");
    return this.#append(segment);
  }

  /** Adds a straight line back to the start. */
  closePath(): this {
    if (this.isEmpty()) throw new InputError("Cannot close the path: it has no segments");
    if (this.#pen !== this.#home) {
      this.#append(new LinearPath().useKnots([this.#pen, this.#home]), undefined, this.#home);
    }
    this.closed = true;
    return this;
  }

  /** Makes the path one line. */
  setLinear(x0: number, y0: number, x1: number, y1: number): this {
    return this.#restart("line", x0, y0, x1, y1).addLineTo(x1, y1);
  }

  /** Makes the path one quadric curve. */
  setQuadric(x0: number, y0: number, x1: number, y1: number, x2: number, y2: number): this {
    return this.#restart("quadric curve", x0, y0, x1, y1, x2, y2).addQuadricTo(x1, y1, x2, y2);
  }

  /** Makes the path one cubic curve. */
  setCubic(x0: number, y0: number, x1: number, y1: number, x2: number, y2: number, x3: number, y3: number): this {
    return this.#restart("cubic curve", x0, y0, x1, y1, x2, y2, x3, y3).addCubicTo(x1, y1, x2, y2, x3, y3);
  }

  /** Makes the path one clockwise loop round the rectangle between two corners. */
  setRectangle(x0: number, y0: number, x1: number, y1: number): this {
    return this.#restart("rectangle", x0, y0, x1, y1).addRectangleTo(x1, y1);
  }

  /** Adds a Catmull-Rom spline through copies of these points. A closed one goes on smoothly to the first again. */
  setCatmullRom(points: readonly Point[], closed = false): this {
    if (!Array.isArray(points) || !points.length) {
      throw new InputError(`Cannot ${this.#action("spline")}: expected a list of points, found ${quote(points)}`);
    }
    const knots = FreeKnot.at(this.#action("spline"), points);
    if (this.isEmpty()) this.#home = this.#pen = knots[0];
    return this.#addSpline(knots, closed).updatePath();
  }

  /** Whether it has no segments. */
  isEmpty(): boolean {
    return this.#segments.length === 0;
  }

  /** The number of segments. A nested path is one. */
  getNumSegments(): number {
    return this.#segments.length;
  }

  /** A segment, if there is one at this index. */
  getSegment(index: number): PathSegment | undefined {
    return this.#segments[index];
  }

  /** The first segment, or null. */
  getFirstPathSegment(): PathSegment | null {
    return this.#segments[0] ?? null;
  }

  /** The last segment, or null. */
  getLastPathSegment(): PathSegment | null {
    return this.#segments.at(-1) ?? null;
  }

  /** The segment added last, if there is one. */
  getCurrentPathSegment(): PathSegment | undefined {
    return this.#segments.at(-1);
  }

  /** @internal Adds a segment from checked JSON. Moves are the caller's to handle. */
  protected addJson(json: Exclude<SegmentJson, { type: "move" }>): this {
    const { color } = json;
    const knotAt = (pair?: Pair) => pair && new FreeKnot(...pair);
    switch (json.type) {
      case "line":
        return this.addLineTo(...json.to, color);
      case "quadric":
        return this.addQuadricTo(...json.control, ...json.to, color);
      case "cubic":
        return this.addCubicTo(...json.controls[0], ...json.controls[1], ...json.to, color);
      case "rectangle":
        return this.addRectangleTo(...json.to, json.clockwise, color);
      case "arcTo":
        return this.addArcTo(...json.corner, ...json.toward, json.radius, undefined, color);
      case "catmull": {
        const knots = [this.#pen, ...json.through.map((pair) => new FreeKnot(...pair))];
        return this.#addSpline(knots, json.closed ?? false, color, knotAt(json.before), knotAt(json.after));
      }
      case "arc": {
        const arc = new ArcPath().setSweep(radians(json.sweep ?? TAU)).setClockWise(json.clockwise);
        return this.#append(arc.useKnots([new FreeKnot(...json.center), this.#pen]), color);
      }
      case "ellipse": {
        const knots = this.#knots("arc", ...json.to);
        const arc = new EllipticArc(
          pointOf(json.radii),
          radians(json.rotation ?? 0),
          !!json.large,
          json.clockwise ?? true,
        );
        return this.#append(arc.useKnots(knots), color, knots[1]);
      }
      case "close":
        if (this.#pen !== this.#home) this.closePath().getLastPathSegment()!.setColor(color);
        return this;
    }
  }

  /** @internal */
  protected build(): Track {
    return new Track(this.#segments.flatMap((segment) => segment.track.pieces), copyOf(this.#home));
  }

  /** @internal */
  protected ownHandles(): Handle[] {
    return this.#segments.flatMap((segment) => segment.handles());
  }

  /** @internal */
  protected ownJson(pen: Point): SegmentJson[] {
    return this.#segments.filter((segment) => segment.track.pieces.length)
      .flatMap((segment, i, all) => segment.json(all[i - 1]?.track.end ?? pen));
  }

  #holds(path: PathBuilder): boolean {
    return this === path || this.#segments.some((segment) => segment instanceof PathBuilder && segment.#holds(path));
  }

  #action(kind: string): string {
    return `add a ${kind} as segment ${this.#segments.length + 1}`;
  }

  #knots(kind: string, ...coordinates: number[]): Knot[] {
    return [this.#pen, ...FreeKnot.from(this.#action(kind), ...coordinates)];
  }

  /** Checks all of the new points first, so that a bad call leaves the path as it was. */
  #restart(kind: string, ...coordinates: number[]): this {
    this.#home = this.#pen = FreeKnot.from(`set a ${kind}`, ...coordinates)[0];
    this.#segments = [];
    this.untransform();
    return this;
  }

  #addSpline(knots: Knot[], closed: boolean, color?: string, before?: Knot, after?: Knot): this {
    for (const { span, end } of splineThrough(knots, closed, before, after)) this.#append(span, color, end);
    return this;
  }

  #append(segment: PathSegment, color?: string, end: Knot = segment.knotAt("end")): this {
    this.#segments.push(segment.setColor(color).setParent(this));
    segment.watch(() => this.updatePath());
    // Measured now, so that a long chain of ends that hang on each other is never resolved in one deep recursion.
    if (!(end instanceof FreeKnot)) void segment.track;
    this.#pen = end;
    this.closed = false;
    return this.updatePath();
  }
}
