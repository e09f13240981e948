import type { PathSegment } from "../path/path_segment.ts";
import type { Change, Following, Growth, Jump, Turn, Walk } from "./effects.ts";
import type { FrameAnimation } from "./frame_animation.ts";
import type { PaceData } from "./pace.ts";
import type { Gait } from "./target.ts";

/** What a motion changes. A tint is `0xRRGGBB`. Paths and animations are given by their places in the scene's lists. */
export type Effect =
  | { type: "alpha" } & Change
  | { type: "number"; name: string } & Change
  | { type: "tint" } & Change
  | { type: "jump" } & Jump
  | { type: "rotate" } & Turn
  | { type: "scale" } & Growth
  | { type: "path"; path: number } & Following
  | { type: "grid"; gaits: Partial<Record<Gait, number>> } & Walk;

/** A behavior with every default and reference resolved. It is plain JSON, so null stands for "for ever". */
export interface MotionData {
  /** What events call it. */
  name?: string;
  start: number;
  /** Of one play. */
  duration: number | null;
  /** 1 if it is absent. */
  plays?: number | null;
  timeOffset?: number;
  /** Even if it is absent. */
  pace?: PaceData;
  effect?: Effect;
  /** A container's. */
  children?: MotionData[];
}

/** Gives paths and animations their places in a scene's lists. */
export interface Indexer {
  path(path: PathSegment): number;
  animation(animation: FrameAnimation): number;
}
