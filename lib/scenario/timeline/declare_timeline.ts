import { grouped, snapped } from "../../base/numbers.ts";
import type { JsonLocation } from "../json_location.ts";
import type { References } from "../references.ts";
import { warnOfUnits } from "../warn_of_units.ts";
import { type Label, type Resolving, timeOfLabel } from "./labels.ts";
import { addLoop } from "./loop.ts";
import { MOVES, type Placed } from "./moves.ts";
import type { Scope } from "./scope.ts";
import { Script } from "./script.ts";
import type { StepJson } from "./step_json.ts";
import { kindOfStep } from "./step_schema.ts";
import type { Subject } from "./subject.ts";

/** The most steps that one timeline may work out. Those in a loop are worked out two or three times. */
const MOST_PLACED = 30_000;
/** Later than this, a time has no room for its decimals. */
const LATEST = 1e11;

/** Calls `visit` for each step of a list, and of the loops in it. */
export function eachStep(
  steps: readonly StepJson[],
  location: JsonLocation,
  visit: (step: StepJson, location: JsonLocation, inLoop: boolean) => void,
  inLoop = false,
): void {
  steps.forEach((step, i) => {
    visit(step, location.at(i), inLoop);
    if ("loop" in step) eachStep(step.loop, location.at(i, "loop"), visit, true);
  });
}

/** Works out when each step of one timeline starts, and the values that it starts from. */
class Resolver {
  readonly labels = new Map<StepJson, Label>();
  #placed = 0;

  constructor(readonly subject: Subject, readonly scope: Scope, readonly references: References) {}

  *resolve(steps: readonly StepJson[], location: JsonLocation): Resolving {
    const { subject: { data }, references } = this;
    const script = new Script(data, { paths: references.paths.written });
    yield* this.#placeAll(steps, script, 0, location);
    // A fault may have kept some from being reached, and others may wait for them.
    for (const label of this.labels.values()) references.labels.giveUp(label);
    data.timeline = script.steps.map((step) => step.data);
  }

  /** Returns the time by which all have ended. */
  *#placeAll(
    steps: readonly StepJson[],
    script: Script,
    from: number,
    location: JsonLocation,
    inLoop = false,
  ): Resolving<number> {
    const { subject, references } = this;
    let [start, end] = [from, from];
    for (const [i, json] of steps.entries()) {
      const own = location.at(i);
      if (++this.#placed === MOST_PLACED) {
        own.fail(`With its loops, this timeline has more than ${grouped(MOST_PLACED)} steps to work out`);
      }
      if (this.#placed >= MOST_PLACED) break;
      start = json.at !== undefined && !inLoop ? yield* this.#timeOf(json, own) : json.with ? start : end;
      if (start > LATEST) {
        const cause = start === Infinity ? "one before it never ends" : "those before it take over three years";
        own.fail(`This step never starts, as ${cause}; give it "at" or "with"`);
        break;
      }
      const duration = yield* this.#place(json, { start, script, subject, references, location: own });
      if (!references.placements.has(json)) references.placements.set(json, { start, duration });
      end = Math.max(end, snapped(start + duration));
    }
    return end;
  }

  #timeOf(json: StepJson, location: JsonLocation): Resolving<number> {
    const label = this.labels.get(json);
    return label ? timeOfLabel(label) : this.references.labels.timeOf(json.at!, this.scope, location.at("at"));
  }

  *#place(json: StepJson, step: Placed): Resolving<number> {
    const { start, script, location } = step;
    if ("loop" in json) {
      const place = (pass: Script, from: number) => this.#placeAll(json.loop, pass, from, location.at("loop"), true);
      return yield* addLoop(json.repeat ?? Infinity, place, step);
    }
    if (!("label" in json)) {
      return (MOVES[kindOfStep(json) as keyof typeof MOVES] as (json: StepJson, step: Placed) => number)(json, step);
    }
    this.references.labels.define(this.labels.get(json)!, start);
    script.add({ start, duration: 0, label: json.label.normalize() });
    return 0;
  }
}

/** Declares a timeline's labels. Its steps reach the subject's data when the scenario's labels are resolved. */
export function declareTimeline(
  steps: readonly StepJson[],
  subject: Subject,
  scope: Scope,
  references: References,
  location: JsonLocation,
): void {
  const { labels } = references;
  const resolver = new Resolver(subject, scope, references);
  const work = labels.add(resolver.resolve(steps, location));
  eachStep(steps, location, (json, own, inLoop) => {
    if (json.at !== undefined && json.with) own.at("with").fail('A step takes "at" or "with", not both');
    if (json.at !== undefined && inLoop) own.at("at").fail('A step in a loop cannot have "at"; use "wait" or "with"');
    warnOfUnits(json, own);
    if (!("label" in json)) return;
    const label = json.at === undefined
      ? labels.declare(json.label, scope, own.at("label"), work)
      : labels.declareAt(json.label, json.at, scope, own.at("at"));
    resolver.labels.set(json, label);
  });
}
