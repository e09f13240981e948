import { checkCount, checkFinite } from "../base/check_finite.ts";
import { InputError } from "../base/errors.ts";
import { INSPECT } from "../base/inspect.ts";
import { checked } from "../base/schema.ts";
import type { Point } from "../geometry/point.ts";
import { CAAT_SAMPLES } from "./caat_samples.ts";
import type { Easing, EasingData } from "./easings.ts";
import { configureInterpolator, type InterpolatorJson, interpolatorSchema } from "./interpolator_json.ts";
import { Pace } from "./pace.ts";

/** Where CSS's `steps()` jumps: at the start, at the end, at both or at neither. */
export type StepPosition = "jump-start" | "jump-end" | "jump-both" | "jump-none" | "start" | "end";

const EVEN = new Pace({ curve: "linear" });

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
  #pace = EVEN;

  /** Reads a name such as `"BounceOut"`, a CSS timing function, or CAAT's `{ type, params }`. */
  static parse(json: InterpolatorJson): Interpolator {
    return configureInterpolator(new Interpolator(), checked("read the interpolator", interpolatorSchema, json));
  }

  /** An interpolator for anything that can serve as one. */
  static from(source: InterpolatorLike): Interpolator {
    if (source instanceof Interpolator) return source;
    if (typeof source === "function") return new Interpolator().use("custom", EVEN.data, false, source);
    if (typeof source !== "object" || !source || !("getPosition" in source)) return Interpolator.parse(source);
    return new Interpolator().use("custom", EVEN.data, false, (time) => source.getPosition(time).y);
  }

  /** CAAT's 42 ready-made interpolators in one flat list, each followed by its label, and in its order. */
  static enumerateInterpolators(): (Interpolator | string)[] {
    return CAAT_SAMPLES.flatMap(([type, params, label]) => [Interpolator.parse({ type, params }), `${type} ${label}`]);
  }

  /** The eased value at a time from 0 to 1. */
  ease(time: number): number {
    const value = this.#pace.ease(time);
    if (!Number.isFinite(value)) checkFinite(`ease with ${this}`, { time, "the result": value });
    return value;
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
    return this.#pace.isReturning(time);
  }

  /** A copy that goes there and back. */
  withPingPong(): Interpolator {
    return new Interpolator().use(this.#name, this.#pace.data, true, this.#pace.easing);
  }

  /** The same as the static method. */
  enumerateInterpolators(): (Interpolator | string)[] {
    return Interpolator.enumerateInterpolators();
  }

  /** An even pace; from 1 to 0 if `inverse`. */
  createLinearInterpolator(pingpong = false, inverse = false): this {
    return this.use(inverse ? "Linear inverse" : "Linear", { curve: inverse ? "inverse" : "linear" }, pingpong);
  }

  /** Overshoots the end by a tenth, and comes back. */
  createBackOutInterpolator(pingpong = false): this {
    return this.use("BackOut", { curve: "backOut" }, pingpong);
  }

  /** Speeds up: the time to the power `exponent`. */
  createExponentialInInterpolator(exponent: number, pingpong = false): this {
    return this.#usePositive("ExponentialIn", { curve: "power" }, { exponent }, pingpong);
  }

  /** Slows down. */
  createExponentialOutInterpolator(exponent: number, pingpong = false): this {
    return this.#usePositive("ExponentialOut", { curve: "power", side: "out" }, { exponent }, pingpong);
  }

  /** Speeds up, then slows down. */
  createExponentialInOutInterpolator(exponent: number, pingpong = false): this {
    return this.#usePositive("ExponentialInOut", { curve: "power", side: "inOut" }, { exponent }, pingpong);
  }

  /** The y of a quadric Bézier curve. The points' x plays no part. */
  createQuadricBezierInterpolator(p0: Point, p1: Point, p2: Point, pingpong = false): this {
    checkFinite("make a QuadricBezier interpolator", { "p0.y": p0?.y, "p1.y": p1?.y, "p2.y": p2?.y });
    const numbers = [p0.y, p1.y, p2.y];
    return this.use(`QuadricBezier(${numbers})`, { curve: "bezier", numbers }, pingpong);
  }

  /** The y of a cubic Bézier curve. The points' x plays no part, so this is not CSS's `cubic-bezier()`. */
  createCubicBezierInterpolator(p0: Point, p1: Point, p2: Point, p3: Point, pingpong = false): this {
    checkFinite("make a CubicBezier interpolator", { "p0.y": p0?.y, "p1.y": p1?.y, "p2.y": p2?.y, "p3.y": p3?.y });
    const numbers = [p0.y, p1.y, p2.y, p3.y];
    return this.use(`CubicBezier(${numbers})`, { curve: "bezier", numbers }, pingpong);
  }

  /** Swings ever wider about the start. `period` is a share of the time; an amplitude below 1 counts as 1. */
  createElasticInInterpolator(amplitude: number, period: number, pingpong = false): this {
    return this.#usePositive("ElasticIn", { curve: "elastic" }, { amplitude, period }, pingpong);
  }

  /** Swings ever less about the end. */
  createElasticOutInterpolator(amplitude: number, period: number, pingpong = false): this {
    return this.#usePositive("ElasticOut", { curve: "elasticOut" }, { amplitude, period }, pingpong);
  }

  /** Swings about the start, then about the end. */
  createElasticInOutInterpolator(amplitude: number, period: number, pingpong = false): this {
    return this.#usePositive("ElasticInOut", { curve: "elasticInOut" }, { amplitude, period }, pingpong);
  }

  /** Bounces on the start before it leaves. */
  createBounceInInterpolator(pingpong = false): this {
    return this.use("BounceIn", { curve: "bounce" }, pingpong);
  }

  /** Bounces on the end, like a dropped ball. */
  createBounceOutInterpolator(pingpong = false): this {
    return this.use("BounceOut", { curve: "bounceOut" }, pingpong);
  }

  /** Bounces on both. */
  createBounceInOutInterpolator(pingpong = false): this {
    return this.use("BounceInOut", { curve: "bounce", side: "inOut" }, pingpong);
  }

  /** CSS's `cubic-bezier(x1, y1, x2, y2)`. */
  createCssBezierInterpolator(x1: number, y1: number, x2: number, y2: number, pingpong = false): this {
    const name = `cubic-bezier(${[x1, y1, x2, y2].join(", ")})`;
    checkFinite(`make ${name}`, { x1, y1, x2, y2 });
    if (Math.min(x1, x2) < 0 || Math.max(x1, x2) > 1) {
      throw new InputError(`Cannot make ${name}: each x must be from 0 to 1`);
    }
    return this.use(name, { curve: "cssBezier", numbers: [x1, y1, x2, y2] }, pingpong);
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
    const early = position.endsWith("start") || position === "jump-both" ? 1 : 0;
    const jumps = count + (position === "jump-both" ? 1 : position === "jump-none" ? -1 : 0);
    return this.use(name, { curve: "steps", numbers: [count, early, jumps] }, pingpong);
  }

  /** Its label, such as `ExponentialIn(2) ping-pong`. */
  toString(): string {
    return this.#pace.data.pingpong ? `${this.#name} ping-pong` : this.#name;
  }

  /** @internal */
  [INSPECT](): string {
    return `Interpolator { ${this} }`;
  }

  /** @internal */
  get pace(): Pace {
    return this.#pace;
  }

  /** @internal Takes an easing, and the label for it. A function of the user's own stands in for the data's curve. */
  use(name: string, data: EasingData, pingpong = false, easing?: Easing): this {
    [this.#name, this.#pace] = [name, new Pace({ ...data, pingpong: pingpong || undefined }, easing)];
    return this;
  }

  #usePositive(type: string, easing: EasingData, named: Record<string, number>, pingpong: boolean): this {
    const action = `make an ${type} interpolator`;
    for (const [name, value] of Object.entries(checkFinite(action, named))) {
      if (value <= 0 && name !== "amplitude") {
        throw new InputError(`Cannot ${action}: ${name} is ${value}; expected more than 0`);
      }
    }
    const numbers = Object.values(named);
    return this.use(`${type}(${numbers.join(", ")})`, { ...easing, numbers }, pingpong);
  }
}
