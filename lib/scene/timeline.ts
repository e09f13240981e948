import { lastAtMost } from "../base/numbers.ts";
import type { ActorState } from "./actor_state.ts";
import { type Resources, SLACK } from "./motion.ts";
import type { StepData } from "./scene_data.ts";
import { leadersAt, Step } from "./step.ts";

/** Readies a step and, if it is a loop, all that is in it. */
export function stepOf(data: StepData, resources: Resources): Step {
  return new Step(data, resources, data.loop && new Timeline(data.loop, resources));
}

const hasLabel = ({ label, loop }: StepData): boolean => label !== undefined || Boolean(loop?.some(hasLabel));

/** Steps whose times and starting values were all worked out at load. So it seeks as quickly as it plays. */
export class Timeline {
  readonly steps: Step[];
  /** Labels, and loops that have some. */
  readonly labelled: Step[];
  /** Each time at which a step starts or ends. From one to the next, the same few steps have the say. */
  readonly #times: number[];
  readonly #leaders: (Step[] | undefined)[] = [];

  constructor(data: readonly StepData[], resources: Resources) {
    this.steps = data.map((step) => stepOf(step, resources));
    this.labelled = this.steps.filter((step) => hasLabel(step.data));
    const times = new Set([-Infinity, ...this.steps.flatMap(({ begins, ends }) => [begins, ends])]);
    this.#times = [...times].sort((a, b) => a - b);
  }

  /** Writes the values at a time. */
  write(state: ActorState, time: number): void {
    const i = lastAtMost(this.#times, time + SLACK);
    for (const step of this.#leaders[i] ??= leadersAt(this.steps, this.#times[i])) step.writeAt(state, time);
  }

  /** Tells of each label that comes after one time, and by another. In a loop it comes in every pass. */
  findLabels(before: number, time: number, found: (name: string, time: number) => void, shift = 0): void {
    for (const { data: { label }, pass, begins, duration, count } of this.labelled) {
      const start = begins + shift;
      if (label !== undefined && start > before + SLACK && start <= time + SLACK) found(label, start);
      if (!pass) continue;
      const last = Math.min(Math.floor((time + SLACK - start) / duration), count - 1);
      for (let play = Math.max(Math.floor((before - start) / duration) - 1, 0); play <= last; play++) {
        pass.findLabels(before, time, found, shift + play * duration);
      }
    }
  }
}
