/**
 * Plays the clips that `flipbook build` writes, with the very code that `flipbook test` checked. It needs no DOM and
 * no dependency. To show a clip, add `flipbook/canvas`, `flipbook/pixi` or `flipbook/phaser`.
 *
 * @module
 */
export { FlipbookError, InputError, type Problem } from "../base/errors.ts";
export type { Matrix } from "../geometry/matrix.ts";
export type { Direction } from "../path/grid_step.ts";
export type { CameraState } from "../scene/camera.ts";
export type { Draw } from "../scene/draw.ts";
export type { TracedActor } from "../scene/traced.ts";
export type { PlacedActor, WorldTransform } from "./placed_actor.ts";
export { type Label, Player, type PlayerEvents } from "./player.ts";
