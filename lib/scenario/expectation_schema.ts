import { didYouMean } from "../base/did_you_mean.ts";
import { described, finite, isObject, nonNegative, object, v, word } from "../base/schema.ts";
import { angleSchema } from "../geometry/angle.ts";

/** `[x, y, width, height]`. */
export const rectangleSchema = v.strictTuple([finite, finite, nonNegative, nonNegative], "[x, y, width, height]");

const span = {
  from: v.optional(described(nonNegative, "When it begins to apply, in ms.")),
  to: v.optional(described(nonNegative, "When it last applies, in ms.")),
};
const within = v.optional(described(nonNegative, "How far a number may be off. The default is 0.001."));
const number = v.optional(finite);

/** The traced fields that an expectation may give. */
export const fieldEntries = {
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

const fields = v.looseObject({
  actor: word,
  at: v.optional(described(nonNegative, "The time to look at, in ms.")),
  ...span,
  within,
  ...fieldEntries,
});

/** Any other key is one of the actor's own numbers. They are kept as a list, so that `__proto__` is a name like any other. */
type FieldsJson = v.InferOutput<typeof fields> & { named?: [string, unknown][] };

/** Each kind of expectation, by the key that marks it. One with none of these keys is about traced fields. */
const MARKED = {
  inside: object({
    actor: word,
    inside: described(
      v.union([v.literal("stage"), rectangleSchema]),
      'Its drawn box stays in "stage", or in [x, y, width, height].',
    ),
    ...span,
    within,
  }),
  apart: object({
    apart: described(
      v.pipe(v.array(word), v.minLength(2, "at least two actors")),
      "The drawn boxes of these actors never overlap.",
    ),
    distance: v.optional(described(nonNegative, "The least gap between them, in pixels.")),
    ...span,
    within,
  }),
  maxSpeed: object({
    actor: word,
    maxSpeed: described(nonNegative, "Its greatest speed on the stage, in pixels a second. It catches jumps."),
    ...span,
    within,
  }),
  event: object({
    event: v.picklist(["started", "expired"]),
    behavior: described(v.union([word, finite]), "The behavior's id or, if it has none, its type."),
    actor: v.optional(described(word, "Whose behavior it is, if several share the id.")),
    by: v.optional(described(nonNegative, "The latest time for it, in ms.")),
    ...span,
  }),
};

const SCHEMAS = {
  ...MARKED,
  fields: v.lazy((input) =>
    input === undefined ? fields : v.pipe(
      fields,
      v.transform((json): FieldsJson => ({
        ...json,
        named: Object.entries(input as object).filter(([key]) => !Object.hasOwn(fields.entries, key)),
      })),
    )
  ) as v.GenericSchema<FieldsJson>,
};

/** The JSON of each kind of expectation, once it has been checked. */
export type Expectations = { [Kind in keyof typeof SCHEMAS]: v.InferOutput<(typeof SCHEMAS)[Kind]> };

/** What a misspelt key of an expectation about fields may have meant. */
export const EXPECTATION_KEYS: string[] = [...Object.keys(fields.entries), ...Object.keys(MARKED)];

/** The kind of expectation that some keys mark. */
export function kindOf(json: unknown): keyof Expectations {
  const [keys, marks] = [isObject(json) ? Object.keys(json) : [], Object.keys(MARKED) as (keyof typeof MARKED)[]];
  // With no actor it cannot be about fields, so a misspelt key still picks its kind, and is then reported as misspelt.
  const near = (mark: string) =>
    !keys.includes("actor") && keys.some((key) => didYouMean(key, [mark]).includes("did you mean"));
  return marks.find((mark) => keys.includes(mark)) ?? marks.find(near) ?? "fields";
}

const anyKind = v.union(Object.values(SCHEMAS));

/** Checks an expectation as the kind that its keys mark. Asked with no input, it gives all kinds, for JSON Schema. */
export const expectationSchema: v.GenericSchema<object> = v.lazy((input) =>
  input === undefined ? anyKind : SCHEMAS[kindOf(input)]
);
