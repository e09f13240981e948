// What `flipbook view` and its page say to each other. It is all plain JSON.
import type { Texture } from "../atlas/texture.ts";
import type { Matrix } from "../geometry/matrix.ts";
import type { Point } from "../geometry/point.ts";
import type { Size } from "../geometry/rectangle.ts";
import type { SceneData } from "../scene/scene_data.ts";

/** The first and last line of something in the file. A scenario in TypeScript has none. */
export type Lines = [first: number, last: number];

/** A step or a behavior, on its actor's own clock. */
export interface Bar {
  kind: "wait" | "set" | "move" | "label" | "loop" | "behavior";
  title: string;
  start: number;
  /** Null if it never ends. */
  end: number | null;
  lines?: Lines;
  /** What to send to move its end, if that can be done. */
  grip?: number;
}

/** A point that can be dragged. */
export interface Handle {
  kind: "start" | "target" | "point" | "control";
  /** Where it is, in the units in which it is written. */
  at: Point;
  /** Takes those to the space of the actor's parent. It is absent if they are the same. */
  matrix?: Matrix;
  /** The scene's path that it belongs to, if that path moves. */
  path?: number;
  /** The other end of a control point's arm. */
  arm?: Point;
  lines?: Lines;
  grip: number;
}

/** An actor as it is written, which its copies share; or the camera. */
export interface Outline {
  lines?: Lines;
  bars: Bar[];
  handles: Handle[];
}

/** A scene, and its textures without their pixels. Those are at `art/ID`: each sheet in turn, as RGBA. */
export interface Playable {
  data: SceneData;
  art: { id: string; sheets: Size[]; textures: [name: string, texture: Omit<Texture, "sheet">, sheet: number][] };
}

/** A scenario that had no fault. */
export interface Snapshot extends Playable {
  /** Tells this content of the file from any other. */
  revision: string;
  /** The file's text. A scenario in TypeScript has none. */
  text?: string;
  /** One for each declared actor: each child follows its parent. */
  outlines: Outline[];
  camera?: Outline;
  /** In the order of their times, and without those of copies, which would crowd out the rest. */
  labels: [name: string, time: number][];
}

/** An error or a warning, as the command line words it. */
export interface Message {
  level: "error" | "warning";
  text: string;
}

/** A scenario as it now stands. */
export interface Status {
  /** The last that had no fault. */
  snapshot?: Snapshot;
  messages: Message[];
  /** Why it cannot be edited, if it cannot. */
  readOnly?: string;
  canUndo: boolean;
  canRedo: boolean;
}

/** An expectation that fails. */
export interface Failure {
  message: string;
  time: number;
  actor?: string;
  line?: number;
}

/** How a scenario's checks come out. They may take longer than its picture. */
export interface Checks {
  expectations: number;
  failures: Failure[];
  /** `stale` was recorded from other files, and `old` in a format that cannot be played. A scenario with no file has none. */
  golden?: "none" | "old" | "stale" | "current";
}

/** A drag of a handle by so many of its units, or of a bar's end by `x` ms. */
export interface Drag extends Point {
  revision: string;
  grip: number;
}
