// A scene with every name and default resolved. It is plain JSON, so it goes to a worker, into a page or into a clip as
// it is. Clips are released files: change no key here, and raise `CLIP_VERSION` with each that is added.
import type { MotionData } from "../behavior/motion_data.ts";
import type { Gait } from "../behavior/target.ts";
import type { Point } from "../geometry/point.ts";
import type { Pose } from "../geometry/pose.ts";
import type { Rectangle, Size } from "../geometry/rectangle.ts";
import type { Direction } from "../path/grid_step.ts";
import type { Outline } from "../path/outline.ts";

/** All that a scene knows of a picture. */
export interface SpriteData extends Size {
  name: string;
  pivot?: Point;
}

/** Sprites that show in turn. */
export interface AnimationData {
  frames: readonly string[];
  /** One time for all frames, or one for each. */
  durations: number | readonly number[];
  loop: boolean;
}

/** A path. One that moves comes after any that it rides on. */
export interface PathData extends Outline {
  moving?: { name: string; pose: Pose; behaviors: MotionData[] };
}

/** What a property of an actor can be. Null stands for none. */
export type Value = number | string | boolean | null;

/** One part of a timeline, with its time and the values that it starts from. It has an effect, or one of these keys. */
export interface StepData extends MotionData {
  set?: [property: string, value: Value][];
  label?: string;
  /** The steps of its first play. Each later play is the same, with `drift` added once more. */
  loop?: StepData[];
  drift?: [property: string, amount: number][];
  /** When the endless loop that it is a part of began. Passes that differ from the rest are steps of their own. */
  endlessFrom?: number;
}

/** A text that has been laid out. */
export interface TextData extends Size {
  text: string;
  /** How many characters it has, with spaces and line ends. */
  length: number;
  /** In reading order. `index` is how many characters come before it. */
  glyphs: [sprite: string, x: number, y: number, index: number][];
}

/** A tile or an image of a map: a sprite, or a place in the scene's `animations`. */
export interface StampData {
  sprite?: string;
  animation?: number;
  /** Takes the unit square, which the picture fills, to its cell or its layer. */
  matrix: [a: number, b: number, c: number, d: number, e: number, f: number];
  alpha?: number;
}

/** The cells of a tile layer. */
export interface GridData {
  /** Of its first cell. */
  column: number;
  row: number;
  cell: Size;
  /** Which way cells are drawn: `right-down`, `left-up` and so on. */
  order: string;
  /** The box round all its stamps, from a cell's corner. */
  reach: [left: number, top: number, right: number, bottom: number];
  /** A character for each cell: a space for none, `!` for the first stamp, and so on up. A row may end early. */
  rows: string[];
}

/** A layer of a map. Its stamps fill a grid, or one of them repeats, or else each is drawn once. */
export interface LayerData {
  alpha: number;
  /** `0xRRGGBB`. */
  tint: number;
  offset: Point;
  parallax?: Point & { origin: Point };
  stamps: StampData[];
  grid?: GridData;
  repeat?: "x" | "y" | "both";
}

/** An actor as it is declared. An absent key has the scenario format's default. */
export interface ActorData extends Partial<Size> {
  id: string;
  x?: number;
  y?: number;
  rotation?: number;
  scaleX?: number;
  scaleY?: number;
  alpha?: number;
  anchor?: Point | "pivot";
  visible?: boolean;
  flipX?: boolean;
  flipY?: boolean;
  smooth?: boolean;
  from?: number;
  to?: number;
  until?: number;
  copies?: number;
  stagger?: number;
  /** What sorts it among its siblings: its value called `z`, or its y. */
  depth?: "z" | "y";
  parallax?: Point;
  /** `0xRRGGBB`. */
  tint?: number;
  tile?: "x" | "y" | "both";
  /** Places in the scene's `layers`, if it draws a map. */
  layers?: number[];
  /** Each text that it shows. It begins with the first. */
  texts?: TextData[];
  sprite?: string;
  /** A place in the scene's `animations`, as are `gaits` and `waiting`. */
  animation?: number;
  shape?: "rect" | "circle";
  /** `0xRRGGBB`, and its alpha from 0 to 255. */
  fill?: [rgb: number, alpha: number];
  gaits?: Partial<Record<Gait, number>>;
  /** The way that it faces, and what it shows, until its grid code starts. */
  facing?: Direction;
  waiting?: number;
  /** Its own numbers, each with its value until something sets it. */
  values?: [name: string, value: number][];
  timeline?: StepData[];
  behaviors?: MotionData[];
  children?: ActorData[];
}

/** The camera. Its values are `zoom`, and `followX` and `followY`: how much of the followed position it adds to its own. */
export interface CameraData extends ActorData {
  follow?: string;
  offset?: Point;
  bounds?: Rectangle;
}

/** What a `Scene` is made from. */
export interface SceneData extends Size {
  /** One pixel's bytes, as a little-endian number. */
  background: number;
  smooth: boolean;
  fps: number;
  duration: number;
  sprites: SpriteData[];
  animations: AnimationData[];
  paths: PathData[];
  layers?: LayerData[];
  actors: ActorData[];
  camera?: CameraData;
  /** Those that belong to no timeline. */
  labels?: [name: string, time: number][];
}
