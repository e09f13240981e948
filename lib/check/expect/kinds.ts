import { type Expectations, kindOf } from "../../scenario/expectation_schema.ts";
import type { JsonLocation } from "../../scenario/json_location.ts";
import type { Scene } from "../../scene/scene.ts";
import { expectApart } from "./apart.ts";
import { expectEvent } from "./event.ts";
import type { Check } from "./expectation.ts";
import { expectFields } from "./fields.ts";
import { expectInside } from "./inside.ts";
import { expectMaxSpeed } from "./max_speed.ts";

/** Resolves an expectation's references. Faults go to `location`, and the check is then not used. */
type Prepare<Json> = (json: Json, scene: Scene, location: JsonLocation) => Check;

const KINDS: { [Kind in keyof Expectations]: Prepare<Expectations[Kind]> } = {
  inside: expectInside,
  apart: expectApart,
  maxSpeed: expectMaxSpeed,
  event: expectEvent,
  fields: expectFields,
};

/** Makes an expectation that has passed its schema ready to run. */
export function prepareExpectation(json: object, scene: Scene, location: JsonLocation): Check {
  return (KINDS[kindOf(json)] as Prepare<object>)(json, scene, location);
}
