// An actor's own values count from its parent. These are the same with all that it inherits.
import { clamp } from "../base/numbers.ts";
import { IDENTITY, type Matrix, multiply, scaleAndMove, transformPoint } from "../geometry/matrix.ts";
import type { Point } from "../geometry/point.ts";
import { poseMatrix } from "../geometry/pose.ts";
import { cornersOf, type Size } from "../geometry/rectangle.ts";
import type { SceneActor } from "./actor.ts";
import type { ActorState } from "./actor_state.ts";
import { WHITE } from "./draw.ts";
import type { Moment, Scene } from "./scene.ts";
import type { SpriteData, TextData } from "./scene_data.ts";
import { multiplyTints } from "./tint.ts";

/** An actor in the world. Its size is that of its box, before any scaling. */
export interface WorldState extends Size {
  state: ActorState;
  sprite?: SpriteData;
  text?: TextData;
  /** Takes its own pixels to the world. */
  matrix: Matrix;
  /** Takes its x and y to the world. */
  parentMatrix: Matrix;
  alpha: number;
  tint: number;
  visible: boolean;
}

/** A picture is mirrored within its box, and nothing else is. A group has none, so it mirrors its children about its anchor. */
function ownMatrix(state: ActorState, size: Size): Matrix {
  const { flipped, flipY, sprite, text, scaleAnchor, actor } = state;
  const matrix = poseMatrix(state, size);
  if (!(flipped || flipY) || (sprite ?? text) !== undefined || actor.declared.data.shape) return matrix;
  const [x, y] = [flipped ? 2 * scaleAnchor.x * size.width : 0, flipY ? 2 * scaleAnchor.y * size.height : 0];
  return multiply(matrix, scaleAndMove(flipped ? -1 : 1, flipY ? -1 : 1, x, y));
}

function toWorld(scene: Scene, state: ActorState, parent?: WorldState): WorldState {
  const sprite = state.sprite === undefined ? undefined : scene.sprites.get(state.sprite);
  const { data, layouts } = state.actor.declared;
  const text = layouts?.get(state.text!);
  const { width = (sprite ?? text)?.width ?? 0, height = (sprite ?? text)?.height ?? 0 } = data;
  const own = ownMatrix(state, { width, height });
  return {
    state,
    sprite,
    text,
    width,
    height,
    matrix: parent ? multiply(parent.matrix, own) : own,
    parentMatrix: parent?.matrix ?? IDENTITY,
    alpha: clamp(state.alpha, 0, 1) * (parent?.alpha ?? 1),
    tint: multiplyTints(state.tint ?? WHITE, parent?.tint ?? WHITE),
    visible: state.visible && (parent?.visible ?? true),
  };
}

/** Every actor of a moment, in the same order. */
export function worldStates(scene: Scene, { states }: Moment): WorldState[] {
  const all: WorldState[] = [];
  for (const state of states) all.push(toWorld(scene, state, state.actor.parent && all[state.actor.parent.index]));
  return all;
}

/** One actor at a time. Only it and its ancestors are worked out. */
export function worldStateAt(scene: Scene, actor: SceneActor, time: number): WorldState {
  return toWorld(scene, scene.stateOf(actor, time), actor.parent && worldStateAt(scene, actor.parent, time));
}

/** Where an actor's x and y are in the world. */
export function worldPosition({ state, parentMatrix }: WorldState): Point {
  return transformPoint(parentMatrix, state);
}

/** The corners of an actor's box in the world. Trimming does not change it. */
export function worldCorners({ width, height, matrix }: WorldState): Point[] {
  return cornersOf({ x: 0, y: 0, width, height }).map((corner) => transformPoint(matrix, corner));
}
