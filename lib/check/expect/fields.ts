import { didYouMean } from "../../base/did_you_mean.ts";
import { rounded } from "../../base/numbers.ts";
import { plainName } from "../../base/plain_name.ts";
import { quote } from "../../base/quote.ts";
import { described, finite, nonNegative, v, word } from "../../base/schema.ts";
import { angleSchema, radians } from "../../geometry/angle.ts";
import {
  breachAt,
  DEFAULT_WITHIN,
  eachFrame,
  type ExpectationKind,
  frameSpan,
  roleNamed,
  spanEntries,
} from "./expectation.ts";

const number = v.optional(finite);

const fieldEntries = {
  x: number,
  y: number,
  rotation: v.optional(angleSchema),
  scaleX: number,
  scaleY: number,
  alpha: number,
  visible: v.optional(v.boolean()),
  flip: v.optional(v.boolean()),
  sprite: v.optional(word),
  parent: v.optional(word),
  facing: v.optional(v.picklist(["U", "D", "L", "R"])),
};

const entries = {
  actor: word,
  at: v.optional(described(nonNegative, "The time to look at, in ms.")),
  ...spanEntries,
  ...fieldEntries,
};
const known = v.looseObject(entries);

/** Any other key is a generic behavior's number. They are kept as a list, so that `__proto__` is a name like any other. */
type Json = v.InferOutput<typeof known> & { named?: [string, unknown][] };

const schema = v.lazy((input) =>
  input === undefined ? known : v.pipe(
    known,
    v.transform((json): Json => ({
      ...json,
      named: Object.entries(input as object).filter(([key]) => !Object.hasOwn(entries, key)),
    })),
  )
) as v.GenericSchema<Json>;

const KEYS_OF_OTHER_KINDS = ["inside", "apart", "maxSpeed", "event"];

/** Traced fields have given values: `at` one time, or in every frame from `from` to `to`. */
export const fieldsExpectation: ExpectationKind<Json> = {
  schema,
  prepare(json, scene, location) {
    const { actor, at, within = DEFAULT_WITHIN, rotation, sprite, named = [] } = json;
    const role = roleNamed(scene, actor, location.at("actor"));
    for (const [name, value] of role ? named : []) {
      const choices = [...Object.keys(entries), ...KEYS_OF_OTHER_KINDS, ...role.values?.keys() ?? []];
      if (!role.values?.has(name)) location.at(name).fail(`Unknown field ${quote(name)}${didYouMean(name, choices)}`);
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
  },
};
