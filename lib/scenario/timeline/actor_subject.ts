import { quote } from "../../base/quote.ts";
import type { AnimationJson } from "../../behavior/animation_json.ts";
import { WAYS } from "../../behavior/effects.ts";
import { buildGaitAnimations, indexGaits } from "../../behavior/grid_behavior.ts";
import { type Angle, radians } from "../../geometry/angle.ts";
import { WHITE } from "../../scene/draw.ts";
import type { ActorData, Value } from "../../scene/scene_data.ts";
import type { CheckedActor } from "../actor_schema.ts";
import { readTint } from "../colors.ts";
import type { AddText } from "../declare_looks.ts";
import { JsonLocation } from "../json_location.ts";
import type { References } from "../references.ts";
import { eachStep } from "./declare_timeline.ts";
import type { FlipJson, GridStepJson } from "./step_json.ts";
import { PROPERTY_KEYS } from "./step_schema.ts";
import { type Entry, refuse, type Setting, type Subject } from "./subject.ts";

const KEYS = PROPERTY_KEYS.set.filter((key) => key !== "zoom" && key !== "follow");

/** The two flags that a `flip` stands for. */
export function flipsOf(flip: FlipJson): [x: boolean, y: boolean] {
  return [flip === true || flip === "x" || flip === "both", flip === "y" || flip === "both"];
}

/** Until its first grid step, an actor faces as that will and, if it has no picture of its own, stands idle. */
function awaitWalk({ facing = "D", animations }: GridStepJson, data: ActorData, references: References): void {
  // The step itself reports any fault.
  const own = indexGaits(buildGaitAnimations(animations, references.context(new JsonLocation())), references);
  const idle = `idle-${WAYS[facing]}` as const;
  data.facing = facing;
  if (!data.sprite && !data.shape && !data.texts) data.animation ??= own[idle] ?? data.gaits?.[idle];
}

/** Gives an actor what its steps change without its having declared it. */
function declareImplied({ timeline = [] }: CheckedActor, data: ActorData, references: References): void {
  eachStep(timeline, new JsonLocation(), (step) => {
    const keys = "set" in step ? step.set : "to" in step ? step.to : "by" in step ? step.by : {};
    if ("tint" in keys) data.tint ??= WHITE;
    if ("z" in keys && !data.depth) [data.depth, data.values] = ["z", [...data.values ?? [], ["z", 0]]];
    if ("grid" in step && !data.facing) awaitWalk(step, data, references);
  });
}

/** What the keys of `set`, `to` and `by` mean for an actor. One with a text has `addText`. */
export function actorSubject(json: CheckedActor, data: ActorData, references: References, addText?: AddText): Subject {
  declareImplied(json, data, references);
  const show = (animation: AnimationJson, { time, location }: Entry): Setting[] | undefined => {
    const instead = addText ? "text" : data.shape ? "shape" : json.map && "map";
    if (instead) return location.fail(`An actor with a ${instead} shows no picture`);
    const index = references.animationAt(animation, location);
    return [["animation", index ?? null], ["animationStart", time], ["gait", null]];
  };
  const settings = (entry: Entry): Setting[] | undefined => {
    const { kind, key, value, location } = entry;
    if (json.values?.has(key)) {
      return typeof value === "number" ? [[key, value]] : location.fail(`Expected a number, found ${quote(value)}`);
    }
    if (!KEYS.includes(key) || !PROPERTY_KEYS[kind].includes(key)) {
      const advice = `; declare a number of your own in the actor's "values"`;
      return refuse(entry, [...KEYS, ...json.values?.keys() ?? []], advice);
    }
    switch (key) {
      case "rotation":
        return [[key, radians(value as Angle)]];
      case "scale":
        return [["scaleX", value as number], ["scaleY", value as number]];
      case "flip":
        return flipsOf(value as FlipJson).map((flag, i) => [i ? "flipY" : "flipped", flag]);
      case "sprite": {
        const sprite = location.guard(() => references.sprites.sprite(value as string));
        return sprite === undefined ? undefined : show(sprite, entry);
      }
      case "animation":
        return show(value as AnimationJson, entry);
      case "tint":
        return [[key, readTint(value as string, location) ?? WHITE]];
      case "text":
      case "reveal":
        if (!addText) return location.fail(`"${key}" needs an actor that has a "text", even an empty one`);
        return [[key, key === "text" ? addText(value as string, location) : value as number]];
      case "z":
        if (data.depth === "y") return location.fail('This actor is sorted by its y, so it has no "z" to change');
    }
    return [[key, value as Value]];
  };
  return { data, settings, along: () => [] };
}
