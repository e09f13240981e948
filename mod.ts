/**
 * Flipbook packs sprites, moves them along paths, and checks the result, with the same numbers and pixels on every
 * machine. Units are pixels, milliseconds and radians, and y points down.
 *
 * What is exported here keeps working in every later release, but for members marked `@internal`.
 *
 * @module
 */
export * from "./core.ts";

export type { Bitmap } from "./lib/image/bitmap.ts";
export type { Picture } from "./lib/image/picture.ts";

export type { Progress } from "./lib/pack/build_sprite.ts";
export { pack, type PackOptions, type PackResult } from "./lib/pack/pack.ts";
export type { PackedSprite } from "./lib/pack/pack_folders.ts";
export { PackError } from "./lib/pack/pack_error.ts";
export { type NamedImage, type PackedImages, packImages, type PackImagesOptions } from "./lib/pack/pack_images.ts";
export type {
  Algorithm,
  FolderOptions,
  ImageOptions,
  Ordering,
  Spacing,
  SpriteOptions,
} from "./lib/pack/settings/options.ts";
export type { Frame } from "./lib/pack/sprite.ts";
export type { SheetSummary } from "./lib/pack/sprite_job.ts";

export type * from "./lib/scenario/scenario_json.ts";
export type * from "./lib/scenario/timeline/step_json.ts";
export type * from "./lib/scenario/expectation_json.ts";
export type { FontJson } from "./lib/scenario/fonts/font_schema.ts";
export type { GoldenJson } from "./lib/scenario/golden_schema.ts";

export type { Atlas } from "./lib/scenario/art/atlas.ts";
export type { Breach } from "./lib/check/expect/expectation.ts";
export type { ViewOptions } from "./lib/output/preview.ts";
export type { ScenarioResult } from "./lib/check/result.ts";
export {
  assertScenario,
  ScenarioAssertionError,
  type TestOptions,
  testScenarios,
  type TestSummary,
} from "./lib/check/test_scenarios.ts";
export { type CreateOptions, createScenario } from "./lib/check/create_scenario.ts";
export { loadScenario } from "./lib/check/load_scenario.ts";
export type { ExpectationFailure } from "./lib/check/checked_scenario.ts";
export type { Scenario } from "./lib/check/scenario.ts";
export type { CameraState } from "./lib/scene/camera.ts";
export type { BehaviorEvent, LabelEvent, TraceEvent } from "./lib/scene/trace_event.ts";
export type { TracedActor, TraceFrame } from "./lib/scene/traced.ts";

export { view, type Viewer, type ViewerOptions } from "./lib/viewer/view.ts";
export { show, type Showable } from "./lib/cli/show.ts";
