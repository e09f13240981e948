import type { BuiltScene } from "../../scenario/build_scene.ts";
import type { ExpectationJson } from "../../scenario/expectation_json.ts";
import { kindOf } from "../../scenario/expectation_schema.ts";
import { JsonLocation } from "../../scenario/json_location.ts";
import type { Scene } from "../../scene/scene.ts";
import { expectApart } from "./apart.ts";
import { expectClearOf } from "./clear_of.ts";
import { expectEvent } from "./event.ts";
import type { Check, Expectations } from "./expectation.ts";
import { expectFields } from "./fields.ts";
import { expectInside } from "./inside.ts";
import { expectMaxSpeed } from "./max_speed.ts";
import { expectTouch } from "./touch.ts";

/** Resolves an expectation's references. Faults go to `location`, and the check is then not used. */
type Prepare<Json> = (json: Json, scene: Scene, location: JsonLocation, built: BuiltScene) => Check;

const KINDS: { [Kind in keyof Expectations]: Prepare<Expectations[Kind]> } = {
  inside: expectInside,
  apart: expectApart,
  touch: expectTouch,
  clearOf: expectClearOf,
  maxSpeed: expectMaxSpeed,
  event: expectEvent,
  fields: expectFields,
};

const TIME_KEYS = ["at", "from", "to", "by"];

/** Makes an expectation that has passed its schema ready to run. */
export function prepareExpectation(
  json: ExpectationJson,
  built: BuiltScene,
  location: JsonLocation,
): Check {
  const { scene, labels } = built;
  const kind = kindOf(json);
  const inMs = Object.fromEntries(
    Object.entries(json).map(([key, value]) => [
      key,
      TIME_KEYS.includes(key) && typeof value === "string" ? labels.known(value, location.at(key)) : value,
    ]),
  );
  if ("event" in json && json.event === "label") labels.checkName(String(json.name), location.at("name"));
  // Once a label has a fault, the times are wrong, and so would be any complaint about them.
  return (KINDS[kind] as Prepare<object>)(inMs, scene, labels.sound ? location : new JsonLocation(), built);
}
