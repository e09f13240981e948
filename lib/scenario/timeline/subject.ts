import { didYouMean } from "../../base/did_you_mean.ts";
import { quote } from "../../base/quote.ts";
import type { ActorData, Value } from "../../scene/scene_data.ts";
import type { JsonLocation } from "../json_location.ts";
import { PROPERTY_KEYS } from "./step_schema.ts";

/** A property, and its value. */
export type Setting = [property: string, value: Value];

/** One key of a `set`, a `to` or a `by`. */
export interface Entry {
  kind: keyof typeof PROPERTY_KEYS;
  key: string;
  value: unknown;
  /** When the step starts. */
  time: number;
  location: JsonLocation;
}

/** Whatever a timeline moves: an actor, or the camera. */
export interface Subject {
  readonly data: ActorData;
  /** The properties that a key stands for. It has none if it has a fault. */
  settings(entry: Entry): Setting[] | undefined;
  /** What else must change when a step gives a key a value outright. */
  along(key: string): Setting[];
}

/** Keys that are easily put among a step's values, and where they go if that is not in the step itself. */
const BELONGS: Record<string, string | undefined> = {
  ...Object.fromEntries(["duration", "speed", "ease", "at", "with"].map((key) => [key, undefined])),
  frameTime: 'in the animation, as in { "frames": …, "frameTime": 50 }',
};

/** Notes the fault of a key that this kind of step cannot change, or that is none of those that the subject `takes`. */
export function refuse({ kind, key, location }: Entry, takes: string[], advice: string): undefined {
  const able = PROPERTY_KEYS.to.includes(key) ? "to" : "set";
  if (takes.includes(key)) return location.fail(`"${kind}" cannot change "${key}"; use "${able}"`);
  if (Object.hasOwn(BELONGS, key)) {
    return location.fail(`"${key}" is no property; it goes ${BELONGS[key] ?? `beside "${kind}"`}`);
  }
  const near = didYouMean(key, takes);
  return location.fail(`Unknown property ${quote(key)}${near.includes("you mean") ? near : advice}`);
}
