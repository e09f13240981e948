import { grouped } from "../base/numbers.ts";
import { type Fault, isObject } from "../base/schema.ts";

const MOST_ACTORS = 100_000;
const MOST_STEPS = 10_000;
const MOST_STEPS_IN_ALL = 200_000;

const listOf = (value: unknown): Record<string, unknown>[] => Array.isArray(value) ? value.map(Object) : [];

function stepsIn(timeline: unknown): Record<string, unknown>[] {
  return listOf(timeline).flatMap((step) => [step, ...stepsIn(step.loop)]);
}

/** The first limit that a scenario is past. It takes any JSON, so that a huge one is refused before it is checked. */
export function checkSize(json: unknown): Fault | undefined {
  if (!isObject(json)) return undefined;
  let [actors, steps] = [0, 0];
  let fault: Fault | undefined;
  // Copies share their steps, but each has labels of its own.
  const countSteps = (timeline: unknown, copies: number, owner: () => Fault["path"]) => {
    const all = stepsIn(timeline);
    steps += all.length + (copies - 1) * all.filter((step) => "label" in step).length;
    if (all.length <= MOST_STEPS) return;
    const message = `This has ${grouped(all.length)} steps, and the limit is ${grouped(MOST_STEPS)}`;
    fault ??= { path: [...owner(), "timeline"], message };
  };
  const countActors = (list: unknown, times: number, path: Fault["path"]) =>
    listOf(list).forEach(({ copies, timeline, children }, i) => {
      const count = times * (typeof copies === "number" && copies > 1 ? copies : 1);
      actors += count;
      if (timeline) countSteps(timeline, count, () => [...path, i]);
      if (children) countActors(children, count, [...path, i, "children"]);
    });
  countActors(json.actors, 1, ["actors"]);
  countSteps(Object(json.camera).timeline, 1, () => ["camera"]);
  const past = (what: string, limit: number) => (
    { path: ["actors"], message: `There are more ${what} than the limit of ${grouped(limit)}` }
  );
  if (actors > MOST_ACTORS) return past("actors", MOST_ACTORS);
  return fault ?? (steps > MOST_STEPS_IN_ALL ? past("steps", MOST_STEPS_IN_ALL) : undefined);
}
