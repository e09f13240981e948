// The checks of a scenario. They also give scenario.schema.json.
import {
  described,
  finite,
  isObject,
  named,
  object,
  optional,
  pair,
  positive,
  timeSchema,
  v,
  whole,
  word,
} from "../base/schema.ts";
import { pathEntries } from "../path/path_json.ts";
import { actorSchema, behaviorsEntry, colorEntry } from "./actor_schema.ts";
import { expectationSchema, rectangleSchema } from "./expectation_schema.ts";
import { fontSchema } from "./fonts/font_schema.ts";
import { goldenSchema } from "./golden_schema.ts";
import type { AtlasJson, CameraJson } from "./scenario_json.ts";
import { stepSchema } from "./timeline/step_schema.ts";

/** The newest format of scenario that this release reads. */
const SCENARIO_VERSION = 1;
/** The greatest side of a stage. */
export const MAX_STAGE = 8192;

const cameraSchema: v.GenericSchema<CameraJson> = object({
  x: optional(finite, "Of the world point at the stage's centre. The default is that centre itself."),
  y: optional(finite, "Of the world point at the stage's centre. The default is that centre itself."),
  zoom: optional(positive, "2 shows the world twice as large."),
  follow: optional(word, "The id of an actor to keep at the centre."),
  axis: optional(v.picklist(["x", "y", "both"]), "Follows along only this axis."),
  offset: optional(pair, "What is added to the followed actor's position."),
  bounds: optional(rectangleSchema, "The view stays inside [x, y, width, height]."),
  timeline: optional(v.array(stepSchema), 'Steps that change "x", "y", "zoom" and "follow".'),
});

const gridSheet = object({ image: word, rows: whole(1), columns: whole(1) });
const jsonWithImage = object({ json: word, image: word });
const atlasSchema: v.GenericSchema<AtlasJson> = v.union([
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
    background: colorEntry("The stage is transparent without one"),
    smooth: optional(v.boolean(), "The default for every actor."),
  }),
  fps: optional(positive, "Frames a second. The default is 30."),
  duration: described(timeSchema(), "In ms, or a label. The frames at both ends are included."),
  atlases: optional(
    named(atlasSchema),
    "Folders of images, atlas and Aseprite files, or grid sheets, relative to this file.",
  ),
  fonts: optional(named(fontSchema), "BMFont, TrueType and OpenType files, relative to this file."),
  maps: optional(named(word), "Tiled maps, as .tmx or JSON, relative to this file."),
  paths: optional(
    named(v.union([v.string(), object({ ...pathEntries, behaviors: behaviorsEntry })])),
    "Paths that steps and behaviors refer to by name.",
  ),
  labels: optional(named(timeSchema()), "Names for times. Any time in the scenario can refer to one."),
  camera: optional(cameraSchema, "What the stage shows of the world."),
  actors: optional(v.array(actorSchema), "Drawn in this order."),
  expect: optional(v.array(expectationSchema), "What must stay true."),
  golden: v.optional(goldenSchema),
});

/** A scenario that has passed its schema. */
export type CheckedJson = v.InferOutput<typeof scenarioSchema>;
