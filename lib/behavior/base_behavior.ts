import { checkFinite } from "../base/check_finite.ts";
import { InputError } from "../base/errors.ts";
import { INSPECT } from "../base/inspect.ts";
import { rounded } from "../base/numbers.ts";
import { quote } from "../base/quote.ts";
import { checked, isObject } from "../base/schema.ts";
import type { Action } from "../path/behavior_list.ts";
import { type BehaviorJson, type BehaviorOptions, behaviorSchema } from "./behavior_json.ts";
import { type BuildContext, LIVE_CONTEXT } from "./build_context.ts";
import { type Cue, cuesAt } from "./cues.ts";
import { Interpolator, type InterpolatorLike } from "./interpolator.ts";
import { type KeyFrame, keyframesRule, type KeyFrameValues } from "./keyframes.ts";
import type { Effect, Indexer, MotionData } from "./motion_data.ts";
import type { Phase, Target } from "./target.ts";

/** An observer of a behavior. Times are on the behavior's own clock, offset included. */
export interface BehaviorListener {
  /** Called once, just before the first value is written. */
  behaviorStarted?(behavior: BaseBehavior, time: number, actor: Target): void;
  /** Called after each value but the final one. `normalizedTime` is the eased share of the way. */
  behaviorApplied?(behavior: BaseBehavior, time: number, normalizedTime: number, actor: Target, value: unknown): void;
  /** Called once, after the end value is written. */
  behaviorExpired?(behavior: BaseBehavior, time: number, actor: Target): void;
}

/** The class for each JSON `type`. Each adds itself, since a base class cannot import those that extend it. */
export const BEHAVIOR_TYPES: Map<string, new () => BaseBehavior> = new Map();

/** Builds a behavior from JSON that has passed the schema. */
export function buildBehavior(json: BehaviorJson, context: BuildContext): BaseBehavior {
  return new (BEHAVIOR_TYPES.get(json.type) ?? BaseBehavior)().configure(json, context);
}

const [NOT_STARTED, STARTED, EXPIRED] = [0, 1, 2] as const;

/**
 * A change over time. This class keeps the clock and the listeners; extend it and override `setForTime` to say what
 * changes. A new behavior does nothing until it is given times, by a setter or by options.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { Actor, BaseBehavior } from "../../mod.ts";
 *
 * const fade = BaseBehavior.parse({ type: "alpha", start: 1, end: 0, duration: 400 });
 * const actor = new Actor().addBehavior(fade).animate(0).animate(100);
 * assert.equal(actor.alpha, 0.75);
 * ```
 */
export class BaseBehavior {
  /** The values of `status`. */
  static readonly Status: { NOT_STARTED: 0; STARTED: 1; EXPIRED: 2 } = { NOT_STARTED, STARTED, EXPIRED };

  /** Its `type` in JSON. */
  readonly type: BehaviorJson["type"] = "base";
  /** Whatever names it. */
  id: unknown = 0;
  /** Where it is in its life. */
  status: 0 | 1 | 2 = NOT_STARTED;
  /** Whether its actor drops it when it expires. */
  discardable = false;
  /** Whether it writes to its actor. If not, it only tells its listeners. */
  doValueApplication = true;
  /** Whether it adds its relative values. */
  isRelative = false;
  /** The share of the duration by which its clock runs ahead. */
  timeOffset = 0;
  /** What shapes its pace. */
  interpolator: Interpolator = new Interpolator();
  /** @internal */
  startTime = -1;
  /** @internal */
  duration = -1;
  /** @internal How many times it plays: infinite for a cycle. */
  plays = 1;
  /** @internal A container's. */
  children?: BaseBehavior[];

  #listeners: readonly BehaviorListener[] = [];
  #delayed = false;
  #lastTime = -Infinity;
  /** Counts new timings, so that cues worked out before a listener gave one are dropped. */
  #timings = 0;

  /** Takes the same keys as its JSON. */
  constructor(options?: BehaviorOptions) {
    if (options) this.parse(options);
  }

  /**
   * Builds a behavior of any type from JSON. Its `delay` counts from the first time that it is applied.
   * @throws {InputError} Listing everything that is wrong with the JSON.
   */
  static parse(json: BehaviorJson | { type: string }): BaseBehavior {
    return buildBehavior(checked("read the behavior", behaviorSchema, json), LIVE_CONTEXT);
  }

  /** Sets this behavior up from the JSON keys of its own type. */
  parse(json: object): this {
    const options = checked(`read the ${this.type} behavior`, behaviorSchema, { ...json, type: this.type });
    return this.configure(options, LIVE_CONTEXT);
  }

  /** Copies fields onto it. CAAT's `behaviorStartTime`, `behaviorDuration` and `cycleBehavior` set its timing. */
  initialize(overrides: object = {}): this {
    const { behaviorStartTime: start, behaviorDuration: duration, cycleBehavior, ...fields } = overrides as Record<
      string,
      number | undefined
    >;
    if ((start ?? duration) !== undefined) {
      this.setFrameTime(start ?? this.startTime, duration ?? Math.max(this.duration, 0));
    }
    if (cycleBehavior !== undefined) this.setCycle(Boolean(cycleBehavior));
    return Object.assign(this, fields);
  }

  /** Sets its start in scene time, and its duration. It is then ready to play again. */
  setFrameTime(startTime: number, duration: number): this {
    checkFinite("time the behavior", { startTime, duration: duration === Infinity ? 0 : duration });
    if (duration < 0) throw new InputError(`Cannot time the behavior: the duration ${duration} is negative`);
    this.startTime = startTime;
    this.duration = duration;
    this.#delayed = false;
    this.#rearm();
    return this;
  }

  /** Like `setFrameTime`, but the start counts from the next time that it is applied, or from its container's start. */
  setDelayTime(delay: number, duration: number): this {
    this.setFrameTime(delay, duration).#delayed = true;
    return this;
  }

  /** Stops it where it is, with no end value and no event. */
  setOutOfFrameTime(): this {
    return this.setFrameTime(Number.MAX_VALUE, 0).setStatus(EXPIRED);
  }

  /** Its start in scene time. For a delay that is still to begin, the delay. */
  getStartTime(): number {
    return this.startTime;
  }

  /** How long one play takes. */
  getDuration(): number {
    return this.duration;
  }

  /** Makes it play for ever. A cycle never expires. */
  setCycle(cycle: boolean): this {
    this.plays = cycle ? Infinity : 1;
    return this;
  }

  /** Whether it plays for ever. */
  isCycle(): boolean {
    return this.plays === Infinity;
  }

  /** Makes it play this many times in all. */
  setRepeat(plays: number): this {
    if (!Number.isInteger(plays) || plays < 1) {
      throw new InputError(`Cannot repeat ${plays} times: expected a whole number from 1`);
    }
    this.plays = plays;
    return this;
  }

  /** Runs its clock ahead by a share of the duration. For a cycle, that is its phase. */
  setTimeOffset(timeOffset = 0): this {
    return Object.assign(this, checkFinite("offset the behavior", { timeOffset }));
  }

  /** Sets what shapes its pace. */
  setInterpolator(interpolator: InterpolatorLike): this {
    this.interpolator = Interpolator.from(interpolator);
    return this;
  }

  /** Gives it an even pace. */
  setDefaultInterpolator(): this {
    return this.setInterpolator(new Interpolator());
  }

  /** Gives it an even pace there and back, within one duration. */
  setPingPong(): this {
    return this.setInterpolator(new Interpolator().withPingPong());
  }

  /** Names it. */
  setId(id: unknown): this {
    this.id = id;
    return this;
  }

  /** Sets `status`, and does nothing else. */
  setStatus(status: 0 | 1 | 2): this {
    this.status = status;
    return this;
  }

  /** Has its actor drop it when it expires. */
  setDiscardable(discardable = true): this {
    this.discardable = discardable;
    return this;
  }

  /** With false, it works out its values and tells its listeners, but leaves the actor alone. */
  setValueApplication(apply: boolean): this {
    this.doValueApplication = apply;
    return this;
  }

  /** Turns the relative values on or off. */
  setRelative(relative: boolean): this {
    this.isRelative = relative;
    return this;
  }

  /** Sets constants to add to its values, and turns them on. Only rotate and path behaviors have any. */
  setRelativeValues(..._values: number[]): this {
    return this.setRelative(true);
  }

  /** Adds an observer. Observers are called in the order in which they were added. */
  addListener(listener: BehaviorListener): this {
    if (!isObject(listener)) {
      throw new InputError(`Cannot add ${quote(listener)} as a listener: expected an object with its methods`);
    }
    this.#listeners = [...this.#listeners, listener];
    return this;
  }

  /** Removes every observer. */
  emptyListenerList(): this {
    this.#listeners = [];
    return this;
  }

  /** Brings it to a scene time. `Actor.animate` does this for all of an actor's behaviors. */
  apply(time: number, actor: Target): void {
    for (const action of this.advance(time, actor)) action.perform();
  }

  /** Whether it is running at a scene time. Like `apply`, this starts or expires it if that is due. */
  isBehaviorInTime(time: number, actor: Target): boolean {
    for (const action of this.advance(time, actor)) if (action.at < Infinity) action.perform();
    return this.status === STARTED;
  }

  /** Ends it now: the end value is written, and the listeners are told. */
  setExpired(actor: Target, time: number): void {
    for (const action of this.advance(time, actor, true)) action.perform();
  }

  /** The eased share of the way at a scene time: that of the start before it, and of the end after it. */
  normalizeTime(time: number): number {
    const { progress = 0 } = cuesAt<BaseBehavior>([this], time).findLast((cue) => cue.behavior === this) ?? {};
    return this.interpolator.ease(progress);
  }

  /** The hook to override: writes the value for an eased share of the way, and returns it for the listeners. */
  setForTime(_share: number, _actor: Target, _phase?: Phase): unknown {
    return undefined;
  }

  /** The CSS property or transform function that it drives. */
  getPropertyName(): string {
    return "";
  }

  /** Its values at a share of its duration, after easing. */
  getKeyFrameDataValues(_time: number): KeyFrameValues {
    return {};
  }

  /** Its CSS value at a share of its duration, after easing. */
  calculateKeyFrameData(time: number): string | number | undefined {
    const { transform, opacity } = this.keyFrame(time);
    return transform ?? opacity;
  }

  /** A CSS `@keyframes` rule for one play, with `size + 1` stops. An empty prefix gives standard CSS. */
  calculateKeyFramesData(prefix: string, name: string, size = 100): string {
    return keyframesRule(prefix, name, size, (time) => this.keyFrame(time));
  }

  /** @internal */
  [INSPECT](): string {
    const plays = this.isCycle() ? " for ever" : this.plays > 1 ? ` ${this.plays} times` : "";
    const timing = this.startTime < 0
      ? "no times yet"
      : `${rounded(this.duration)} ms from ${rounded(this.startTime)}${plays}`;
    const parts = [
      this.id ? JSON.stringify(String(this.id)) : "",
      this.summary(),
      timing,
      this.children ? "" : this.interpolator,
    ];
    return `${this.constructor.name} { ${parts.filter(Boolean).join(", ")} }`;
  }

  /** @internal The actor or, if it is to be left alone, a stand-in. CAAT's programs call `setForTime` directly. */
  protected writable(actor: Target): Target {
    return this.doValueApplication ? actor : standInFor(actor);
  }

  /** @internal What it changes, in a few words. */
  protected summary(): string {
    return "";
  }

  /** @internal */
  protected keyFrame(_time: number): KeyFrame {
    return {};
  }

  /** @internal Takes JSON that has passed the schema. */
  configure(options: BehaviorOptions, context: BuildContext): this {
    const { id = this.id, delay = 0, duration = 1000, cycle = false, repeat, interpolator, timeOffset = 0 } = options;
    const start = context.delay(delay);
    this.setId(id).setDelayTime(start, duration).setCycle(cycle).setTimeOffset(timeOffset).setDefaultInterpolator();
    if (repeat) {
      context.guard(["repeat"], () => {
        if (cycle) throw new InputError('A behavior takes "cycle" or "repeat", not both');
        this.setRepeat(repeat);
      });
    }
    if (interpolator !== undefined) context.guard(["interpolator"], () => this.setInterpolator(interpolator));
    // In CAAT's own form, ping-pong is one of the interpolator's arguments, and that overrides this key.
    const overridden = typeof interpolator === "object" && !("getPosition" in interpolator);
    if (options.pingpong && !overridden) this.interpolator = this.interpolator.withPingPong();
    return this;
  }

  /** @internal */
  get spent(): boolean {
    return this.discardable && this.status === EXPIRED;
  }

  /** @internal What a scene needs of it. */
  toData(indexer: Indexer): MotionData {
    const { id, type, startTime, duration, plays, timeOffset, interpolator: { pace }, children } = this;
    return {
      name: id === 0 ? type : String(id),
      start: startTime,
      duration: duration < Infinity ? duration : null,
      plays: plays === 1 ? undefined : plays < Infinity ? plays : null,
      timeOffset: timeOffset || undefined,
      pace: pace.data.curve === "linear" && !pace.data.pingpong ? undefined : pace.data,
      effect: this.toEffect(indexer),
      children: children?.map((child) => child.toData(indexer)),
    };
  }

  /** @internal */
  protected toEffect(_indexer: Indexer): Effect | undefined {
    return undefined;
  }

  /** @internal */
  advance(time: number, actor: Target, stop = false): Action[] {
    checkFinite("apply the behavior", { time });
    if (this.#delayed) [this.startTime, this.#delayed] = [this.startTime + time, false];
    if (this.status === EXPIRED) return [];
    // Whether an end is news goes by the status, not by the clock: the timing may have changed since the last step.
    const cues = cuesAt<BaseBehavior>([this], time, this.#lastTime, stop).filter((cue) => !cue.held);
    this.#lastTime = time;
    return cues.map((cue) => {
      const { behavior, at } = cue;
      const timings = behavior.#timings;
      return { at, perform: () => timings === behavior.#timings && behavior.#perform(cue, actor) };
    });
  }

  #perform({ kind, time, progress, skipped, again, parents }: Cue<BaseBehavior>, actor: Target): void {
    if (parents.some((parent) => parent.status === EXPIRED)) return;
    if (kind === "start" || (kind === "run" && this.status === NOT_STARTED)) {
      this.status = STARTED;
      if (!skipped) { for (const listener of this.#listeners) listener.behaviorStarted?.(this, time, actor); }
    }
    if (kind === "start" || this.status === EXPIRED) return;
    const applies = this.type === "generic" || [this, ...parents].every((each) => each.doValueApplication);
    const share = this.interpolator.ease(progress);
    const phase = { returning: this.interpolator.isReturning(progress), ended: kind === "end", again: Boolean(again) };
    const value = this.setForTime(share, applies ? actor : standInFor(actor), phase);
    if (kind === "end") {
      this.status = EXPIRED;
      for (const listener of this.#listeners) listener.behaviorExpired?.(this, time, actor);
      return;
    }
    for (const source of [this, ...parents]) {
      for (const listener of source.#listeners) {
        listener.behaviorApplied?.(source, time, share, actor, value);
      }
    }
  }

  #rearm(): void {
    if (this.startTime !== Number.MAX_VALUE) this.status = NOT_STARTED;
    this.#lastTime = -Infinity;
    this.#timings++;
    for (const child of this.children ?? []) child.#rearm();
  }
}

/** Reads like the actor, and keeps what is written to it. So no subclass has to think of `doValueApplication`. */
function standInFor(actor: Target | undefined): Target {
  return Object.create(actor ?? null, {
    x: { value: actor?.x, writable: true },
    y: { value: actor?.y, writable: true },
  });
}
