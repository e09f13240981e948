import { checkCount, checkFinite } from "../base/check_finite.ts";
import { InputError } from "../base/errors.ts";
import { INSPECT } from "../base/inspect.ts";
import { checked } from "../base/schema.ts";
import type { Point } from "../geometry/point.ts";
import * as easings from "./easings.ts";
import type { Easing, StepPosition } from "./easings.ts";
import { configureInterpolator, type InterpolatorJson, interpolatorSchema } from "./interpolator_json.ts";

/** What a behavior can be eased by: an `Interpolator`, its JSON, a function, or anything with a y at a time, like a `Path`. */
export type InterpolatorLike = InterpolatorJson | Easing | { getPosition(time: number): { y: number } };

/**
 * Shapes how a behavior gets from its start to its end. It is linear until one of the `create` methods changes it.
 * With `pingpong` it goes there and back in the same time.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 *
 * assert.equal(new Interpolator().createExponentialInInterpolator(2).ease(0.5), 0.25);
 * assert.equal(Interpolator.parse("steps(4)").ease(0.6), 0.5);
 * ```
 */
export class Interpolator {
  #name = "Linear";
  #easing = easings.linear;
  #pingpong = false;
  #inverse = false;

  /** Reads a name such as `"BounceOut"`, a CSS timing function, or CAAT's `{ type, params }`. */
  static parse(json: InterpolatorJson): Interpolator {
    return configureInterpolator(new Interpolator(), checked("read the interpolator", interpolatorSchema, json));
  }

  /** An interpolator for anything that can serve as one. */
  static from(source: InterpolatorLike): Interpolator {
    if (source instanceof Interpolator) return source;
    if (typeof source === "function") return new Interpolator().#use("custom", source);
    if (typeof source !== "object" || !source || !("getPosition" in source)) return Interpolator.parse(source);
    return new Interpolator().#use("custom", (time) => source.getPosition(time).y);
  }

  /** 42 ready-made interpolators in one flat list, each followed by its label. */
  static enumerateInterpolators(): (Interpolator | string)[] {
    const at = (...heights: number[]) => heights.map((y) => ({ x: 0, y }));
    const kinds: [string, (number | Point)[]][] = [
      ...["Linear", "BackOut", "BounceIn", "BounceOut", "BounceInOut"].map((type): [string, []] => [type, []]),
      ["QuadricBezier", at(0, 1, 1)],
      ["CubicBezier", at(0, 0, 1, 1)],
      ["CubicBezier", at(0, 1, 0, 1)],
    ];
    for (const side of ["In", "Out", "InOut"]) {
      kinds.push([`Exponential${side}`, [2]], [`Exponential${side}`, [6]]);
      kinds.push([`Elastic${side}`, [1.1, 0.4]], [`Elastic${side}`, [1, 0.2]]);
    }
    return [false, true].flatMap((pingpong) => [
      new Interpolator().createLinearInterpolator(pingpong, true),
      ...kinds.map(([type, params]) => Interpolator.parse({ type, params: [...params, pingpong] })),
    ]).flatMap((each) => [each, String(each)]);
  }

  /** The eased value at a time from 0 to 1. */
  ease(time: number): number {
    const value = this.#easing(this.#pingpong ? 2 * Math.min(time, 1 - time) : time);
    if (!Number.isFinite(value)) checkFinite(`ease with ${this}`, { time, "the result": value });
    return value;
  }

  /** @internal `ease`, for a run of times. */
  easeAll(times: Float64Array, values: Float64Array, from: number, to: number): void {
    const even = this.#easing === easings.linear && !this.#pingpong;
    for (let i = from; i < to; i++) values[i] = even ? times[i] : this.ease(times[i]);
  }

  /** The time as x, and its eased value as y. */
  getPosition(time: number): Point {
    return { x: time, y: this.ease(time) };
  }

  /** `size + 1` points of the curve, evenly spaced in time. */
  getContour(size: number): Point[] {
    return Array.from({ length: checkCount("get the contour", size) + 1 }, (_, i) => this.getPosition(i / size));
  }

  /** Whether it is on its way from the end to the start at this time. */
  isReturning(time: number): boolean {
    return (this.#pingpong && time > 0.5) !== this.#inverse;
  }

  /** A copy that goes there and back. */
  withPingPong(): Interpolator {
    const copy = new Interpolator().#use(this.#name, this.#easing, true);
    copy.#inverse = this.#inverse;
    return copy;
  }

  /** The same as the static method. */
  enumerateInterpolators(): (Interpolator | string)[] {
    return Interpolator.enumerateInterpolators();
  }

  /** An even pace; from 1 to 0 if `inverse`. */
  createLinearInterpolator(pingpong = false, inverse = false): this {
    this.#use(inverse ? "Linear inverse" : "Linear", inverse ? (u) => 1 - u : easings.linear, pingpong).#inverse =
      inverse;
    return this;
  }

  /** Overshoots the end by a tenth, and comes back. */
  createBackOutInterpolator(pingpong = false): this {
    return this.#use("BackOut", easings.backOut, pingpong);
  }

  /** Speeds up: the time to the power `exponent`. */
  createExponentialInInterpolator(exponent: number, pingpong = false): this {
    return this.#usePositive("ExponentialIn", easings.powerIn, { exponent }, pingpong);
  }

  /** Slows down. */
  createExponentialOutInterpolator(exponent: number, pingpong = false): this {
    return this.#usePositive("ExponentialOut", easings.powerOut, { exponent }, pingpong);
  }

  /** Speeds up, then slows down. */
  createExponentialInOutInterpolator(exponent: number, pingpong = false): this {
    return this.#usePositive("ExponentialInOut", easings.powerInOut, { exponent }, pingpong);
  }

  /** The y of a quadric Bézier curve. The points' x plays no part. */
  createQuadricBezierInterpolator(p0: Point, p1: Point, p2: Point, pingpong = false): this {
    checkFinite("make a QuadricBezier interpolator", { "p0.y": p0?.y, "p1.y": p1?.y, "p2.y": p2?.y });
    return this.#use(`QuadricBezier(${[p0.y, p1.y, p2.y]})`, easings.bezier(p0.y, p1.y, p2.y), pingpong);
  }

  /** The y of a cubic Bézier curve. The points' x plays no part, so this is not CSS's `cubic-bezier()`. */
  createCubicBezierInterpolator(p0: Point, p1: Point, p2: Point, p3: Point, pingpong = false): this {
    checkFinite("make a CubicBezier interpolator", { "p0.y": p0?.y, "p1.y": p1?.y, "p2.y": p2?.y, "p3.y": p3?.y });
    return this.#use(`CubicBezier(${[p0.y, p1.y, p2.y, p3.y]})`, easings.bezier(p0.y, p1.y, p2.y, p3.y), pingpong);
  }

  /** Swings ever wider about the start. `period` is a share of the time; an amplitude below 1 counts as 1. */
  createElasticInInterpolator(amplitude: number, period: number, pingpong = false): this {
    return this.#usePositive("ElasticIn", easings.elasticIn, { amplitude, period }, pingpong);
  }

  /** Swings ever less about the end. */
  createElasticOutInterpolator(amplitude: number, period: number, pingpong = false): this {
    return this.#usePositive("ElasticOut", easings.elasticOut, { amplitude, period }, pingpong);
  }

  /** Swings about the start, then about the end. */
  createElasticInOutInterpolator(amplitude: number, period: number, pingpong = false): this {
    return this.#usePositive("ElasticInOut", easings.elasticInOut, { amplitude, period }, pingpong);
  }

  /** Bounces on the start before it leaves. */
  createBounceInInterpolator(pingpong = false): this {
    return this.#use("BounceIn", easings.bounceIn, pingpong);
  }

  /** Bounces on the end, like a dropped ball. */
  createBounceOutInterpolator(pingpong = false): this {
    return this.#use("BounceOut", easings.bounceOut, pingpong);
  }

  /** Bounces on both. */
  createBounceInOutInterpolator(pingpong = false): this {
    return this.#use("BounceInOut", easings.bounceInOut, pingpong);
  }

  /** CSS's `cubic-bezier(x1, y1, x2, y2)`. */
  createCssBezierInterpolator(x1: number, y1: number, x2: number, y2: number, pingpong = false): this {
    const name = `cubic-bezier(${[x1, y1, x2, y2].join(", ")})`;
    checkFinite(`make ${name}`, { x1, y1, x2, y2 });
    if (Math.min(x1, x2) < 0 || Math.max(x1, x2) > 1) {
      throw new InputError(`Cannot make ${name}: each x must be from 0 to 1`);
    }
    return this.#use(name, easings.cssBezier(x1, y1, x2, y2), pingpong);
  }

  /** CSS's `steps(count, position)`. */
  createStepsInterpolator(count: number, position: StepPosition = "end", pingpong = false): this {
    const name = `steps(${count}, ${position})`;
    if (!/^(start|end|jump-(start|end|both|none))$/.test(position)) {
      throw new InputError(`Cannot make ${name}: expected start, end, jump-start, jump-end, jump-both or jump-none`);
    }
    if (checkCount(`make ${name}`, count) === 1 && position === "jump-none") {
      throw new InputError(`Cannot make ${name}: jump-none needs at least 2 steps`);
    }
    return this.#use(name, easings.cssSteps(count, position), pingpong);
  }

  /** Its label, such as `ExponentialIn(2) ping-pong`. */
  toString(): string {
    return this.#pingpong ? `${this.#name} ping-pong` : this.#name;
  }

  /** @internal */
  [INSPECT](): string {
    return `Interpolator { ${this} }`;
  }

  #usePositive(
    type: string,
    make: (...numbers: number[]) => Easing,
    numbers: Record<string, number>,
    pingpong: boolean,
  ): this {
    const action = `make an ${type} interpolator`;
    for (const [name, value] of Object.entries(checkFinite(action, numbers))) {
      if (value <= 0 && name !== "amplitude") {
        throw new InputError(`Cannot ${action}: ${name} is ${value}; expected more than 0`);
      }
    }
    return this.#use(`${type}(${Object.values(numbers).join(", ")})`, make(...Object.values(numbers)), pingpong);
  }

  #use(name: string, easing: Easing, pingpong = false): this {
    [this.#name, this.#easing, this.#pingpong, this.#inverse] = [name, easing, pingpong, false];
    return this;
  }
}
