/**
 * The part of Flipbook that also runs in a browser: paths, grid codes and behaviors. It touches no file and no clock.
 * `mod.ts` exports all of this too.
 *
 * @module
 */
export { FileError, FlipbookError, InputError, type Problem } from "./lib/base/errors.ts";

export type { Angle } from "./lib/geometry/angle.ts";
export type { Matrix } from "./lib/geometry/matrix.ts";
export type { Point } from "./lib/geometry/point.ts";
export type { Pose } from "./lib/geometry/pose.ts";
export type { Box, Rectangle, Size } from "./lib/geometry/rectangle.ts";

export { validPathSyntax } from "./lib/path/grid_code.ts";
export type { Direction, GridStep } from "./lib/path/grid_step.ts";
export { parseCode } from "./lib/path/grid_route.ts";
export type { Driver } from "./lib/path/behavior_list.ts";
export type { EditablePath } from "./lib/path/editable_path.ts";
export type { NearestPoint } from "./lib/path/nearest.ts";
export type { PaintContext, PathSink } from "./lib/path/paint.ts";
export { Path } from "./lib/path/path.ts";
export type { PathBuilder } from "./lib/path/path_builder.ts";
export type { Pair, PathJson, SegmentJson } from "./lib/path/path_json.ts";
export { PathSegment } from "./lib/path/path_segment.ts";
export { PathSyntaxError } from "./lib/path/path_syntax_error.ts";
export type { PosedPath } from "./lib/path/posed_path.ts";
export { ArcPath } from "./lib/path/segments/arc_path.ts";
export { CatmullRomPath } from "./lib/path/segments/catmull_rom_path.ts";
export { CurvePath } from "./lib/path/segments/curve_path.ts";
export { LinearPath } from "./lib/path/segments/linear_path.ts";
export { RectPath } from "./lib/path/segments/rect_path.ts";
export { SVGPath } from "./lib/path/svg_path.ts";
export type { Steerable } from "./lib/path/steerable.ts";

export { Actor, type FrameSizes } from "./lib/behavior/actor.ts";
export type { AnchoredBehavior } from "./lib/behavior/anchored_behavior.ts";
export type { BehaviorListener } from "./lib/behavior/base_behavior.ts";
export type {
  AlphaOptions,
  AnchorOptions,
  BehaviorJson,
  BehaviorOptions,
  ContainerOptions,
  GenericOptions,
  GridOptions,
  PathOptions,
  RotateOptions,
  Scale1Options,
  ScaleOptions,
  Span,
} from "./lib/behavior/behavior_json.ts";
export {
  AlphaBehavior,
  BaseBehavior,
  ContainerBehavior,
  GenericBehavior,
  GridBehavior,
  PathBehavior,
  RotateBehavior,
  Scale1Behavior,
  ScaleBehavior,
} from "./lib/behavior/behaviors.ts";
export type { Easing } from "./lib/behavior/easings.ts";
export type { AnimationJson } from "./lib/behavior/animation_json.ts";
export { Interpolator, type InterpolatorLike, type StepPosition } from "./lib/behavior/interpolator.ts";
export type { InterpolatorJson } from "./lib/behavior/interpolator_json.ts";
export type { KeyFrameValues } from "./lib/behavior/keyframes.ts";
export type { PosedActor } from "./lib/behavior/posed_actor.ts";
export type { Gait, Phase, Target } from "./lib/behavior/target.ts";
