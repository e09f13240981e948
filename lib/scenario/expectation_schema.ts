import { didYouMean } from "../base/did_you_mean.ts";
import {
  described,
  finite,
  isObject,
  nonNegative,
  object,
  openObject,
  optional,
  timeSchema,
  v,
  word,
} from "../base/schema.ts";
import { angleSchema } from "../geometry/angle.ts";
import type { ExpectationJson, ExpectationKinds, RangeJson, RectangleJson } from "./expectation_json.ts";

/** Checks a `RectangleJson`. */
export const rectangleSchema: v.GenericSchema<RectangleJson> = v.strictTuple(
  [finite, finite, nonNegative, nonNegative],
  "[x, y, width, height]",
);

/** Checks a `RangeJson`. */
export function rangeSchema<Value>(value: v.GenericSchema<Value>): v.GenericSchema<RangeJson<Value>> {
  const range = object({ min: optional(value, "The least that it may be."), max: optional(value, "The most.") });
  return v.lazy((input) => input === undefined ? v.union([value, range]) : isObject(input) ? range : value);
}

const time = (text: string) => optional(timeSchema(), `${text}: ms, or a label.`);
const span = { from: time("When it begins to apply"), to: time("When it last applies") };
const measure = { ...span, within: optional(nonNegative, "How far a number may be off. The default is 0.001.") };
const at = time("The time to look at");
const actor = described(word, 'An id. With a "*" for any text, it is each actor that matches.');
const number = optional(rangeSchema(finite), 'A number, or { "min", "max" }.');

/** The traced fields that every actor has. */
export const fieldEntries = {
  x: number,
  y: number,
  rotation: optional(rangeSchema(angleSchema), 'An angle, or { "min", "max" }.'),
  scaleX: number,
  scaleY: number,
  alpha: number,
  visible: v.optional(v.boolean()),
  flip: v.optional(v.boolean()),
  sprite: v.optional(word),
  parent: v.optional(word),
  facing: v.optional(v.picklist(["U", "D", "L", "R"])),
};

/** The keys of an expectation about fields that name no field. */
export const FIELD_OPTIONS = { actor, at, ...measure };

const by = time("The latest time for it");

const SCHEMAS: { [Kind in keyof ExpectationKinds]: v.GenericSchema<ExpectationKinds[Kind]> } = {
  inside: object({
    actor,
    inside: described(
      v.union([v.literal("stage"), rectangleSchema]),
      'Its drawn box stays in view ("stage"), or in [x, y, width, height] of the world.',
    ),
    ...measure,
  }),
  apart: object({
    apart: described(
      v.array(v.union([word, v.pipe(v.array(word), v.nonEmpty("at least one actor"))])),
      'The drawn boxes of these actors never overlap. "*" stands for any text. Those in an inner list may meet each other.',
    ),
    distance: optional(nonNegative, "The least gap between them, in pixels."),
    ...measure,
  }),
  clearOf: object({
    actor,
    clearOf: described(word, 'Its drawn box never overlaps a tile or an object of this layer: "MAP/LAYER".'),
    ...measure,
  }),
  maxSpeed: object({
    actor,
    maxSpeed: described(nonNegative, "Its greatest speed in the world, in pixels a second. It catches jumps."),
    ...measure,
  }),
  event: v.variant("event", [
    object({
      event: v.picklist(["started", "expired"]),
      behavior: described(v.union([word, finite]), "The behavior's id or, if it has none, its type."),
      actor: optional(word, "Whose behavior it is, if several share the id."),
      by,
      ...span,
    }),
    object({ event: v.literal("label"), name: described(word, "The label."), by, ...span }),
  ]),
  touch: object({
    touch: described(
      v.strictTuple([word, word], "two actors"),
      'The drawn boxes of these two meet: "at" a time, or in some frame.',
    ),
    at,
    ...measure,
  }),
  fields: openObject({ ...FIELD_OPTIONS, ...fieldEntries }),
};

const MARKS = Object.keys(SCHEMAS).filter((kind) => kind !== "fields") as (keyof ExpectationKinds)[];

/** What a misspelt key of an expectation about fields may have meant. */
export const EXPECTATION_KEYS: string[] = [...Object.keys({ ...FIELD_OPTIONS, ...fieldEntries }), ...MARKS];

/** The kind of expectation that some keys mark. One with no mark is about traced fields. */
export function kindOf(json: unknown): keyof ExpectationKinds {
  const given = isObject(json) ? json : {};
  const keys = Object.keys(given);
  // A number of the user's own may be called "touch" or "clearOf".
  const isNumber = (mark: string) =>
    (mark === "touch" && !Array.isArray(given.touch)) ||
    (mark === "clearOf" && (typeof given.clearOf === "number" || isObject(given.clearOf)));
  const marked = (mark: string) => keys.includes(mark) && !("actor" in given && isNumber(mark));
  // With no actor it cannot be about fields, so a misspelt key still picks its kind, and is then reported as misspelt.
  const near = (mark: string) =>
    !keys.includes("actor") && keys.some((key) => didYouMean(key, [mark]).includes("did you mean"));
  return MARKS.find(marked) ?? MARKS.find(near) ?? "fields";
}

const anyKind = v.union(Object.values(SCHEMAS));

/** Checks an expectation as the kind that its keys mark. Asked with no input, it gives all kinds, for JSON Schema. */
export const expectationSchema: v.GenericSchema<ExpectationJson> = v.lazy((input) =>
  input === undefined ? anyKind : SCHEMAS[kindOf(input)]
);
