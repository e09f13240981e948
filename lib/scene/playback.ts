import { cuesAt } from "../behavior/cues.ts";
import { Strip } from "../behavior/strip.ts";
import { isSteady, phaseAt, sweep } from "../behavior/sweep.ts";
import { ActorState } from "./actor_state.ts";
import type { Role } from "./actor.ts";
import { addEvents, type Instant, type Scene, type TraceEvent } from "./scene.ts";

/**
 * Takes one actor at the instants from index `from` up to `to`. Its numbers are in those rows of the strip, and all
 * else is in the state. Both are good until it returns.
 */
export type Visitor = (state: ActorState, strip: Strip, from: number, to: number) => void;

/**
 * A scene at some ascending instants. It gives what `momentOf` would, several times as fast, by sweeping each actor
 * through all of them before the next.
 */
export class Playback {
  readonly #events: TraceEvent[][];
  readonly #strip: Strip;
  readonly #state = new ActorState();

  constructor(readonly scene: Scene, readonly instants: readonly Instant[], readonly visit: Visitor) {
    this.#events = instants.map((instant) => scene.pathEvents(instant));
    this.#strip = new Strip(Float64Array.from(instants, ({ time }) => time));
  }

  /** Visits every actor at every instant, and returns each instant's events. At each, the actors come in their order. */
  play(): TraceEvent[][] {
    const { scene: { roles, paths }, instants } = this;
    // A path that moves is measured anew at each time, so its riders have to go together.
    const stride = paths.moving.length ? 1 : instants.length;
    for (let from = 0; from < instants.length; from += stride) {
      paths.poseAt(instants[from].time);
      for (let i = 0; i < roles.length; i++) this.#follow(roles[i], from, from + stride);
    }
    return this.#events;
  }

  /** Goes in runs of instants within which nothing starts or ends. They are found by halving. */
  #follow(role: Role, first: number, end: number): void {
    const { instants } = this;
    for (let from = first, to = end; from < end; from = to, to = end) {
      while (!isSteady(role.behaviors, instants[from].time, instants[to - 1].time)) to = (from + to) >> 1;
      if (!this.#sweep(role, from, to)) this.#step(role, from, to);
    }
  }

  /** Does nothing, and returns false, if a behavior that is running has no sweep. */
  #sweep(role: Role, from: number, to: number): boolean {
    const { scene, instants } = this;
    const { behaviors } = role;
    const { time, before } = instants[from];
    let anyOver = false;
    for (let i = 0; i < behaviors.length; i++) {
      const phase = phaseAt(behaviors[i], time);
      if (phase === "running" && !behaviors[i].sweeps) return false;
      anyOver ||= phase === "over";
    }
    if (!isSteady(behaviors, before, time)) {
      addEvents(this.#events[from], cuesAt(behaviors, time, before), "actor", role.id);
    }
    const state = this.#state;
    if (anyOver) scene.stateOf(role, time, time, undefined, state);
    else scene.dress(state.reset(role), time);
    this.#hold(from, to);
    for (let i = 0; i < behaviors.length; i++) {
      if (phaseAt(behaviors[i], time) === "running") sweep(behaviors[i], this.#strip);
    }
    const changesLooks = role.animation || role.waiting || state.gait || role.from > time || role.to < Infinity;
    if (!changesLooks) this.visit(state, this.#strip, from, to);
    else for (let i = from; i < to; i++) this.visit(scene.dress(state, instants[i].time), this.#strip, i, i + 1);
    return true;
  }

  /** Goes one instant at a time, which suits any behavior. */
  #step(role: Role, from: number, to: number): void {
    for (let i = from; i < to; i++) {
      const { time, before } = this.instants[i];
      this.scene.stateOf(role, time, before, this.#events[i], this.#state);
      this.#hold(i, i + 1);
      this.visit(this.#state, this.#strip, i, i + 1);
    }
  }

  /** Turns the strip to some rows, and fills them with the state's numbers. */
  #hold(from: number, to: number): void {
    const state = this.#state;
    const strip = this.#strip;
    strip.from = from;
    strip.to = to;
    for (let i = from; i < to; i++) {
      strip.x[i] = state.x;
      strip.y[i] = state.y;
      strip.rotation[i] = state.rotation;
      strip.scaleX[i] = state.scaleX;
      strip.scaleY[i] = state.scaleY;
      strip.alpha[i] = state.alpha;
    }
  }
}
