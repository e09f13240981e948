import { rounded } from "../base/numbers.ts";
import { setOwn } from "../base/set_own.ts";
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
  const { id, parent } = state.actor;
  // A game may ask for these in every frame, and a spread would cost it twice as much.
  const blank = parent
    ? { id, parent: parent.id, x: NaN, y: NaN, rotation: NaN, scaleX: NaN, scaleY: NaN, alpha: NaN, visible: false }
    : { id, x: NaN, y: NaN, rotation: NaN, scaleX: NaN, scaleY: NaN, alpha: NaN, visible: false };
  return updateTraced(blank, state);
}

/** Brings what `tracedActor` gave up to another state of the same actor. */
export function updateTraced(traced: TracedActor, state: ActorState): TracedActor {
  const { sprite, facing, flipped, text, values } = state;
  const tint = state.tint === undefined ? undefined : formatTint(state.tint);
  traced.x = rounded(state.x);
  traced.y = rounded(state.y);
  traced.rotation = rounded(state.rotation);
  traced.scaleX = rounded(state.scaleX);
  traced.scaleY = rounded(state.scaleY);
  traced.alpha = rounded(state.alpha);
  traced.visible = state.visible;
  if (sprite !== traced.sprite) setField(traced, "sprite", sprite);
  if (facing !== traced.facing) setField(traced, "facing", facing);
  if (flipped !== Boolean(traced.flip)) setField(traced, "flip", flipped || undefined);
  if (tint !== traced.tint) setField(traced, "tint", tint);
  if (text !== traced.text) setField(traced, "text", text);
  if (values) { for (const [name, value] of values) setOwn(traced, name, rounded(value)); }
  return traced;
}

/** A trace leaves out what an actor does not have. */
function setField(traced: TracedActor, name: string, value: TracedActor[string]): void {
  if (value === undefined) delete traced[name];
  else setOwn(traced, name, value);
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
