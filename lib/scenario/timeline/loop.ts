// A loop's first pass starts from wherever the actor was. From the first or the second on, each pass is the one before
// it, shifted by a constant. So passes are resolved only until that is so, and one of them then stands for the rest.
import { type ActorState, PROPERTIES } from "../../scene/actor_state.ts";
import { propertiesOf } from "../../scene/step.ts";
import type { Resolving } from "./labels.ts";
import type { Placed } from "./moves.ts";
import { Script } from "./script.ts";
import type { Setting } from "./subject.ts";

/** Resolves a loop's steps into a script from a time, and says when they end. */
export type PlacePass = (script: Script, start: number) => Resolving<number>;

interface Pass {
  start: number;
  duration: number;
  script: Script;
  /** What its steps change, and the values that those have when it starts. */
  entry: Setting[];
}

/** The most passes that are resolved one by one. */
const MOST_UNEVEN = 100;

const close = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-9 + 1e-13 * Math.abs(a);

function* resolvePass(from: ActorState, start: number, place: PlacePass, step: Placed): Resolving<Pass> {
  const script = new Script(step.subject.data, step.script.resources);
  const all = [...PROPERTIES, ...from.values?.keys() ?? []].map((name): Setting => [name, from.get(name)]);
  script.add({ start, duration: 0, set: all });
  const end = yield* place(script, start);
  const changed = new Set(script.steps.slice(1).flatMap(({ data }) => propertiesOf(data)));
  return { start, duration: end - start, script, entry: all.filter(([name]) => changed.has(name)) };
}

/** What a pass adds to the one before it, if it is otherwise the same. */
function driftBetween(pass: Pass, next: Pass): [string, number][] | undefined {
  if (!close(pass.start + pass.duration, pass.start + next.duration)) return undefined;
  const drift = new Map(pass.entry.map(([name, value], i) => [name, Number(next.entry[i][1]) - Number(value) || 0]));
  const middles = pass.script.steps.map(({ begins, duration }) => begins + duration / 2).sort((a, b) => a - b);
  const same = [...new Set(middles), pass.start + pass.duration].every((time) => {
    const [early, late] = [pass.script.stateAt(time), next.script.stateAt(time + pass.duration)];
    return [...drift].every(([name, amount]) => {
      const [a, b] = [early.get(name), late.get(name)];
      return typeof a === "number" && typeof b === "number" ? close(a + amount, b) : a === b && !amount;
    });
  });
  return same ? [...drift].filter(([, amount]) => Math.abs(amount) > 1e-9) : undefined;
}

/** Adds a loop of `repeat` passes to a script, and says how long it takes. */
export function* addLoop(repeat: number, place: PlacePass, step: Placed): Resolving<number> {
  const { script, location } = step;
  const faults = location.faults.length;
  const add = ({ start, duration, entry, script: { steps } }: Pass, count: number, drift?: [string, number][]) => {
    const loop = [{ start, duration: 0, set: entry }, ...steps.slice(1).map(({ data }) => data)];
    const plays = count === 1 ? undefined : count < Infinity ? count : null;
    script.add({ start, duration, plays, loop, drift, endlessFrom: repeat === Infinity ? step.start : undefined });
    return start + count * duration - step.start;
  };
  let pass = yield* resolvePass(script.stateAt(step.start), step.start, place, step);
  for (let done = 0; location.faults.length === faults; done++) {
    const end = pass.start + pass.duration;
    if (end === Infinity) return location.fail("A step in this loop never ends, so it has no second pass") ?? 0;
    if (pass.duration < 1) {
      const which = done ? "After its first pass this" : "This";
      return location.fail(`${which} loop takes no time; a pass must take at least 1 ms`) ?? 0;
    }
    if (done + 1 === repeat) return add(pass, 1);
    const next = yield* resolvePass(pass.script.stateAt(end), end, place, step);
    const drift = location.faults.length === faults ? driftBetween(pass, next) : undefined;
    if (drift) return add(pass, repeat - done, drift.length ? drift : undefined);
    if (done === MOST_UNEVEN) {
      location.fail("No two passes of this loop are alike, as its steps change one property at the same time");
    }
    add(pass, 1);
    pass = next;
  }
  return 0;
}
