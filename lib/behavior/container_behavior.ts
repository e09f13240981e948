import { checkFinite } from "../base/check_finite.ts";
import { InputError } from "../base/errors.ts";
import { counted } from "../base/numbers.ts";
import { quote } from "../base/quote.ts";
import { CENTER } from "../geometry/pose.ts";
import { BaseBehavior, BEHAVIOR_TYPES, buildBehavior } from "./base_behavior.ts";
import type { ContainerOptions } from "./behavior_json.ts";
import type { BuildContext } from "./build_context.ts";
import { cuesAt, withDescendants } from "./cues.ts";
import { type KeyFrame, keyframeBody, keyframesRule, type KeyFrameValues } from "./keyframes.ts";

/** When a behavior ends, on its container's clock. */
export function endOf({ startTime, duration, plays, timeOffset }: BaseBehavior): number {
  return duration ? startTime + (plays - timeOffset) * duration : startTime;
}

/**
 * Plays other behaviors on a clock that starts when it does. When it ends, or begins another play, each child that is
 * unfinished ends too. Its own interpolator plays no part.
 */
export class ContainerBehavior extends BaseBehavior {
  /** Its `type` in JSON. */
  override readonly type = "container";
  /** @internal */
  override children: BaseBehavior[] = [];
  readonly #conforming: boolean;
  #childrenCycle?: boolean;

  /** Takes the same keys as its JSON or, as in CAAT, `true`: it then starts at 0 and grows to fit each child added. */
  constructor(options?: ContainerOptions | boolean) {
    super();
    this.#conforming = options === true;
    if (options === true) this.setFrameTime(0, 0);
    else if (options) this.parse(options);
  }

  /** The children, in order. */
  get behaviors(): BaseBehavior[] {
    return [...this.children];
  }

  /** Adds a child. Where children set the same property, the later one wins. */
  addBehavior(behavior: BaseBehavior): this {
    if (!(behavior instanceof BaseBehavior)) {
      throw new InputError(`Cannot add ${quote(behavior)} to a container: it is no behavior`);
    }
    if (withDescendants<BaseBehavior>([behavior]).includes(this)) {
      throw new InputError("Cannot add a container to itself");
    }
    this.children.push(behavior);
    if (this.#conforming) {
      this.duration = Math.max(
        this.duration,
        behavior.isCycle() ? behavior.startTime + behavior.duration : endOf(behavior),
      );
    }
    if (this.#childrenCycle !== undefined) behavior.setCycle(this.#childrenCycle);
    return this;
  }

  /** The first child with this id, or null. */
  getBehaviorById(id: unknown): BaseBehavior | null {
    return this.children.find((child) => child.id === id) ?? null;
  }

  /** Makes it play for ever. With `recurse`, its children do the same, those added later too. */
  override setCycle(cycle: boolean, recurse = false): this {
    this.#childrenCycle = recurse ? cycle : undefined;
    if (recurse) { for (const child of this.children) child.setCycle(cycle); }
    return super.setCycle(cycle);
  }

  /** Stretches it to a new duration, and all that is in it by the same factor. */
  conformToDuration(duration: number): this {
    const factor = duration / this.duration;
    if (checkFinite("stretch the container", { duration }).duration < 0 || !(this.duration > 0)) {
      throw new InputError(`Cannot stretch a container from ${this.duration} ms to ${duration} ms`);
    }
    for (const child of new Set(withDescendants(this.children))) {
      if (child.startTime < 0 || child.startTime === Number.MAX_VALUE) continue;
      child.startTime *= factor;
      child.duration *= factor;
    }
    this.duration = duration;
    return this;
  }

  /** What playback shows at a share of its duration. Alpha is there only if a child sets it. */
  override getKeyFrameDataValues(time: number): KeyFrameValues {
    checkFinite("sample the container", { time, duration: this.duration });
    const values: KeyFrameValues = { x: 0, y: 0, angle: 0, scaleX: 1, scaleY: 1 };
    if (this.#uses("alpha")) values.alpha = 1;
    const now = time * this.duration;
    for (const { behavior, progress, parents } of cuesAt(this.children, now, now, time >= 1 && !this.isCycle())) {
      if (behavior.children || ![behavior, ...parents].every((each) => each.doValueApplication)) continue;
      Object.assign(values, behavior.getKeyFrameDataValues(progress));
    }
    return values;
  }

  /** The declarations of one stop, at a share of its duration. */
  override calculateKeyFrameData(time: number, prefix = ""): string {
    return keyframeBody(prefix, this.keyFrame(time));
  }

  /** A CSS `@keyframes` rule for all of its children together. They turn and grow about one anchor: the one given. */
  override calculateKeyFramesData(prefix: string, name: string, size = 100, anchorX = 0.5, anchorY = 0.5): string {
    const origin = anchorX === CENTER.x && anchorY === CENTER.y ? undefined : { x: anchorX, y: anchorY };
    return keyframesRule(prefix, name, size, (time) => ({ ...this.keyFrame(time), origin }));
  }

  /** @internal */
  override configure(options: ContainerOptions, context: BuildContext): this {
    super.configure(options, context).children = [];
    let end = 0;
    options.behaviors?.forEach((json, i) => {
      const child = json instanceof BaseBehavior ? json : buildBehavior(json, context.inside(["behaviors", i]));
      this.addBehavior(child);
      if (!options.sequence) return;
      context.guard(["behaviors", i], () => {
        if (end === Infinity) {
          throw new InputError("This part of the sequence would never start: the one before it plays for ever");
        }
        child.startTime = end + Math.max(child.startTime, 0);
        end = Math.max(end, endOf(child));
      });
    });
    if (options.sequence) this.duration = options.duration ?? end;
    return this;
  }

  /** Every stop names the same functions, neutral or not: CSS blends unlike lists as matrices, which loses whole turns. */
  protected override keyFrame(time: number): KeyFrame {
    const { x, y, angle, scaleX, scaleY, alpha, flipped } = this.getKeyFrameDataValues(time);
    const parts = [
      this.#uses("x") && `translate(${x}px,${y}px)`,
      this.#uses("angle") && `rotate(${angle}rad)`,
      (this.#uses("scaleX") || this.#uses("scaleY")) && `scale(${scaleX},${scaleY})`,
      this.#uses("flipped") && `scaleX(${flipped ? -1 : 1})`,
    ];
    const heading = !withDescendants(this.children).some((child) => child.type === "rotate");
    return { transform: parts.filter(Boolean).join(" "), opacity: alpha, heading };
  }

  /** @internal */
  protected override summary(): string {
    return counted(this.children.length, "behavior");
  }

  #uses(value: keyof KeyFrameValues): boolean {
    return withDescendants(this.children).some((child) => !child.children && value in child.getKeyFrameDataValues(0));
  }
}

BEHAVIOR_TYPES.set("container", ContainerBehavior);
