import { checkFinite } from "../base/check_finite.ts";
import { didYouMean } from "../base/did_you_mean.ts";
import { InputError } from "../base/errors.ts";
import { counted } from "../base/numbers.ts";
import { quote } from "../base/quote.ts";
import type { Point } from "../geometry/point.ts";
import { GridRoute } from "../path/grid_route.ts";
import type { Direction } from "../path/grid_step.ts";
import { Path } from "../path/path.ts";
import { BaseBehavior, BEHAVIOR_TYPES } from "./base_behavior.ts";
import type { GridOptions } from "./behavior_json.ts";
import type { BuildContext } from "./build_context.ts";
import { type Walk, walk, WAYS } from "./effects.ts";
import { FrameAnimation } from "./frame_animation.ts";
import type { KeyFrame, KeyFrameValues } from "./keyframes.ts";
import type { Effect, Indexer } from "./motion_data.ts";
import type { Phase, Target } from "./target.ts";

const MODES = ["once", "loop", "pingpong"];

/** Animations by gait. An idle one that is missing is the first frame of moving that way. */
export function buildGaitAnimations(
  json: GridOptions["animations"] = {},
  context: BuildContext,
): Map<string, FrameAnimation> {
  const animations = new Map<string, FrameAnimation>();
  for (const [gait, animation] of Object.entries(json)) {
    if (animation) context.guard(["animations", gait], () => animations.set(gait, context.animation(animation)));
  }
  for (const way of Object.values(WAYS)) {
    const moving = animations.get(`move-${way}`);
    if (moving && !animations.has(`idle-${way}`)) {
      animations.set(`idle-${way}`, new FrameAnimation([moving.frames[0]], 1));
    }
  }
  return animations;
}

/** The same animations, by their places in a scene's list. */
export function indexGaits(animations: Map<string, FrameAnimation>, indexer: Indexer): Record<string, number> {
  return Object.fromEntries([...animations].map(([gait, animation]) => [gait, indexer.animation(animation)]));
}

/**
 * Walks an actor through a grid code. Step k is reached `k * step` ms after the start.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { Actor } from "../../mod.ts";
 *
 * const patrol = new GridBehavior({ code: "R4D2L4U2", start: [1, 1], cell: 16, step: 250, mode: "loop" });
 * const guard = new Actor().addBehavior(patrol).animate(0).animate(1125);
 * assert.deepEqual([guard.x, guard.y, guard.facing], [80, 24, "D"]);
 * ```
 */
export class GridBehavior extends BaseBehavior {
  /** Its `type` in JSON. */
  override readonly type = "grid";
  #route = new GridRoute("P0");
  #cell = 1;
  #step = 1000 / 60;
  #slide = true;
  #pingpong = false;
  #animations = new Map<string, FrameAnimation>();

  /** Takes the same keys as its JSON. */
  constructor(options?: GridOptions) {
    super();
    if (options) this.parse(options);
  }

  /** Sets the route, with the arguments of `parseCode`. The duration follows from it. */
  setCode(code: string, startCol = 0, startRow = 0, initialDir: Direction = "D"): this {
    this.#route = new GridRoute(code, startCol, startRow, initialDir, this.#pingpong);
    return this.setStepTime(this.#step);
  }

  /** Sets how long a step takes, in ms. The duration follows from it. */
  setStepTime(step: number): this {
    if (checkFinite("set the step", { step }).step <= 0) {
      throw new InputError(`Cannot step every ${step} ms: expected more than 0`);
    }
    this.#step = step;
    const duration = this.#route.steps * step;
    if (this.startTime < 0) return this.setDelayTime(0, duration);
    return Object.assign(this, { duration });
  }

  /** Sets the side of a cell, in pixels. */
  setCellSize(cell: number): this {
    this.#cell = checkFinite("set the cell size", { cell }).cell;
    return this;
  }

  /** With false, the actor jumps from cell to cell. */
  setSlide(slide: boolean): this {
    this.#slide = slide;
    return this;
  }

  /** Plays once, in a loop, or there and back for ever. */
  setMode(mode: "once" | "loop" | "pingpong"): this {
    if (!MODES.includes(mode)) throw new InputError(`Unknown mode ${quote(mode)}${didYouMean(String(mode), MODES)}`);
    const { x, y, dir } = this.#route.at(0);
    this.#pingpong = mode === "pingpong";
    return this.setCycle(mode !== "once").setCode(this.#route.code, x, y, dir);
  }

  /** The way out, in pixels. */
  toPath(): Path {
    return Path.fromCode(this.#route.code, { start: [this.#route.at(0).x, this.#route.at(0).y], cell: this.#cell });
  }

  /** Writes its value for an eased share of the way, and returns it. */
  override setForTime(share: number, actor: Target, phase?: Phase): Point {
    const target = this.writable(actor);
    walk(this.#walk, share, target, phase);
    target.gaitAnimation = this.#animations.get(target.gait!);
    return { x: target.x, y: target.y };
  }

  /** The CSS property or transform function that it drives. */
  override getPropertyName(): string {
    return "translate";
  }

  /** Its values at a share of its duration, after easing. */
  override getKeyFrameDataValues(time: number): KeyFrameValues {
    const values = { x: 0, y: 0 };
    walk(this.#walk, this.interpolator.ease(time), values);
    return { x: values.x, y: values.y };
  }

  /** @internal */
  override configure(options: GridOptions, context: BuildContext): this {
    const { code, start = [0, 0], facing, cell = 1, step = context.frameTime, slide = true, mode = "once", repeat } =
      options;
    super.configure(options, context).setCellSize(cell).setSlide(slide).setStepTime(step).setMode(mode);
    context.guard(["code"], () => this.setCode(code, ...start, facing));
    this.#animations = buildGaitAnimations(options.animations, context);
    return repeat ? this.setRepeat(repeat) : this;
  }

  /** @internal */
  protected override toEffect(indexer: Indexer): Effect {
    return { type: "grid", gaits: indexGaits(this.#animations, indexer), ...this.#walk };
  }

  /** @internal */
  protected override keyFrame(time: number): KeyFrame {
    const { x, y } = this.getKeyFrameDataValues(time);
    return { transform: `translateX(${x}px) translateY(${y}px)` };
  }

  /** @internal */
  protected override summary(): string {
    return `${JSON.stringify(this.#route.code)}, ${counted(this.#route.steps, "step")}`;
  }

  get #walk(): Walk {
    const { start, legs, before, steps } = this.#route;
    return { route: { start, legs, before, steps }, cell: this.#cell, slide: this.#slide };
  }
}

BEHAVIOR_TYPES.set("grid", GridBehavior);
