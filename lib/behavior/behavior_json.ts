import {
  described,
  finite,
  isObject,
  nonNegative,
  object,
  optional,
  pair,
  positive,
  timeSchema,
  v,
  whole,
  word,
} from "../base/schema.ts";
import { type Angle, angleSchema } from "../geometry/angle.ts";
import type { Direction } from "../path/grid_step.ts";
import { type Pair, type PathJson, pathSchema } from "../path/path_json.ts";
import { PathSegment } from "../path/path_segment.ts";
import { type AnimationJson, animationSchema } from "./animation_json.ts";
import type { BaseBehavior } from "./base_behavior.ts";
import type { InterpolatorLike } from "./interpolator.ts";
import { interpolatorSchema } from "./interpolator_json.ts";
import type { Gait } from "./target.ts";

/** The keys that every behavior takes. Times are in ms. */
export interface BehaviorOptions {
  /** Names it in events, and for `removeBehaviorById`. */
  id?: string | number;
  /** How long it waits before it starts. */
  delay?: number;
  /** How long one play takes. The default is 1000. */
  duration?: number;
  /** Plays for ever. */
  cycle?: boolean;
  /** How many times it plays in all. */
  repeat?: number;
  /** Goes there and back within one play. */
  pingpong?: boolean;
  /** Shapes its pace. */
  interpolator?: InterpolatorLike;
  /** Runs its clock ahead by this share of the duration. */
  timeOffset?: number;
}

/** The two ends of a change. */
export interface Span<Value = number> {
  /** The value at the start. */
  start?: Value;
  /** The value at the end. */
  end?: Value;
}

/** The point to turn about or grow from, as fractions of the size. */
export interface AnchorOptions {
  /** 0 is the left, and 1 the right. */
  anchorX?: number;
  /** 0 is the top, and 1 the bottom. */
  anchorY?: number;
}

/** The keys of an `AlphaBehavior`. */
export interface AlphaOptions extends BehaviorOptions, Span {}

/** The keys of a `RotateBehavior`. */
export interface RotateOptions extends BehaviorOptions, Span<Angle>, AnchorOptions {
  /** An angle to add. In a scenario, `true` adds the actor's declared rotation. */
  relative?: Angle | boolean;
}

/** The keys of a `ScaleBehavior`. `start` and `end` serve each axis that has no span of its own. */
export interface ScaleOptions extends BehaviorOptions, Span, AnchorOptions {
  /** The change of width. */
  scaleX?: Span;
  /** The change of height. */
  scaleY?: Span;
}

/** The keys of a `Scale1Behavior`. */
export interface Scale1Options extends BehaviorOptions, Span, AnchorOptions {
  /** The axis to scale. The default is x. */
  axis?: "x" | "y" | "X" | "Y";
}

/** The keys of a `PathBehavior`. */
export interface PathOptions extends BehaviorOptions {
  /** A path, its JSON, SVG path data or, in a scenario, a name from `paths`. */
  path?: string | PathJson | PathSegment;
  /** CAAT's key for SVG path data. */
  SVG?: string;
  /** Pixels a second, instead of `duration`. */
  speed?: number;
  /** Turns the actor to face along the path. The last two keep art that faces right, or left, upright. */
  autoRotate?: boolean | "free" | "left-to-right" | "right-to-left";
  /** Lets an easing that overshoots go on past the ends, where it would wrap round. */
  openContour?: boolean;
  /** An offset to add. In a scenario, `true` adds the actor's declared position. */
  relative?: Pair | boolean;
  /** An offset to subtract, as `setTranslation` does. */
  translation?: Pair;
}

/** The keys of a `GenericBehavior`. */
export interface GenericOptions extends BehaviorOptions, Span {
  /** The name of the number that it drives. */
  property?: string;
}

/** The keys of a `ContainerBehavior`. */
export interface ContainerOptions extends BehaviorOptions {
  /** Its children, whose delays count from its start. */
  behaviors?: (BehaviorJson | BaseBehavior)[];
  /** Starts each child when the one before it ends. The duration is then their sum, unless it is given. */
  sequence?: boolean;
}

/** The keys of a `GridBehavior`. Its code and `step` fix its duration. */
export interface GridOptions extends Omit<BehaviorOptions, "duration" | "cycle" | "pingpong"> {
  /** The grid code to follow. */
  code: string;
  /** The starting cell, as `[column, row]`. */
  start?: Pair;
  /** The way that it faces at first. The default is down. */
  facing?: Direction;
  /** The side of a cell, in pixels. The default is 1. */
  cell?: number;
  /** How long a step takes. The default is one frame: 1/60 s outside a scenario. */
  step?: number;
  /** If false, it jumps from cell to cell. */
  slide?: boolean;
  /** The default is `once`. */
  mode?: "once" | "loop" | "pingpong";
  /** The frames to show for each thing that it does. */
  animations?: Partial<Record<Gait, AnimationJson>>;
}

/** Any behavior in JSON. `type` may be in any letter case. */
export type BehaviorJson =
  | { type: "base" } & BehaviorOptions
  | { type: "alpha" } & AlphaOptions
  | { type: "rotate" } & RotateOptions
  | { type: "scale" } & ScaleOptions
  | { type: "scale1" } & Scale1Options
  | { type: "path" } & PathOptions
  | { type: "generic" } & GenericOptions
  | { type: "container" } & ContainerOptions
  | { type: "grid" } & GridOptions;

const ANYTHING = v.unknown();

/** Lets through the live objects that a program may pass where a file has JSON. */
function orLive<Live, Json>(isLive: (input: unknown) => boolean, json: v.GenericSchema<Json>): v.GenericSchema<Live> {
  return v.lazy((input) => isLive(input) ? ANYTHING : json) as v.GenericSchema<Live>;
}

const hasMethod = (input: unknown, name: string): boolean => isObject(input) && typeof input[name] === "function";
const flag = (text: string) => v.optional(described(v.boolean(), text));
const span = { start: v.optional(finite), end: v.optional(finite) };
const anchor = { anchorX: v.optional(finite), anchorY: v.optional(finite) };

const clock = {
  id: v.optional(described(v.union([word, finite]), "Names it in the trace's events.")),
  delay: optional(timeSchema(), "When it starts: ms or, in a scenario, a label.") as v.OptionalSchema<
    v.GenericSchema<number>,
    undefined
  >,
  repeat: v.optional(described(whole(1), "How many times it plays in all.")),
  timeOffset: v.optional(described(finite, "Runs its clock ahead by this share of the duration.")),
  interpolator: v.optional(described(
    orLive<InterpolatorLike, unknown>(
      (input) => typeof input === "function" || hasMethod(input, "getPosition"),
      interpolatorSchema,
    ),
    'A name such as "easeOutQuad" or "power2.inOut", or a CSS timing function such as "ease-in" or "steps(4)".',
  )),
};

const timing = {
  ...clock,
  duration: v.optional(described(nonNegative, "How long one play takes, in ms. The default is 1000.")),
  cycle: flag("Plays for ever."),
  pingpong: flag("Goes there and back within one play."),
};

const gaitAnimation = v.optional(animationSchema);

/** Checks the animations of a grid follower. */
export const gaitAnimationsSchema: v.GenericSchema<Partial<Record<Gait, AnimationJson>>> = object(Object.fromEntries(
  ["move", "idle"].flatMap((action) =>
    ["up", "down", "left", "right"].map((way) => [`${action}-${way}`, gaitAnimation])
  ),
));

/** The keys that say how a grid code is walked. */
export const gridEntries = {
  start: optional(pair, "The starting cell."),
  facing: optional(v.picklist(["U", "D", "L", "R"]), "The way that it faces at first."),
  cell: optional(positive, "The side of a cell, in pixels."),
  step: optional(positive, "How long a step takes, in ms. The default is one frame."),
  slide: flag("If false, it jumps from cell to cell."),
  mode: optional(v.picklist(["once", "loop", "pingpong"]), "The last two never end."),
  animations: optional(gaitAnimationsSchema, "The pictures for each thing that it does."),
};

/** Checks an `autoRotate`. */
export const autoRotateSchema: v.GenericSchema<NonNullable<PathOptions["autoRotate"]>> = described(
  v.union([v.boolean(), v.picklist(["free", "left-to-right", "right-to-left"])]),
  "Turns the actor to face along the path. The last two keep art that faces right, or left, upright.",
);

const TYPES = [
  object({
    type: v.literal("path"),
    ...timing,
    path: v.optional(described(
      orLive<PathOptions["path"] & object, unknown>((input) => input instanceof PathSegment, pathSchema),
      'A name from "paths", SVG path data, or a path.',
    )),
    SVG: v.optional(v.string()),
    speed: v.optional(described(positive, "Pixels a second, instead of a duration.")),
    autoRotate: v.optional(autoRotateSchema),
    openContour: flag("Lets an easing that overshoots go on past the ends."),
    relative: v.optional(
      described(v.union([v.boolean(), pair]), "An offset to add, or true for the actor's own position."),
    ),
    translation: v.optional(described(pair, "An offset to subtract.")),
  }),
  object({
    type: v.literal("grid"),
    ...clock,
    code: described(v.string(), 'A grid code, such as "R4D2L4U2P3FU".'),
    ...gridEntries,
  }),
  object({ type: v.literal("alpha"), ...timing, ...span }),
  object({
    type: v.literal("rotate"),
    ...timing,
    ...anchor,
    start: v.optional(angleSchema),
    end: v.optional(angleSchema),
    relative: v.optional(
      described(v.union([v.boolean(), angleSchema]), "An angle to add, or true for the actor's own."),
    ),
  }),
  object({
    type: v.literal("scale"),
    ...timing,
    ...anchor,
    ...span,
    scaleX: v.optional(object(span)),
    scaleY: v.optional(object(span)),
  }),
  object({
    type: v.literal("scale1"),
    ...timing,
    ...anchor,
    ...span,
    axis: v.optional(v.picklist(["x", "y", "X", "Y"])),
  }),
  object({
    type: v.literal("generic"),
    ...timing,
    ...span,
    property: v.optional(described(word, "Its name in the trace.")),
  }),
  object({
    type: v.literal("container"),
    ...timing,
    sequence: flag("Starts each child when the one before it ends."),
    behaviors: v.optional(
      v.array(
        v.lazy((input): v.GenericSchema<BehaviorJson | BaseBehavior> =>
          hasMethod(input, "advance") ? ANYTHING as v.GenericSchema<BaseBehavior> : behaviorSchema
        ),
      ),
    ),
  }),
  object({ type: v.literal("base"), ...timing }),
] as const;

const byType: v.GenericSchema<BehaviorJson> = v.variant("type", TYPES);
/** The variant tries each type in turn, which is slow, so it is left to say what is wrong with an unknown one. */
const ofType = new Map<unknown, v.GenericSchema<BehaviorJson>>(
  TYPES.map((schema) => [schema.entries.type.literal, schema]),
);

const inAnyCase = v.pipe(
  v.looseObject({ type: v.string() }),
  v.transform((json) => ({ ...json, type: json.type.toLowerCase() }) as BehaviorJson),
  byType,
) as v.GenericSchema<BehaviorJson>;

/** Checks a `BehaviorJson`, and puts its type in lower case. */
export const behaviorSchema: v.GenericSchema<BehaviorJson> = v.lazy((input) => {
  const type = isObject(input) ? input.type : undefined;
  return ofType.get(type) ?? (typeof type === "string" && /[A-Z]/.test(type) ? inAnyCase : byType);
});
