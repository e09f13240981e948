import { rounded } from "../base/numbers.ts";
import type { Direction } from "../path/grid_step.ts";
import type { ActorState } from "./actor_state.ts";
import type { CameraState } from "./camera.ts";
import type { Scene } from "./scene.ts";
import { formatTint } from "./tint.ts";
import type { TraceEvent } from "./trace_event.ts";

/** One actor in a trace. The values are its own, not those that it inherits. */
export interface TracedActor {
  /** Its id. */
  id: string;
  /** Its parent's id, if it is a child. */
  parent?: string;
  /** In pixels. */
  x: number;
  /** In pixels. */
  y: number;
  /** In radians. */
  rotation: number;
  /** 1 is the natural width. */
  scaleX: number;
  /** 1 is the natural height. */
  scaleY: number;
  /** From 0 to 1. */
  alpha: number;
  /** Its own flag, within its life span. */
  visible: boolean;
  /** The picture that it shows, as `ATLAS/FRAME`. */
  sprite?: string;
  /** The way that its grid code has it face. */
  facing?: Direction;
  /** Present while its picture is mirrored left to right. */
  flip?: true;
  /** Where it has them: `tint` as `#rrggbb`, `text`, `reveal`, `z`, and each number of the user's own. */
  [name: string]: number | string | boolean | undefined;
}

/** One line of a trace. Numbers are rounded to four decimals. */
export interface TraceFrame {
  /** Counts from 0. */
  frame: number;
  /** In ms. */
  time: number;
  /** Present if the scenario has a camera. */
  camera?: CameraState;
  /** Each child follows its parent. */
  actors: TracedActor[];
  /** What has happened since the frame before. */
  events: TraceEvent[];
}

/** An actor as a trace has it. */
export function tracedActor(state: ActorState): TracedActor {
  const { actor: { id, parent }, visible, sprite, facing, flipped, tint, text, values } = state;
  const x = rounded(state.x), y = rounded(state.y), rotation = rounded(state.rotation);
  const scaleX = rounded(state.scaleX), scaleY = rounded(state.scaleY), alpha = rounded(state.alpha);
  // A game asks for these in every frame, and spreads would cost it twice as much.
  const traced: TracedActor = parent
    ? { id, parent: parent.id, x, y, rotation, scaleX, scaleY, alpha, visible }
    : { id, x, y, rotation, scaleX, scaleY, alpha, visible };
  if (sprite !== undefined) traced.sprite = sprite;
  if (facing) traced.facing = facing;
  if (flipped) traced.flip = true;
  if (tint !== undefined) traced.tint = formatTint(tint);
  if (text !== undefined) traced.text = text;
  return values
    ? { ...traced, ...Object.fromEntries([...values].map(([name, value]) => [name, rounded(value)])) }
    : traced;
}

/** The camera as a trace has it. */
export function tracedCamera({ x, y, zoom }: CameraState): CameraState {
  return { x: rounded(x), y: rounded(y), zoom: rounded(zoom) };
}

/** What `JSON.parse` would make of a frame's line. */
export function tracedFrame(scene: Scene, frame: number): TraceFrame {
  const { time, camera, states } = scene.momentAt(scene.timeOf(frame));
  return {
    frame,
    time: rounded(time),
    ...camera && { camera: tracedCamera(camera) },
    actors: states.map(tracedActor),
    events: scene.eventsIn(frame),
  };
}
