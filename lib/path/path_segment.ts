import { checkCount, checkFinite } from "../base/check_finite.ts";
import { InputError } from "../base/errors.ts";
import { INSPECT } from "../base/inspect.ts";
import { counted, rounded, wrapped } from "../base/numbers.ts";
import { IDENTITY, isIdentity, type Matrix, multiply } from "../geometry/matrix.ts";
import { coincide, copyOf, formatPoint, type Point, unit } from "../geometry/point.ts";
import type { Box } from "../geometry/rectangle.ts";
import { atan2 } from "../geometry/trig.ts";
import { DEFAULT_COLOR, describePieces, svgDataOf } from "./describe_pieces.ts";
import { followingKnot, type Handle, type Knot, transformHandles } from "./handle.ts";
import { type NearestPoint, nearestPoint } from "./nearest.ts";
import { type Outline, outlineOf } from "./outline.ts";
import { contextOf, outline, type PaintContext, paintHandle, type PathSink, strokePieces } from "./paint.ts";
import type { SegmentJson } from "./path_json.ts";
import type { Sample } from "./shapes/sample.ts";
import type { Track } from "./track.ts";

/**
 * What every path and every segment can do. Travel along one is at constant speed, it is always up to date with its
 * control points, and each point that it returns is the caller's own.
 */
export abstract class PathSegment {
  /** The path that this was last added to. */
  parent?: PathSegment;
  #color = DEFAULT_COLOR;
  /** What `transform` has done, and what a path's own position, rotation and scale add to that. */
  #baked = IDENTITY;
  #pose = IDENTITY;
  #unposed?: Track;
  #track?: Track;
  #handles?: Handle[];
  readonly #watchers: (() => void)[] = [];

  /** @internal The geometry, before any transform. */
  protected abstract build(): Track;
  /** @internal The control points, before any transform. */
  protected abstract ownHandles(): Handle[];
  /** @internal The JSON that goes on from `pen`, before any transform. */
  protected abstract ownJson(pen: Point): SegmentJson[];

  /** The colour that `paint` uses. */
  get color(): string {
    return this.#color;
  }

  set color(color: string) {
    this.setColor(color);
  }

  /** The same as `getLength()`. */
  get length(): number {
    return this.track.length;
  }

  /** The same as `getBoundingBox()`. */
  get bbox(): Box {
    return this.getBoundingBox();
  }

  /** Sets the colour that `paint` uses. An empty one is ignored. */
  setColor(color?: string): this {
    if (color) this.#color = color;
    return this.updatePath();
  }

  /** Records the path that this belongs to. */
  setParent(parent?: PathSegment): this {
    this.parent = parent;
    return this;
  }

  /** The length, in pixels. */
  getLength(): number {
    return this.track.length;
  }

  /** The tight bounding box. If you pass an object, that object is filled in and returned. */
  getBoundingBox(rectangle: Partial<Box> = {}): Box {
    return Object.assign(rectangle, this.track.box);
  }

  /** The first point. */
  startCurvePosition(): Point {
    return copyOf(this.track.start);
  }

  /** The last point. */
  endCurvePosition(): Point {
    return copyOf(this.track.end);
  }

  /** Whether it ends where it begins. */
  isClosed(): boolean {
    return coincide(this.track.start, this.track.end);
  }

  /**
   * The point at a share of the length: 0 is the start and 1 is the end. Other times wrap round or, with
   * `openContour`, go on in a straight line past the nearer end.
   */
  getPosition(time: number, openContour = false): Point {
    return this.#sampleAt(time, openContour).point;
  }

  /** The point at a distance from the start. A negative distance counts back from the end, and a long one wraps. */
  getPositionFromLength(length: number): Point {
    checkFinite("find a position on the path", { length });
    return this.track.pointAt(wrapped(length, this.track.length));
  }

  /** The direction of travel at a time, with length 1. At a corner it is the way out. */
  getTangent(time: number, openContour = false): Point {
    return unit(this.#sampleAt(time, openContour).direction);
  }

  /** The direction of travel at a time, in radians clockwise from the right. */
  getHeading(time: number, openContour = false): number {
    const { x, y } = this.#sampleAt(time, openContour).direction;
    return atan2(y, x);
  }

  /** The point of the path that is nearest to (x, y). */
  getNearestPoint(x: number, y: number): NearestPoint {
    return nearestPoint(this.track, checkFinite("find the nearest point", { x, y }));
  }

  /** `size + 1` evenly spaced points, from the start to the end. */
  getContour(size: number): Point[] {
    return Array.from({ length: checkCount("get the contour", size) + 1 }, (_, i) => this.getPosition(i / size));
  }

  /** The number of control points. A path counts each joint twice, once for each segment. */
  numControlPoints(): number {
    return this.handles().length;
  }

  /** A copy of a control point. */
  getControlPoint(index: number): Point {
    const handles = this.handles();
    if (handles[index]) return copyOf(handles[index]);
    throw new InputError(`Cannot get control point ${index}: the path has ${counted(handles.length, "control point")}`);
  }

  /** Moves a control point. An index that names none is ignored. */
  setPoint(point: Point, index: number): this {
    const target = checkFinite(`set control point ${index}`, { x: point?.x, y: point?.y });
    this.handles()[index]?.moveTo(target);
    return this;
  }

  /** Moves every control point. A list of another length is ignored. */
  setPoints(points: readonly Point[] = []): this {
    const targets = points.map((point, i) => checkFinite(`set control point ${i}`, { x: point?.x, y: point?.y }));
    const handles = this.handles();
    if (targets.length === handles.length) handles.forEach((handle, i) => handle.moveTo(targets[i]));
    return this;
  }

  /** Puts the geometry through an affine transform, on top of any earlier one. */
  transform({ a, b, c, d, e, f }: Matrix): this {
    this.#baked = multiply(checkFinite("transform the path", { a, b, c, d, e, f }), this.#baked);
    return this.updatePath();
  }

  /** Ends the building. It is never required: the length and the box are worked out when they are needed. */
  endPath(): this {
    return this;
  }

  /** Drops what has been measured, then calls `callback`. Every edit does this by itself. */
  updatePath(_point?: Point | null, callback?: (path: this) => void): this {
    const measured = (this.#unposed ?? this.#handles) !== undefined;
    this.#unposed = undefined;
    if (measured) this.#dropTrack();
    callback?.(this);
    return this;
  }

  /** Strokes each segment in its colour, on a canvas 2D context or on an object that holds one as `ctx`. */
  paint(director: PaintContext | { ctx: PaintContext }, drawHandles = false): this {
    const context = contextOf(director);
    strokePieces(context, this.track.pieces);
    const handles = drawHandles ? this.handles() : [];
    handles.forEach((handle, i) => {
      if (i === 0 || !coincide(handle, handles[i - 1])) this.drawHandle(context, handle.x, handle.y);
    });
    return this;
  }

  /** Paints one control point. Override it for another look. */
  drawHandle(context: PaintContext, x: number, y: number): void {
    paintHandle(context, { x, y });
  }

  /** Adds the outline to a context's current path. It does not begin, close, fill or stroke. */
  applyAsPath(director: PathSink | { ctx: PathSink }): this {
    outline(contextOf(director), this.track.pieces);
    return this;
  }

  /** The outline as SVG path data, with every digit kept. */
  toSvg(): string {
    return svgDataOf(this.track.pieces, this.track.start);
  }

  /** @internal */
  [INSPECT](): string {
    const { start, end, length } = this.track;
    const route = length && this.isClosed()
      ? `closed at ${formatPoint(start)}`
      : `from ${formatPoint(start)} to ${formatPoint(end)}`;
    return `${this.constructor.name} { ${rounded(length)} px, ${route} }`;
  }

  /** @internal The geometry as it stands. */
  get track(): Track {
    return this.#track ??= this.unposed.transform(this.#pose);
  }

  /** @internal The geometry without a path's own position, rotation and scale. */
  get unposed(): Track {
    return this.#unposed ??= this.build().transform(this.#baked);
  }

  /** @internal */
  protected get pose(): Matrix {
    return this.#pose;
  }

  protected set pose(matrix: Matrix) {
    this.#pose = matrix;
    this.#dropTrack();
  }

  /** @internal The geometry as plain numbers. */
  get outline(): Outline {
    return outlineOf(this.track);
  }

  /** @internal The control points, where the transforms put them. */
  handles(): Handle[] {
    return this.#handles ??= transformHandles(this.ownHandles(), multiply(this.#pose, this.#baked));
  }

  /** @internal Takes away every transform that is in effect. */
  protected untransform(): void {
    this.#baked = this.pose = IDENTITY;
  }

  /** @internal The JSON that goes on from `pen`. A transformed segment is given by its shapes. */
  json(pen: Point): SegmentJson[] {
    return isIdentity(this.#pose) && isIdentity(this.#baked)
      ? this.ownJson(pen)
      : describePieces(this.track.pieces, pen);
  }

  /** @internal Calls back when the geometry changes. */
  watch(onChange: () => void): void {
    this.#watchers.push(onChange);
  }

  /** @internal A knot that stays on one of this segment's ends, for a neighbour to be built on. */
  knotAt(side: "start" | "end"): Knot {
    return followingKnot(
      () => this.track[side],
      () => side === "end" ? this.handles().toReversed() : this.handles(),
      (onMove) => this.watch(onMove),
    );
  }

  #sampleAt(time: number, openContour: boolean): Sample {
    return this.track.sampleAtShare(checkFinite("find a position on the path", { time }).time, openContour);
  }

  #dropTrack(): void {
    this.#track = this.#handles = undefined;
    for (const onChange of this.#watchers) onChange();
  }
}
