// A scenario as its author writes it. The schemas are held to these types.
import type { AnimationJson } from "../behavior/animation_json.ts";
import type { BehaviorJson } from "../behavior/behavior_json.ts";
import type { Gait } from "../behavior/target.ts";
import type { Angle } from "../geometry/angle.ts";
import type { Pair, PathJson } from "../path/path_json.ts";
import type { ExpectationJson, RectangleJson } from "./expectation_json.ts";
import type { FontJson } from "./fonts/font_schema.ts";
import type { GoldenJson } from "./golden_schema.ts";
import type { FlipJson, StepJson, TimeJson } from "./timeline/step_json.ts";

/** A behavior of an actor or of a path. Its `delay` may be a label. */
export type TimedBehaviorJson<Behavior = BehaviorJson> = Behavior extends unknown
  ? Omit<Behavior, "delay"> & { delay?: TimeJson }
  : never;

/** Something on the stage: a picture, a shape, a text, or a group of others. */
export interface ActorJson {
  /** Names it in the trace and in expectations. */
  id: string;
  /** A picture, as `ATLAS/FRAME`. */
  sprite?: string;
  /** Pictures that show one after another. */
  animation?: AnimationJson;
  /** The pictures for each thing that a grid code has it do. */
  animations?: Partial<Record<Gait, AnimationJson>>;
  /** A plain shape, instead of a picture. */
  shape?: "rect" | "circle";
  /** A text, instead of a picture. */
  text?: string;
  /** A Tiled map, as `MAP` or `MAP/LAYER`, instead of a picture. */
  map?: string;
  /** The object of a map that it starts at, as `MAP/OBJECT`. Its `x` and `y` then count from there. */
  place?: string;
  /** A name from `fonts`. */
  font?: string;
  /** Where each line of its text lies in its width. */
  align?: "left" | "center" | "right";
  /** How much of its text shows, from 0 to 1. */
  reveal?: number;
  /** The colour of a shape or a text. */
  fill?: string;
  /** A colour that multiplies its own, and its children's. */
  tint?: string;
  /** It stretches a sprite, wraps a text, and ends a row of tiles. */
  width?: number;
  /** It stretches a sprite, and ends a column of tiles. */
  height?: number;
  /** A circle's. */
  radius?: number;
  /** Repeats its picture across the view, or across its `width` and `height`. */
  tile?: boolean | "x" | "y";
  /** In pixels. */
  x?: number;
  /** In pixels. */
  y?: number;
  /** Siblings are drawn by rising `z`. `"y"` sorts it by its y. */
  z?: number | "y";
  /** Clockwise. */
  rotation?: Angle;
  /** Both `scaleX` and `scaleY`. */
  scale?: number;
  /** 1 is the natural width. */
  scaleX?: number;
  /** 1 is the natural height. */
  scaleY?: number;
  /** The position, rotation and scale anchors, as fractions of its size; or the atlas's own pivot. */
  anchor?: Pair | "pivot";
  /** From 0, unseen, to 1. */
  alpha?: number;
  /** Whether it shows. */
  visible?: boolean;
  /** Mirrors the picture. */
  flip?: FlipJson;
  /** Bilinear sampling, and smooth edges. */
  smooth?: boolean;
  /** How much of the camera's move it gets: 1 by default, and 0 to stay on the screen. */
  parallax?: number | Pair;
  /** When it appears. */
  from?: TimeJson;
  /** When it is last seen. */
  to?: TimeJson;
  /** When it is first not seen. */
  until?: TimeJson;
  /** Makes this many actors, `ID-0`, `ID-1` and so on. */
  copies?: number;
  /** How much later each copy's clock is than the one before, in ms. */
  stagger?: number;
  /** Numbers of your own, for its timeline to change. */
  values?: Record<string, number>;
  /** What it does, step by step. */
  timeline?: StepJson[];
  /** CAAT's behaviors. They win over the timeline. */
  behaviors?: TimedBehaviorJson[];
  /** Actors that inherit its transform, its alpha and its tint. */
  children?: ActorJson[];
}

/** What the stage shows of the world. */
export interface CameraJson {
  /** Of the world point at the stage's centre. */
  x?: number;
  /** Of the world point at the stage's centre. */
  y?: number;
  /** 2 shows the world twice as large. */
  zoom?: number;
  /** The id of an actor to keep at the centre. */
  follow?: string;
  /** Follows along only one axis. */
  axis?: "x" | "y" | "both";
  /** What is added to the followed actor's position. */
  offset?: Pair;
  /** The view stays inside this. */
  bounds?: RectangleJson;
  /** Steps that change `x`, `y`, `zoom` and `follow`. */
  timeline?: StepJson[];
}

/** The picture's size, and what lies behind all actors. */
export interface StageJson {
  /** In pixels. */
  width: number;
  /** In pixels. */
  height: number;
  /** A colour. The stage is transparent without one. */
  background?: string;
  /** The default for every actor. */
  smooth?: boolean;
}

/** Where an atlas comes from: a folder of images, an atlas's file, or a sheet that is cut in a grid. */
export type AtlasJson = string | { image: string; rows: number; columns: number } | { json: string; image: string };

/** A whole scenario. Units are pixels, milliseconds and radians, and y points down. */
export interface ScenarioJson {
  /** For editors. */
  $schema?: string;
  /** Of the format. */
  version?: 1;
  /** The picture's size and background. */
  stage: StageJson;
  /** Frames a second. The default is 30. */
  fps?: number;
  /** The frames at both ends are included. */
  duration: TimeJson;
  /** Names for sources of sprites. */
  atlases?: Record<string, AtlasJson>;
  /** Names for fonts. */
  fonts?: Record<string, FontJson>;
  /** Names for Tiled maps. */
  maps?: Record<string, string>;
  /** Names for paths. */
  paths?: Record<string, string | PathJson & { behaviors?: TimedBehaviorJson[] }>;
  /** Names for times. */
  labels?: Record<string, TimeJson>;
  /** What the stage shows of the world. */
  camera?: CameraJson;
  /** Drawn in this order. */
  actors?: ActorJson[];
  /** What must stay true. */
  expect?: ExpectationJson[];
  /** How its goldens are kept and compared. */
  golden?: GoldenJson;
}
