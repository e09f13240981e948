import { didYouMean } from "../../base/did_you_mean.ts";
import {
  described,
  finite,
  isObject,
  nonNegative,
  object,
  openObject,
  optional,
  pair,
  positive,
  share,
  timeSchema,
  v,
  whole,
  word,
} from "../../base/schema.ts";
import { animationSchema } from "../../behavior/animation_json.ts";
import { autoRotateSchema, gridEntries } from "../../behavior/behavior_json.ts";
import { interpolatorSchema } from "../../behavior/interpolator_json.ts";
import { angleSchema } from "../../geometry/angle.ts";
import { pathSchema } from "../../path/path_json.ts";
import type { FlipJson, StepJson, StepKinds } from "./step_json.ts";

/** Checks a `FlipJson`. */
export const flipSchema: v.GenericSchema<FlipJson> = v.union([v.boolean(), v.picklist(["x", "y", "both"])]);

const amounts = {
  x: optional(finite, "In pixels."),
  y: optional(finite, "In pixels."),
  rotation: optional(angleSchema, 'Radians clockwise, or text such as "90deg".'),
  scale: optional(finite, "Both scaleX and scaleY."),
  scaleX: optional(finite, "1 is the natural width."),
  scaleY: optional(finite, "1 is the natural height."),
  alpha: optional(finite, "From 0, unseen, to 1."),
  z: optional(finite, "Siblings are drawn by rising z."),
  reveal: optional(finite, "How much of the text shows, from 0 to 1."),
  zoom: optional(finite, "The camera's. 2 shows the world twice as large."),
};

const targets = {
  ...amounts,
  alpha: optional(share, "From 0, unseen, to 1."),
  reveal: optional(share, "How much of the text shows, from 0 to 1."),
  zoom: optional(positive, "The camera's. 2 shows the world twice as large."),
  tint: optional(v.string(), "A colour that multiplies the picture's. White changes nothing."),
  follow: optional(v.boolean(), "Takes the camera back to the actor that it follows or, if false, to its own x and y."),
};

const settings = {
  ...targets,
  sprite: optional(word, 'A picture, as "ATLAS/FRAME".'),
  animation: optional(animationSchema, "Pictures that show in turn, from the first."),
  flip: optional(flipSchema, 'Mirrors the picture. true is "x": left for right.'),
  visible: optional(v.boolean(), "Shows or hides the actor."),
  text: optional(v.string(), "Replaces the actor's text."),
};

/** The keys that `by`, `to` and `set` take, besides an actor's own numbers. */
export const PROPERTY_KEYS = { by: Object.keys(amounts), to: Object.keys(targets), set: Object.keys(settings) };

const start = {
  at: optional(timeSchema(), 'When it starts: ms, a label, or a label plus or minus ms, as in "stomp+200".'),
  with: optional(v.boolean(), "Starts it when the step before it starts."),
};

const moving = {
  ...start,
  duration: optional(nonNegative, "How long it takes, in ms. The default is 1000."),
  speed: optional(positive, "Pixels a second, instead of a duration."),
  ease: optional(interpolatorSchema, 'Such as "easeOutQuad", "power2.inOut" or "ease-in". The default is linear.'),
};

const stepReference: v.GenericSchema<StepJson> = v.lazy(() => stepSchema);

const KINDS: { [Kind in keyof StepKinds]: v.GenericSchema<StepKinds[Kind]> } = {
  wait: object({ wait: described(nonNegative, "Does nothing, for so many ms."), ...start }),
  set: object({ set: described(openObject(settings), "Changes these at once."), ...start }),
  to: object({ to: described(openObject(targets), "Goes to these values, from those that it has."), ...moving }),
  by: object({ by: described(openObject(amounts), "Adds these to the values that it has."), ...moving }),
  jump: object({
    jump: described(pair, "Flies to [x, y], as under gravity."),
    height: described(finite, "How far above the straight line it is at the middle, in pixels."),
    relative: optional(v.boolean(), "Counts [x, y] from where the actor is."),
    ...moving,
  }),
  path: object({
    path: described(pathSchema, 'Follows a name from "paths", SVG path data, or a path, at constant speed.'),
    relative: optional(v.boolean(), "Moves the path to start where the actor is."),
    autoRotate: v.optional(autoRotateSchema),
    ...moving,
  }),
  grid: object({
    grid: described(v.string(), 'Walks a grid code, such as "R4D2L4U2", from where the actor is.'),
    ...gridEntries,
    repeat: optional(whole(1), "How many times it plays in all."),
    ...moving,
  }),
  label: object({ label: described(word, "Names this moment. Any time in the scenario can refer to it."), ...start }),
  loop: object({
    loop: described(
      v.array(stepReference),
      "Plays these steps again and again. Each pass starts where the last ended.",
    ),
    repeat: optional(whole(1), "How many passes it has. Without this it never ends."),
    ...start,
  }),
};

const MARKS = Object.keys(KINDS) as (keyof StepKinds)[];

/** The kind of a step that has passed its schema. */
export function kindOfStep(step: StepJson): keyof StepKinds {
  return MARKS.find((mark) => mark in step)!;
}

const anyKind = v.union(Object.values(KINDS));

/** Checks a step as the kind that its keys mark. Asked with no input, it gives all kinds, for JSON Schema. */
export const stepSchema: v.GenericSchema<StepJson> = v.lazy((input) => {
  if (input === undefined) return anyKind;
  const keys = isObject(input) ? Object.keys(input) : [];
  const marks = MARKS.filter((mark) => keys.includes(mark));
  if (marks.length > 1) return v.never(`a step of its own for "${marks[1]}", apart from "${marks[0]}"`);
  // A misspelt key still picks its kind, and is then reported as misspelt.
  const strays = keys.filter((key) => !(key in moving));
  const kind = marks[0] ?? MARKS.find((mark) => strays.some((key) => didYouMean(key, [mark]).includes("you mean")));
  return kind ? KINDS[kind] : v.never(`a step, with one of ${MARKS.map((mark) => `"${mark}"`).join(", ")}`);
}) as v.GenericSchema<StepJson>;
