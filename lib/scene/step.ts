import { clamp, snapped } from "../base/numbers.ts";
import type { ActorState } from "./actor_state.ts";
import { Motion, type Resources, SLACK } from "./motion.ts";
import type { StepData } from "./scene_data.ts";
import type { Timeline } from "./timeline.ts";

/** The names of all that a step writes. */
export function propertiesOf({ effect, set, loop }: StepData): string[] {
  if (loop) return [...new Set(loop.flatMap(propertiesOf))];
  switch (effect?.type) {
    case undefined:
      return set?.map(([name]) => name) ?? [];
    case "number":
      return [effect.name];
    case "tint":
      return ["tint"];
    case "grid":
      return ["x", "y", "facing", "gait", "walking"];
    case "path":
      return [
        "x",
        "y",
        ...effect.turn ? ["rotation"] : [],
        ...effect.turn && effect.turn !== "free" ? ["flipped"] : [],
      ];
    default:
      return ["x", "y"];
  }
}

/** A motion with its place in a timeline. Unlike a behavior, it is over at the instant of its end, when the next begins. */
export class Step extends Motion {
  readonly properties: string[];
  /** When it began, if it never ends or is a part of a loop that never does; or else Infinity. */
  readonly endlessFrom: number;

  /** `pass` is what a loop plays. */
  constructor(readonly data: StepData, resources: Resources, readonly pass?: Timeline) {
    super(data, resources);
    this.properties = propertiesOf(data);
    this.endlessFrom = data.endlessFrom ?? (this.ends === Infinity ? this.begins : Infinity);
  }

  /** Writes its values at a time that is not before its start. */
  writeAt(state: ActorState, time: number): void {
    const { pass, data: { set, drift }, begins, duration, count } = this;
    if (set) {
      for (const [name, value] of set) state.set(name, value);
      return;
    }
    const ended = time + SLACK >= this.ends;
    const play = ended ? Math.max(count - 1, 0) : clamp(Math.floor((time + SLACK - begins) / duration), 0, count - 1);
    const elapsed = ended ? duration : clamp(time - begins - play * duration, 0, duration);
    if (!pass) return this.write(ended ? 1 : snapped(elapsed / duration), state, ended, play > 0);
    pass.write(state, begins + elapsed);
    for (const [name, amount] of drift ?? []) state.set(name, (state.get(name) as number) + play * amount);
  }
}

/**
 * The steps that give some property its value at a time, in the order in which to write them. A running step beats one
 * that has ended, and a later end beats an earlier one. Of equals, the later in the list wins. A step that never ends
 * gives way for good to any later one, or an idle loop could never be left.
 */
export function leadersAt(steps: readonly Step[], time: number): Step[] {
  const [leaders, overtaken] = [new Map<string, Step>(), new Set<Step>()];
  const rank = (step: Step) => {
    if (overtaken.has(step)) return step.endlessFrom - SLACK;
    if (step.ends > time + SLACK) return Number.MAX_VALUE;
    // What is set at the instant when a move ends comes after that end.
    return step.count ? step.ends - SLACK : step.ends;
  };
  for (const step of steps) {
    if (step.begins > time + SLACK) continue;
    for (const name of step.properties) {
      const rival = leaders.get(name);
      if (rival && rival.endlessFrom < Infinity && step.ends >= rival.endlessFrom) overtaken.add(rival);
      if (!rival || rank(step) >= rank(rival) - SLACK / 2) leaders.set(name, step);
    }
  }
  return inWritingOrder(leaders);
}

/** A step writes all of its properties, so it has to come before those that lead some of them. */
function inWritingOrder(leaders: ReadonlyMap<string, Step>): Step[] {
  const [seen, lastFirst] = [new Set<Step>(), [] as Step[]];
  const visit = (step: Step) => {
    if (seen.has(step)) return;
    seen.add(step);
    for (const name of step.properties) visit(leaders.get(name)!);
    lastFirst.push(step);
  };
  for (const step of leaders.values()) visit(step);
  return lastFirst.reverse();
}
