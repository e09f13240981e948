import { Declaration } from "../../scene/actor.ts";
import { ActorState } from "../../scene/actor_state.ts";
import { type Resources, SLACK } from "../../scene/motion.ts";
import type { ActorData, StepData } from "../../scene/scene_data.ts";
import { leadersAt, type Step } from "../../scene/step.ts";
import { stepOf } from "../../scene/timeline.ts";

/** A list of steps while it is being resolved. It says what the actor is like at a time, by the steps so far. */
export class Script {
  readonly steps: Step[] = [];
  readonly #declared: Declaration;
  /** The steps that can matter from `#since` on. Most timelines only go forwards, so these stay few. */
  #recent: Step[] = [];
  #since = -Infinity;

  constructor(actor: ActorData, readonly resources: Resources) {
    this.#declared = new Declaration(actor, resources);
  }

  add(data: StepData): void {
    const step = stepOf(data, this.resources);
    this.steps.push(step);
    this.#recent.push(step);
  }

  /** The actor at a time, before its behaviors. */
  stateAt(time: number): ActorState {
    const state = new ActorState().reset(this.#declared);
    const leaders = leadersAt(time < this.#since ? this.steps : this.#recent, time);
    for (const step of leaders) step.writeAt(state, time);
    if (time >= this.#since && this.#recent.length > 2 * leaders.length + 16) {
      // A step that took over from an endless loop goes on mattering, so those loops count here too.
      const settled = this.#recent.filter(({ ends, endlessFrom }) => ends <= time + SLACK || endlessFrom < Infinity);
      const held = new Set(leadersAt(settled, time));
      this.#recent = this.#recent.filter((step) => step.ends > time + SLACK || held.has(step));
      this.#since = time;
    }
    return state;
  }
}
