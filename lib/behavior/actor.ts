import { checkFinite } from "../base/check_finite.ts";
import { didYouMean } from "../base/did_you_mean.ts";
import { InputError } from "../base/errors.ts";
import { INSPECT } from "../base/inspect.ts";
import { counted, rounded } from "../base/numbers.ts";
import { quote } from "../base/quote.ts";
import type { Direction } from "../path/grid_step.ts";
import { Path } from "../path/path.ts";
import { type BaseBehavior, PathBehavior, RotateBehavior, Scale1Behavior, ScaleBehavior } from "./behaviors.ts";
import { FrameAnimation } from "./frame_animation.ts";
import type { InterpolatorLike } from "./interpolator.ts";
import { PosedActor } from "./posed_actor.ts";
import type { Gait, Target } from "./target.ts";

/** The sizes of named frames, such as the `sprites` of `--caat`'s JSON. Numbers may be given as text. */
export type FrameSizes = Record<string, { width: number | string; height: number | string }>;

/**
 * A thing that behaviors move, for use in your own game loop. It keeps the numbers; you draw it.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 *
 * const actor = new Actor().setBounds(10, 10, 16, 16).moveTo(110, 10, 1000);
 * actor.animate(0);
 * actor.animate(250);
 * assert.equal(actor.x, 35);
 * ```
 */
export class Actor extends PosedActor implements Target {
  /** Whatever names it. */
  id: unknown = 0;
  /** While this is false, `animate` does nothing. */
  visible = true;
  /** Whether its picture is mirrored left to right. */
  flipped = false;
  /** The way that a grid code has it face. */
  facing?: Direction;
  /** What a grid code has it do. If it has an animation of this name, that one plays. */
  gait?: Gait;
  /** @internal */
  gaitAnimation?: FrameAnimation;
  /** The name of the frame to draw. */
  sprite?: string;

  /** The behavior that each of `moveTo` and its kin last added. */
  readonly #tweens = new Map<string, BaseBehavior>();
  readonly #animations = new Map<string, FrameAnimation>();
  #playing?: { animation: FrameAnimation; since?: number };
  #sizes = new Map<string, FrameSizes[string]>();
  #life = { from: -Infinity, to: Infinity };

  /** Brings it to a scene time. Of the behaviors that set one property, the last listed of those running wins. */
  animate(time: number): this {
    checkFinite("animate the actor", { time });
    if (!this.visible || time < this.#life.from || time > this.#life.to) return this;
    this.behaviors.play(time, this);
    const walking = this.gaitAnimation ?? this.#animations.get(this.gait ?? "");
    if (walking) this.#show(walking.frameAt(time));
    else if (this.#playing) this.#show(this.#playing.animation.frameAt(time - (this.#playing.since ??= time)));
    return this;
  }

  /** Names it. */
  setId(id: unknown): this {
    this.id = id;
    return this;
  }

  /** Shows or hides it. */
  setVisible(visible: boolean): this {
    this.visible = visible;
    return this;
  }

  /** Sets its life span, in scene time. Outside that, `animate` does nothing. */
  setFrameTime(startTime: number, duration: number): this {
    checkFinite("set the life span", { startTime, duration: duration === Infinity ? 0 : duration });
    this.#life = { from: startTime, to: startTime + duration };
    return this;
  }

  /** The first behavior with this id, or null. */
  getBehavior(id: unknown): BaseBehavior | null {
    return this.behaviorList.find((behavior) => behavior.id === id) ?? null;
  }

  /** Moves it in a straight line from where it is. This replaces any earlier `moveTo`. */
  moveTo(x: number, y: number, duration: number, delay = 0, interpolator?: InterpolatorLike): this {
    return this.#tween(
      "move",
      new PathBehavior().setPath(new Path().setLinear(this.x, this.y, x, y)),
      duration,
      delay,
      interpolator,
    );
  }

  /** Turns it from its present angle. This replaces any earlier `rotateTo`. */
  rotateTo(
    angle: number,
    duration: number,
    delay = 0,
    anchorX?: number,
    anchorY?: number,
    interpolator?: InterpolatorLike,
  ): this {
    return this.#tween(
      "rotate",
      new RotateBehavior().setValues(this.rotation, angle, anchorX, anchorY),
      duration,
      delay,
      interpolator,
    );
  }

  /** Scales it from its present size. This replaces any earlier `scaleTo`. */
  scaleTo(
    scaleX: number,
    scaleY: number,
    duration: number,
    delay = 0,
    anchorX?: number,
    anchorY?: number,
    interpolator?: InterpolatorLike,
  ): this {
    const behavior = new ScaleBehavior().setValues(this.scaleX, scaleX, this.scaleY, scaleY, anchorX, anchorY);
    return this.#tween("scale", behavior, duration, delay, interpolator);
  }

  /** `scaleTo`, for the width alone. */
  scaleXTo(
    scale: number,
    duration: number,
    delay = 0,
    anchorX?: number,
    anchorY?: number,
    interpolator?: InterpolatorLike,
  ): this {
    const behavior = new Scale1Behavior().setValues(this.scaleX, scale, true, anchorX, anchorY);
    return this.#tween("scaleX", behavior, duration, delay, interpolator);
  }

  /** `scaleTo`, for the height alone. */
  scaleYTo(
    scale: number,
    duration: number,
    delay = 0,
    anchorX?: number,
    anchorY?: number,
    interpolator?: InterpolatorLike,
  ): this {
    const behavior = new Scale1Behavior().setValues(this.scaleY, scale, false, anchorX, anchorY);
    return this.#tween("scaleY", behavior, duration, delay, interpolator);
  }

  /** Gives it frames. It shows the first, and always has the size of the one that it shows. */
  setSprites(frames: FrameSizes): this {
    const sizes = new Map(Object.entries(frames));
    for (const [name, size] of sizes) {
      checkFinite(`use the frame ${quote(name)}`, { width: Number(size?.width), height: Number(size?.height) });
    }
    this.#sizes = sizes;
    return sizes.size ? this.setSpriteIndex([...sizes.keys()][0]) : this;
  }

  /** The number of frames that `setSprites` gave it. */
  getNumImages(): number {
    return this.#sizes.size;
  }

  /** Shows one frame, and stops any animation. */
  setSpriteIndex(name: string): this {
    this.#playing = this.gait = this.gaitAnimation = undefined;
    this.#show(name);
    return this;
  }

  /** Names a loop of frames, each shown for `frameTime` ms. */
  addAnimation(name: string, frames: readonly string[], frameTime: number): this {
    if (!frames.length || !(frameTime > 0)) {
      throw new InputError(`Cannot add the animation ${quote(name)}: it needs frames, and a frame time above 0`);
    }
    this.#animations.set(name, new FrameAnimation([...frames], frameTime));
    return this;
  }

  /** Plays an animation, from the next call of `animate`. If it is already playing, it goes on. */
  playAnimation(name: string): this {
    const animation = this.#animations.get(name);
    if (!animation) {
      throw new InputError(`Unknown animation ${quote(name)}${didYouMean(name, this.#animations.keys())}`);
    }
    this.gait = this.gaitAnimation = undefined;
    if (this.#playing?.animation !== animation) this.#playing = { animation };
    return this;
  }

  /** @internal */
  [INSPECT](): string {
    const { x, y, rotation, scaleX, scaleY, alpha } = this;
    const numbers = Object.entries({ x, y, rotation, scaleX, scaleY, alpha }).map(([name, value]) =>
      `${name}: ${rounded(value)}`
    );
    return `Actor { ${numbers.join(", ")}, ${counted(this.behaviorList.length, "behavior")} }`;
  }

  #show(name: string): void {
    const size = this.#sizes.get(name);
    if (size) this.setSize(Number(size.width), Number(size.height));
    else if (this.#sizes.size) {
      throw new InputError(`Unknown frame ${quote(name)}${didYouMean(name, this.#sizes.keys())}`);
    }
    this.sprite = name;
  }

  #tween(kind: string, behavior: BaseBehavior, duration: number, delay: number, interpolator?: InterpolatorLike): this {
    behavior.setDelayTime(delay, duration).setDiscardable();
    if (interpolator) behavior.setInterpolator(interpolator);
    this.behaviors.remove((each) => each === this.#tweens.get(kind));
    this.#tweens.set(kind, behavior);
    return this.addBehavior(behavior);
  }
}
