import { didYouMean } from "../../base/did_you_mean.ts";
import { rounded } from "../../base/numbers.ts";
import { plainName } from "../../base/plain_name.ts";
import { quote } from "../../base/quote.ts";
import { radians } from "../../geometry/angle.ts";
import { EXPECTATION_KEYS, type Expectations, fieldEntries } from "../../scenario/expectation_schema.ts";
import type { JsonLocation } from "../../scenario/json_location.ts";
import type { Scene } from "../../scene/scene.ts";
import { actorNamed, breachAt, type Check, DEFAULT_WITHIN, eachFrame, frameSpan } from "./expectation.ts";

/** Traced fields have given values: `at` one time, or in every frame from `from` to `to`. */
export function expectFields(json: Expectations["fields"], scene: Scene, location: JsonLocation): Check {
  const { actor, at, within = DEFAULT_WITHIN, rotation, sprite, named = [] } = json;
  const role = actorNamed(scene, actor, location.at("actor"));
  const own = role?.declared.data.values?.map(([name]) => name) ?? [];
  for (const [name, value] of role ? named : []) {
    const choices = [...EXPECTATION_KEYS, ...own];
    if (!own.includes(name)) location.at(name).fail(`Unknown field ${quote(name)}${didYouMean(name, choices)}`);
    else if (typeof value !== "number") location.at(name).fail(`Expected a number, found ${quote(value)}`);
  }
  const given: Record<string, unknown> = {
    ...json,
    rotation: rotation === undefined ? undefined : radians(rotation),
    sprite: sprite && plainName(sprite),
  };
  const wanted = [...Object.keys(fieldEntries).map((name) => [name, given[name]] as const), ...named].filter((
    [, value],
  ) => value !== undefined);
  if (!wanted.length) location.fail('This expects nothing: give a field such as "x", or "inside" or "maxSpeed"');

  const test = (time: number) => {
    const state = scene.stateOf(role, time);
    const wrong = wanted.filter(([name, value]) => {
      const found = state.field(name);
      if (typeof found === "number") {
        return !(Math.min(...[found, rounded(found)].map((n) => Math.abs(n - Number(value)))) <= within);
      }
      return found !== value && !(name === "sprite" && String(found).replace(/\.\w+$/, "") === value);
    });
    const show = (value: unknown) =>
      value === undefined ? "none" : quote(typeof value === "number" ? rounded(value) : value);
    const list = (valueOf: (name: string, value: unknown) => unknown) =>
      wrong.map(([name, value]) => `${name} ${show(valueOf(name, value))}`).join(" and ");
    if (!wrong.length) return undefined;
    return {
      actor,
      expected: `${quote(actor)} to have ${list((_, value) => value)}`,
      found: `it has ${list((name) => state.field(name))}`,
    };
  };
  if (at === undefined) return eachFrame(scene, frameSpan(scene, json, location), test);
  if ((json.from ?? json.to) !== undefined) {
    location.at("at").fail('An expectation takes "at", or "from" and "to", not both');
  }
  if (at > scene.duration) location.at("at").fail(`${at} ms is after the scenario's end at ${scene.duration} ms`);
  return () => {
    const failure = test(at);
    return failure && breachAt(scene.frameAt(at), at, failure);
  };
}
