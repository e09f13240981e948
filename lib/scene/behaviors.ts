import { cuesAt, playOf } from "../behavior/cues.ts";
import type { MotionData } from "../behavior/motion_data.ts";
import type { Target } from "../behavior/target.ts";
import { Motion, type Resources, SLACK } from "./motion.ts";
import type { TraceEvent } from "./trace_event.ts";

/** The behaviors of one actor or path. Containers go by their cues; a flat list needs none, and most are flat. */
export class Behaviors {
  readonly motions: Motion[];
  /** The same in the order of their ends, unless there is a container among them. */
  readonly #byEnd?: Motion[];
  readonly #lastStart: number = -Infinity;
  readonly #firstEnd: number = Infinity;

  constructor(data: readonly MotionData[], resources: Resources) {
    this.motions = data.map((motion) => new Motion(motion, resources));
    if (this.motions.some(({ children }) => children)) return;
    this.#byEnd = this.motions.toSorted((a, b) => a.ends - b.ends || 0);
    for (const { begins, ends } of this.motions) {
      this.#lastStart = Math.max(this.#lastStart, begins);
      this.#firstEnd = Math.min(this.#firstEnd, ends - SLACK);
    }
  }

  /** Writes the values at a time: those of what has ended, in the order of their ends, and then what runs, as listed. */
  write(target: Target, time: number): void {
    if (!this.#byEnd) {
      for (const { kind, behavior, progress, again } of cuesAt(this.motions, time)) {
        if (kind !== "start") behavior.write(progress, target, kind === "end", again);
      }
      return;
    }
    if (time > this.#firstEnd) {
      for (const motion of this.#byEnd) if (motion.playsAt(time) > motion.count) motion.write(1, target, true);
    }
    for (const motion of this.motions) {
      const plays = motion.playsAt(time);
      if (plays < 0 || plays > motion.count) continue;
      const play = playOf(plays, motion.count, false);
      motion.write(plays - play, target, false, play > 0);
    }
  }

  /** Adds the starts and ends that come after one time, and by another. */
  addEvents(events: TraceEvent[], before: number, time: number, owner: "actor" | "path", name: string): void {
    if (this.#byEnd && this.#isSteady(before, time)) return;
    for (const { kind, fresh, behavior } of cuesAt(this.motions, time, before)) {
      if (!fresh || kind === "run") continue;
      events.push({ type: kind === "start" ? "started" : "expired", [owner]: name, behavior: behavior.name! });
    }
  }

  #isSteady(before: number, time: number): boolean {
    if (before >= this.#lastStart && time < this.#firstEnd) return true;
    return this.motions.every((motion) => {
      const [earlier, later] = [motion.playsAt(before), motion.playsAt(time)];
      return earlier < 0 === later < 0 && earlier > motion.count === later > motion.count;
    });
  }
}
