// The one definition of a scenario. It gives the types, the checks and scenario.schema.json.
import {
  described,
  finite,
  isObject,
  named,
  narrowing,
  nonNegative,
  object,
  optional,
  pair,
  positive,
  v,
  whole,
  word,
} from "../base/schema.ts";
import { animationSchema } from "../behavior/animation_json.ts";
import { behaviorSchema, gaitAnimationsSchema } from "../behavior/behavior_json.ts";
import { pathEntries, poseEntries } from "../path/path_json.ts";
import { expectationSchema } from "./expectation_schema.ts";
import { goldenSchema } from "./golden_schema.ts";

/** The newest format of scenario that this release reads. */
const SCENARIO_VERSION = 1;
/** The greatest side of a stage. */
export const MAX_STAGE = 8192;

const color = (text: string) => optional(v.string(), `${text}: "#rrggbb", "#rrggbbaa", "rgb(...)" or a CSS name.`);
const behaviors = v.optional(v.array(behaviorSchema));

const actorEntries = {
  id: described(word, "Names it in the trace and in expectations."),
  sprite: optional(word, 'A picture, as "ATLAS/FRAME".'),
  animation: optional(animationSchema, "Pictures that show one after another."),
  animations: optional(gaitAnimationsSchema, "The pictures for each thing that a grid code has it do."),
  shape: v.optional(v.picklist(["rect", "circle"])),
  fill: color("A shape's colour"),
  width: optional(nonNegative, "A shape's width. It stretches a sprite."),
  height: optional(nonNegative, "A shape's height. It stretches a sprite."),
  radius: optional(nonNegative, "A circle's radius."),
  ...poseEntries,
  anchor: optional(
    v.union([pair, v.literal("pivot")]),
    'The position, rotation and scale anchors, as fractions of the size; or "pivot" for the one in the atlas.',
  ),
  alpha: v.optional(v.pipe(v.number(), v.minValue(0), v.maxValue(1))),
  visible: v.optional(v.boolean()),
  flip: optional(
    v.union([v.boolean(), v.picklist(["x", "y", "both"])]),
    'Mirrors the picture. true is "x": left for right.',
  ),
  smooth: optional(v.boolean(), "Bilinear sampling, and smooth edges. Children inherit it."),
  from: optional(finite, "When it appears, in ms."),
  to: optional(finite, "When it is last seen, in ms."),
  behaviors,
};

/** An actor in JSON. */
export interface ActorJson extends v.InferOutput<v.ObjectSchema<typeof actorEntries, undefined>> {
  children?: ActorJson[];
}

const actorReference: v.GenericSchema<ActorJson> = v.lazy((input) => actorSchemaFor(input));
const actorSchemaFor: (input: unknown) => v.GenericSchema<ActorJson> = narrowing(object({
  ...actorEntries,
  children: optional(v.array(actorReference), "Actors that inherit its transform and its alpha."),
}));

const gridSheet = object({ image: word, rows: whole(1), columns: whole(1) });
const jsonWithImage = object({ json: word, image: word });
const atlasSchema = v.union([
  word,
  v.lazy((input) =>
    isObject(input) && "json" in input
      ? jsonWithImage
      : input === undefined
      ? v.union([gridSheet, jsonWithImage])
      : gridSheet
  ),
]);

/** Checks a scenario. */
export const scenarioSchema = object({
  $schema: v.optional(v.string()),
  version: v.optional(
    v.literal(SCENARIO_VERSION, `${SCENARIO_VERSION}, the only version that this release of Flipbook reads`),
  ),
  stage: object({
    width: whole(1, MAX_STAGE),
    height: whole(1, MAX_STAGE),
    background: color("The stage is transparent without one"),
    smooth: optional(v.boolean(), "The default for every actor."),
  }),
  fps: optional(positive, "Frames a second. The default is 30."),
  duration: described(nonNegative, "In ms. The frames at both ends are included."),
  atlases: optional(named(atlasSchema), "Folders of images, atlas JSON files or grid sheets, relative to this file."),
  paths: optional(
    named(v.union([v.string(), object({ ...pathEntries, behaviors })])),
    "Paths that behaviors refer to by name.",
  ),
  actors: optional(v.array(actorReference), "Drawn in this order."),
  expect: optional(v.array(expectationSchema), "What must stay true."),
  golden: v.optional(goldenSchema),
});

/** A scenario that has passed its schema. */
export type CheckedJson = v.InferOutput<typeof scenarioSchema>;

/** Where an atlas comes from. */
export type AtlasJson = v.InferOutput<typeof atlasSchema>;
