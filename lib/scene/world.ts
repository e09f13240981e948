import { clamp } from "../base/numbers.ts";
import { IDENTITY, type Matrix, multiply, transformPoint } from "../geometry/matrix.ts";
import type { Point } from "../geometry/point.ts";
import { poseMatrix } from "../geometry/pose.ts";
import { cornersOf, type Size } from "../geometry/rectangle.ts";
import type { Texture } from "../atlas/texture.ts";
import type { ActorState } from "./actor_state.ts";
import type { Role } from "./actor.ts";
import type { Scene } from "./scene.ts";

/** An actor on the stage, with all that it inherits. */
export interface Placement extends Size {
  state: ActorState;
  texture?: Texture;
  /** Takes its own pixels to the stage. */
  matrix: Matrix;
  /** Takes its x and y to the stage. */
  parentMatrix: Matrix;
  alpha: number;
  visible: boolean;
}

/** Places an actor inside its parent. */
export function place(scene: Scene, state: ActorState, parent?: Placement): Placement {
  const texture = state.sprite === undefined ? undefined : scene.textures.get(state.sprite);
  const { width = texture?.width ?? 0, height = texture?.height ?? 0 } = state.role;
  const own = poseMatrix(state, { width, height });
  return {
    state,
    texture,
    width,
    height,
    matrix: parent ? multiply(parent.matrix, own) : own,
    parentMatrix: parent?.matrix ?? IDENTITY,
    alpha: clamp(state.alpha, 0, 1) * (parent?.alpha ?? 1),
    visible: state.visible && (parent?.visible ?? true),
  };
}

/** Places every actor of a moment. */
export function placeAll(scene: Scene, actors: readonly ActorState[]): Placement[] {
  const placements: Placement[] = [];
  for (const state of actors) {
    placements.push(place(scene, state, state.role.parent && placements[state.role.parent.index]));
  }
  return placements;
}

/** Places one actor at a time, working out only it and its ancestors. */
export function placementAt(scene: Scene, role: Role, time: number): Placement {
  return place(scene, scene.stateOf(role, time), role.parent && placementAt(scene, role.parent, time));
}

/** Where an actor's x and y are on the stage. */
export function positionOf({ state, parentMatrix }: Placement): Point {
  return transformPoint(parentMatrix, state);
}

/** The corners of an actor's box on the stage. Trimming does not change it. */
export function cornersOnStage({ width, height, matrix }: Placement): Point[] {
  return cornersOf({ x: 0, y: 0, width, height }).map((corner) => transformPoint(matrix, corner));
}
