import { didYouMean } from "../../base/did_you_mean.ts";
import { isObject, v } from "../../base/schema.ts";
import type { JsonLocation } from "../../scenario/json_location.ts";
import type { Scene } from "../../scene/scene.ts";
import { apartExpectation } from "./apart.ts";
import { eventExpectation } from "./event.ts";
import type { Check, ExpectationKind } from "./expectation.ts";
import { fieldsExpectation } from "./fields.ts";
import { insideExpectation } from "./inside.ts";
import { maxSpeedExpectation } from "./max_speed.ts";

/** Each kind of expectation, by the key that marks it. One with none of these keys is about traced fields. */
const KINDS: Record<string, ExpectationKind<object>> = {
  inside: insideExpectation,
  apart: apartExpectation,
  maxSpeed: maxSpeedExpectation,
  event: eventExpectation,
};

function kindOf(json: unknown): ExpectationKind<object> {
  const keys = isObject(json) ? Object.keys(json) : [];
  // With no actor it cannot be about fields, so a misspelt key still picks its kind, and is then reported as misspelt.
  const near = (mark: string) =>
    !keys.includes("actor") && keys.some((key) => didYouMean(key, [mark]).includes("did you mean"));
  const mark = Object.keys(KINDS).find((each) => keys.includes(each)) ?? Object.keys(KINDS).find(near);
  return mark ? KINDS[mark] : fieldsExpectation as ExpectationKind<object>;
}

const anyKind = v.union([...Object.values(KINDS), fieldsExpectation].map((kind) => kind.schema));

/** Checks an expectation as the kind that its keys mark. Asked with no input, it gives all kinds, for JSON Schema. */
export const expectationSchema: v.GenericSchema<object> = v.lazy((input) =>
  input === undefined ? anyKind : kindOf(input).schema
);

/** Makes an expectation that has passed its schema ready to run. */
export function prepareExpectation(json: object, scene: Scene, location: JsonLocation): Check {
  return kindOf(json).prepare(json, scene, location);
}
