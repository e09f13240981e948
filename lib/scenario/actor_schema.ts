import {
  described,
  finite,
  named,
  nonNegative,
  object,
  optional,
  pair,
  share,
  timeSchema,
  v,
  whole,
  word,
} from "../base/schema.ts";
import { animationSchema } from "../behavior/animation_json.ts";
import { behaviorSchema, gaitAnimationsSchema } from "../behavior/behavior_json.ts";
import { poseEntries } from "../path/path_json.ts";
import type { ActorJson, TimedBehaviorJson } from "./scenario_json.ts";
import { flipSchema, stepSchema } from "./timeline/step_schema.ts";

/** An actor that has passed its schema. */
export interface CheckedActor extends Omit<ActorJson, "values" | "children"> {
  values?: Map<string, number>;
  children?: CheckedActor[];
}

/** A key whose value is a colour. */
export function colorEntry(text: string): v.OptionalSchema<v.GenericSchema<string>, undefined> {
  return optional(v.string(), `${text}: "#rrggbb", "#rrggbbaa", "rgb(...)" or a CSS name.`);
}

/** The `behaviors` of an actor or a path. */
export const behaviorsEntry = optional<TimedBehaviorJson[], TimedBehaviorJson[]>(
  v.array(behaviorSchema),
  "CAAT's behaviors. They win over a timeline.",
);

const time = (text: string) => optional(timeSchema(finite), `${text}: ms, a label, or a label plus or minus ms.`);

/** Checks an actor and its children. */
export const actorSchema: v.GenericSchema<ActorJson, CheckedActor> = v.lazy(() => keys);

const keys: v.GenericSchema<ActorJson, CheckedActor> = object({
  id: described(word, "Names it in the trace and in expectations."),
  sprite: optional(word, 'A picture, as "ATLAS/FRAME".'),
  animation: optional(animationSchema, "Pictures that show one after another."),
  animations: optional(gaitAnimationsSchema, "The pictures for each thing that a grid code has it do."),
  shape: optional(v.picklist(["rect", "circle"]), "A plain shape, instead of a picture."),
  text: optional(v.string(), 'A text, instead of a picture. "\\n" starts a line.'),
  map: optional(word, 'A Tiled map, as "MAP" or "MAP/LAYER", instead of a picture.'),
  place: optional(word, 'The object of a map that it starts at, as "MAP/OBJECT". "x" and "y" then count from there.'),
  font: optional(word, 'A name from "fonts". The default is a pixel font with Latin-1.'),
  align: optional(v.picklist(["left", "center", "right"]), "Where each line of the text lies in its width."),
  reveal: optional(share, "How much of the text shows, from 0 to 1."),
  fill: colorEntry("The colour of a shape or a text"),
  tint: optional(v.string(), "A colour that multiplies its own, and its children's. White changes nothing."),
  width: optional(nonNegative, "A shape's width. It stretches a sprite, wraps a text, and ends a row of tiles."),
  height: optional(nonNegative, "A shape's height. It stretches a sprite, and ends a column of tiles."),
  radius: optional(nonNegative, "A circle's radius."),
  tile: optional(
    v.union([v.boolean(), v.picklist(["x", "y"])]),
    "Repeats its picture across the view, or across its width and height.",
  ),
  ...poseEntries,
  scale: optional(finite, "Both scaleX and scaleY."),
  z: optional(
    v.union([finite, v.literal("y")]),
    'Siblings are drawn by rising z, then in order. "y" sorts it by its y.',
  ),
  anchor: optional(
    v.union([pair, v.literal("pivot")], 'fractions such as [0.5, 0.5], or "pivot"'),
    'The position, rotation and scale anchors, as fractions of the size; or "pivot" for the one in the atlas.',
  ),
  alpha: optional(share, "From 0, unseen, to 1."),
  visible: v.optional(v.boolean()),
  flip: optional(flipSchema, 'Mirrors the picture, or a group\'s children. true is "x": left for right.'),
  smooth: optional(v.boolean(), "Bilinear sampling, and smooth edges. Children inherit it."),
  parallax: optional(
    v.union([finite, pair]),
    "How much of the camera's move it gets: 1 by default, less for what is far, and 0 to stay on the screen.",
  ),
  from: time("When it appears"),
  to: time("When it is last seen"),
  until: time("When it is first not seen"),
  copies: optional(whole(1), "Makes this many actors: ID-0, ID-1 and so on."),
  stagger: optional(nonNegative, "How much later each copy's whole clock is than the one before, in ms."),
  values: optional(named(finite), "Numbers of your own, for its timeline to change. The trace has them."),
  timeline: optional(v.array(stepSchema), "What it does. Each step goes on from where the last one left it."),
  behaviors: behaviorsEntry,
  children: optional(v.array(actorSchema), "Actors that inherit its transform, its alpha and its tint."),
});
