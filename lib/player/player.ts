import { checkFinite } from "../base/check_finite.ts";
import { didYouMean } from "../base/did_you_mean.ts";
import { InputError } from "../base/errors.ts";
import { clamp, snapped } from "../base/numbers.ts";
import { quote } from "../base/quote.ts";
import type { SceneActor } from "../scene/actor.ts";
import { ActorState } from "../scene/actor_state.ts";
import type { CameraState } from "../scene/camera.ts";
import type { Draw } from "../scene/draw.ts";
import { drawList } from "../scene/draw_list.ts";
import { SLACK } from "../scene/motion.ts";
import { type Moment, Scene } from "../scene/scene.ts";
import { type TracedActor, tracedActor, tracedCamera, updateTraced } from "../scene/traced.ts";
import { worldStateAt } from "../scene/world.ts";
import { checkClip, type Clip } from "./clip.ts";
import { type PlacedActor, placedActor } from "./placed_actor.ts";

/** A named moment. */
export interface Label {
  /** With its suffix, if it is a copy's. */
  name: string;
  /** In ms. */
  time: number;
  /** The actor whose timeline has it, if one does. */
  actor?: string;
}

/** What the listeners of each event are given. */
export interface PlayerEvents {
  /** `advance` has reached a label. */
  label: Label;
  /** `advance` has reached the end or, going backwards, the start. In a loop it does so on every pass. */
  end: { time: number };
}

type Listeners = { [Type in keyof PlayerEvents]: Set<(event: PlayerEvents[Type]) => void> };

/** A step of more passes than this is a mistake, such as a date in place of a difference, and would hang the game. */
const MOST_PASSES = 100_000;

/** A clip and its clock. The clock moves only when it is told to. */
export class Player {
  /** The stage's width, in pixels. */
  readonly width: number;
  /** The stage's height, in pixels. */
  readonly height: number;
  /** The rate at which the scenario was checked. It plays at any. */
  readonly fps: number;
  /** In ms. */
  readonly duration: number;
  /** Multiplies each `advance`. 0 pauses, and a negative one plays backwards. */
  speed = 1;
  /** Whether `advance` starts again after the end. */
  loop = false;
  /** @internal */
  readonly clip: Clip;

  readonly #scene: Scene;
  readonly #listeners: Listeners = { label: new Set(), end: new Set() };
  /** Serves each actor in turn. Were no state alive, each full collection would throw away the compiled code too. */
  readonly #state = new ActorState();
  #time = 0;
  /** Whether the events at this very time are still to come, as they are after a seek. */
  #fresh = true;
  /** Whether a listener paused it at the very end, so that "end" is still to come. */
  #endIsHeld = false;
  /** Counts seeks and steps, so that a step can tell when a listener has moved the clock. */
  #moves = 0;
  #moment?: Moment;

  /** Takes the parsed JSON of a `NAME.clip.json`, which any number of players can share. */
  constructor(clip: unknown) {
    this.clip = checkClip(clip);
    this.#scene = new Scene(this.clip.scene);
    ({ width: this.width, height: this.height, fps: this.fps, duration: this.duration } = this.#scene);
  }

  /** In ms, from 0 to `duration`. To set it is to `seek`. */
  get time(): number {
    return this.#time;
  }

  set time(time: number) {
    this.seek(time);
  }

  /** Jumps to a time in ms, or to a label. It fires nothing; the next `advance` fires what lies at that very time. */
  seek(to: number | string): this {
    const time = typeof to === "string" ? this.#timeOf(to) : checkFinite("seek", { time: to }).time;
    this.#time = clamp(snapped(time), 0, this.duration);
    this.#fresh = true;
    this.#moves++;
    return this;
  }

  /**
   * Moves the clock by `ms` times `speed`, and fires each event on the way, once and in order. A listener finds the
   * clock at its event. If it seeks, or sets `speed` to 0, the step ends there.
   */
  advance(ms: number): this {
    checkFinite("advance", { ms, speed: this.speed });
    const step = ms * this.speed;
    if (this.loop && this.duration && Math.abs(step) > MOST_PASSES * this.duration) {
      throw new InputError(
        `Cannot advance a loop of ${this.duration} ms by ${step} ms: expected the time since the last call`,
      );
    }
    const move = ++this.#moves;
    const isStopped = () => this.#moves !== move || !this.speed;
    const backwards = (step || this.speed) < 0;
    const [start, end] = backwards ? [this.duration, 0] : [0, this.duration];
    for (let left = Math.abs(step); !isStopped();) {
      const room = Math.abs(end - this.#time);
      const reachesEnd = left > room - SLACK;
      const endsAnew = reachesEnd && (this.#fresh || this.#endIsHeld || room > 0);
      this.#playTo(reachesEnd ? end : snapped(this.#time + (backwards ? -left : left)), backwards, isStopped);
      if (endsAnew && this.#moves === move && this.#time === end) {
        this.#endIsHeld = !this.speed;
        if (this.speed) this.#fire("end", { time: end });
      }
      left -= room;
      if (left < SLACK || !this.loop || !this.duration || isStopped()) break;
      [this.#time, this.#fresh] = [start, true];
    }
    return this;
  }

  /** Adds a listener, and returns the function that removes it. */
  on<Type extends keyof PlayerEvents>(type: Type, listener: (event: PlayerEvents[Type]) => void): () => void {
    if (!Object.hasOwn(this.#listeners, type)) {
      throw new InputError(`Cannot listen for ${quote(type)}: expected "label" or "end"`);
    }
    this.#listeners[type].add(listener);
    return () => void this.#listeners[type].delete(listener);
  }

  /** Every actor, as the trace has it at this time. Given a list that it gave before, it updates those objects instead. */
  actors(earlier?: TracedActor[]): TracedActor[] {
    const { actors } = this.#scene;
    if (!earlier) return actors.map((actor) => tracedActor(this.#stateOf(actor)));
    for (const actor of actors) {
      const traced = earlier[actor.index];
      if (traced?.id !== actor.id) {
        throw new InputError(`Cannot update ${quote(actor.id)}: expected the whole list from actors(), in its order`);
      }
      updateTraced(traced, this.#stateOf(actor));
    }
    return earlier;
  }

  /** One actor, with its place in the world. Only it and its ancestors are worked out. */
  actor(id: string): PlacedActor {
    const { actorsById } = this.#scene;
    const actor = actorsById.get(id);
    if (!actor) throw new InputError(`Unknown actor ${quote(id)}${didYouMean(String(id), actorsById.keys())}`);
    return placedActor(worldStateAt(this.#scene, actor, this.#time));
  }

  /** The camera as the trace has it, if the scenario has one. */
  camera(): CameraState | undefined {
    const camera = this.#scene.camera?.at(this.#time);
    return camera && tracedCamera(camera);
  }

  /** All that shows on the stage, from the back to the front. */
  draws(): Draw[] {
    return drawList(this.#scene, this.#now());
  }

  /** Every label of the clip, in order. */
  labels(): Label[] {
    return this.#scene.labelsBetween(-2 * SLACK, this.duration);
  }

  #stateOf(actor: SceneActor): ActorState {
    return this.#scene.stateOf(actor, this.#time, this.#state);
  }

  #now(): Moment {
    if (this.#moment?.time !== this.#time) this.#moment = this.#scene.momentAt(this.#time, this.#moment);
    return this.#moment;
  }

  #timeOf(name: string): number {
    const labels = this.labels();
    const label = labels.find((each) => each.name === name);
    if (label) return label.time;
    throw new InputError(`Unknown label ${quote(name)}${didYouMean(name, new Set(labels.map((each) => each.name)))}`);
  }

  /** Moves the clock within one pass, by way of each label. */
  #playTo(time: number, backwards: boolean, isStopped: () => boolean): void {
    // The scene counts a label as passed a little early, so twice that takes a bound to its other side.
    const [past, move] = [2 * SLACK, this.#moves];
    const labels = backwards
      ? this.#scene.labelsBetween(time - past, this.#time - (this.#fresh ? 0 : past)).reverse()
      : this.#scene.labelsBetween(this.#time - (this.#fresh ? past : 0), time);
    this.#fresh = false;
    for (const label of labels) {
      // A pause lets the other labels of its instant fire, or they would be lost.
      if (this.#moves !== move || (isStopped() && Math.abs(label.time - this.#time) > SLACK)) return;
      this.#time = clamp(snapped(label.time), 0, this.duration);
      this.#fire("label", label);
    }
    if (!isStopped()) this.#time = time;
  }

  #fire<Type extends keyof PlayerEvents>(type: Type, event: PlayerEvents[Type]): void {
    for (const listener of [...this.#listeners[type]]) listener(event);
  }
}
