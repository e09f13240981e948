import type { Matrix } from "../geometry/matrix.ts";
import { atan2, hypot } from "../geometry/trig.ts";
import { type TracedActor, tracedActor } from "../scene/traced.ts";
import { worldPosition, type WorldState } from "../scene/world.ts";

/** Where an actor is with all that it inherits, before the camera. Nothing is rounded. */
export interface WorldTransform {
  /** Where its anchor is. */
  x: number;
  /** Where its anchor is. */
  y: number;
  /** In radians, from -π to π. */
  rotation: number;
  /** Never negative. */
  scaleX: number;
  /** Negative if it is mirrored. */
  scaleY: number;
  /** From 0 to 1. */
  alpha: number;
  /** False if it or an ancestor is hidden. */
  visible: boolean;
  /** Of its box, before any scaling. */
  width: number;
  /** Of its box, before any scaling. */
  height: number;
  /** Takes its box to the world. Unlike the numbers above, it holds any skew. */
  matrix: Matrix;
}

/** An actor as the trace has it, and its place in the world. */
export type PlacedActor = TracedActor & { world: WorldTransform };

/** Splits a matrix as engines do. What is left over is a skew. */
export function rotationAndScale({ a, b, c, d }: Matrix): { rotation: number; scaleX: number; scaleY: number } {
  const scaleX = hypot(a, b);
  if (!scaleX) return { rotation: atan2(-c, d), scaleX, scaleY: hypot(c, d) };
  return { rotation: atan2(b, a), scaleX, scaleY: (a * d - b * c) / scaleX };
}

export function placedActor(state: WorldState): PlacedActor {
  const { alpha, visible, width, height, matrix } = state;
  const world = { ...worldPosition(state), ...rotationAndScale(matrix), alpha, visible, width, height, matrix };
  return Object.assign(tracedActor(state.state), { world });
}
