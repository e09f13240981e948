import type { BaseBehavior } from "../behavior/behaviors.ts";
import { Strip } from "../behavior/strip.ts";
import { isSteady, phaseAt, sweep } from "../behavior/sweep.ts";
import { ActorState } from "./actor_state.ts";
import type { Role } from "./role.ts";
import type { Instant, Scene, TraceEvent } from "./scene.ts";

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

  /** Sweeps as far as it can. An instant at which something starts or ends is found by halving, and goes alone. */
  #follow(role: Role, first: number, end: number): void {
    for (let from = first, to = end; from < end; from = to, to = end) {
      const { before } = this.instants[from];
      let steady;
      while (!(steady = isSteady(role.behaviors, before, this.instants[to - 1].time)) && to - from > 1) {
        to = (from + to) >> 1;
      }
      if (!steady || !this.#sweep(role, from, to)) this.#step(role, from, to);
    }
  }

  /** Does nothing, and returns false, if a behavior that is running has no sweep. */
  #sweep(role: Role, from: number, to: number): boolean {
    const { scene, instants } = this;
    const { time } = instants[from];
    const running: BaseBehavior[] = [];
    let anyOver = false;
    for (const behavior of role.behaviors) {
      const phase = phaseAt(behavior, time);
      if (phase === "running" && !behavior.sweeps) return false;
      if (phase === "running") running.push(behavior);
      anyOver ||= phase === "over";
    }
    const state = anyOver ? scene.stateOf(role, time) : scene.dress(new ActorState(role), time);
    this.#hold(state, from, to);
    for (const behavior of running) sweep(behavior, this.#strip);
    const changesLooks = role.animation || role.waiting || state.gait || role.from > time || role.to < Infinity;
    if (!changesLooks) this.visit(state, this.#strip, from, to);
    else for (let i = from; i < to; i++) this.visit(scene.dress(state, instants[i].time), this.#strip, i, i + 1);
    return true;
  }

  /** Goes one instant at a time, which suits any behavior. */
  #step(role: Role, from: number, to: number): void {
    for (let i = from; i < to; i++) {
      const { time, before } = this.instants[i];
      const state = this.scene.stateOf(role, time, before, this.#events[i]);
      this.#hold(state, i, i + 1);
      this.visit(state, this.#strip, i, i + 1);
    }
  }

  /** Turns the strip to some rows, and fills them with a state's numbers. */
  #hold(state: ActorState, from: number, to: number): void {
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
