// A scene with every name and default resolved. It is plain JSON, so it goes to a worker, into a page or into a clip as
// it is. Clips are released files: add optional keys here, and change none.
import type { MotionData } from "../behavior/motion_data.ts";
import type { Gait } from "../behavior/target.ts";
import type { Point } from "../geometry/point.ts";
import type { Pose } from "../geometry/pose.ts";
import type { Size } from "../geometry/rectangle.ts";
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
  behaviors?: MotionData[];
  children?: ActorData[];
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
  actors: ActorData[];
}
