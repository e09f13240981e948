import { didYouMean } from "../../base/did_you_mean.ts";
import { rounded } from "../../base/numbers.ts";
import { plainName } from "../../base/plain_name.ts";
import { quote } from "../../base/quote.ts";
import { finite, validate } from "../../base/schema.ts";
import { type Angle, radians } from "../../geometry/angle.ts";
import { readTint } from "../../scenario/colors.ts";
import type { RangeJson } from "../../scenario/expectation_json.ts";
import { EXPECTATION_KEYS, FIELD_OPTIONS, fieldEntries, rangeSchema } from "../../scenario/expectation_schema.ts";
import type { JsonLocation } from "../../scenario/json_location.ts";
import type { SceneActor } from "../../scene/actor.ts";
import { type ActorState, isNumberField } from "../../scene/actor_state.ts";
import type { Scene } from "../../scene/scene.ts";
import { formatTint } from "../../scene/tint.ts";
import { actorsMatching, breachAt, type Check, DEFAULT_WITHIN, type Expectations, timesOf } from "./expectation.ts";

type Found = ReturnType<ActorState["field"]>;

/** What one field must be, and the words for that. */
interface Demand {
  name: string;
  words: string;
  allows(found: Found): boolean;
}

/** It puts the fields of a message in the order of the trace. */
const NO_FIELDS = Object.fromEntries(Object.keys(fieldEntries).map((name) => [name, undefined]));

const show = (value: Found): string =>
  value === undefined ? "none" : quote(typeof value === "number" ? rounded(value) : value);

function numberDemand(name: string, json: RangeJson<Angle>, within: number, location: JsonLocation): Demand {
  const range = typeof json === "object" ? json : { min: json, max: json };
  const [min, max] = [radians(range.min ?? -Infinity), radians(range.max ?? Infinity)];
  if ((range.min ?? range.max) === undefined) location.fail('A range needs a "min" or a "max"');
  if (min > max) location.fail(`No number is at least ${show(min)} and at most ${show(max)}`);
  const ends = [min > -Infinity && `at least ${show(min)}`, max < Infinity && `at most ${show(max)}`].filter(Boolean);
  const fits = (value: number) => min - value <= within && value - max <= within;
  return {
    name,
    words: min === max ? show(min) : ends.join(" and "),
    // A value that is copied from a trace has been rounded.
    allows: (found) => typeof found === "number" && (fits(found) || fits(rounded(found))),
  };
}

function exactDemand(name: string, value: Found): Demand {
  const allows = (found: Found) =>
    found === value || (name === "sprite" && String(found).replace(/\.\w+$/, "") === value);
  return { name, words: show(value), allows };
}

/** The demand for a key. The schema has checked those that every actor has; the rest depend on the actors. */
function demandOf(
  [name, value]: [string, unknown],
  actors: SceneActor[],
  within: number,
  location: JsonLocation,
): Demand | undefined {
  if (isNumberField(name)) return numberDemand(name, value as RangeJson<Angle>, within, location);
  if (name === "sprite") return exactDemand(name, plainName(value as string));
  if (Object.hasOwn(fieldEntries, name)) return exactDemand(name, value as Found);
  const lacking = actors.find(({ declared }) => !declared.ownFields.includes(name));
  if (lacking) {
    const choices = [...EXPECTATION_KEYS, ...lacking.declared.ownFields];
    return location.fail(`Unknown field ${quote(name)}${didYouMean(name, choices)}`);
  }
  if ((name === "tint" || name === "text") && actors[0].declared[name] !== undefined) {
    if (typeof value !== "string") return location.fail(`Expected a string, found ${quote(value)}`);
    return exactDemand(name, name === "text" ? value.normalize() : formatTint(readTint(value, location) ?? 0));
  }
  const range = typeof value === "number" ? value : validate(rangeSchema(finite), value).value;
  if (range === undefined) return location.fail(`Expected a number, or "min" and "max", found ${quote(value)}`);
  return numberDemand(name, range, within, location);
}

/** Traced fields have given values: `at` one time, or in every frame from `from` to `to`. */
export function expectFields(json: Expectations["fields"], scene: Scene, location: JsonLocation): Check {
  const actors = actorsMatching(scene, json.actor, location.at("actor"));
  const given = Object.entries({ ...NO_FIELDS, ...json })
    .filter(([key, value]) => value !== undefined && !Object.hasOwn(FIELD_OPTIONS, key));
  if (!given.length) location.fail('This expects nothing: give a field such as "x", or "inside" or "maxSpeed"');
  const demands = (actors.length ? given : []).flatMap((entry) =>
    demandOf(entry, actors, json.within ?? DEFAULT_WITHIN, location.at(entry[0])) ?? []
  );
  const times = timesOf(scene, json, location);
  return () => {
    for (const time of times()) {
      for (const actor of actors) {
        const state = scene.stateOf(actor, time);
        const wrong = demands.filter(({ name, allows }) => !allows(state.field(name)));
        if (!wrong.length) continue;
        return breachAt(scene.frameAt(time), time, {
          actor: actor.id,
          expected: `${quote(actor.id)} to have ${wrong.map(({ name, words }) => `${name} ${words}`).join(" and ")}`,
          found: `it has ${wrong.map(({ name }) => `${name} ${show(state.field(name))}`).join(" and ")}`,
        });
      }
    }
  };
}
