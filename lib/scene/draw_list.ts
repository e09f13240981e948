import { type Matrix, multiply, scaleAndMove } from "../geometry/matrix.ts";
import type { Size } from "../geometry/rectangle.ts";
import { type Draw, WHITE } from "./draw.ts";
import type { Moment, Scene } from "./scene.ts";
import { type WorldState, worldStates } from "./world.ts";

/** Takes a picture's own pixels to the world: it fills its actor's box, and a flip mirrors it there. */
function pictureMatrix({ state: { flipped, flipY }, matrix, width, height }: WorldState, picture: Size): Matrix {
  if (!flipped && !flipY && width === picture.width && height === picture.height) return matrix;
  const [across, down] = [width / picture.width, height / picture.height];
  return multiply(
    matrix,
    scaleAndMove(flipped ? -across : across, flipY ? -down : down, flipped ? width : 0, flipY ? height : 0),
  );
}

function drawOf(world: WorldState): Draw | undefined {
  const { sprite, state: { actor: { id, smooth, declared: { data: { shape, fill } } } } } = world;
  if (!world.visible || !(sprite || shape)) return undefined;
  const { width, height } = sprite ?? world;
  const [tint, opacity] = sprite ? [WHITE, 255] : fill ?? [WHITE, 255];
  // In 255ths first, as the compositor has them.
  const alpha = opacity === 255 ? world.alpha : Math.round(world.alpha * 255) * opacity / (255 * 255);
  const matrix = sprite ? pictureMatrix(world, sprite) : world.matrix;
  if (!alpha || !width || !height) return undefined;
  return {
    actor: id,
    sprite: sprite?.name,
    shape: sprite ? undefined : shape,
    width,
    height,
    matrix,
    alpha,
    tint,
    smooth,
    tile: false,
  };
}

/** All that shows at a moment, from the back to the front. Whatever draws a scene reads this and nothing else. */
export function drawList(scene: Scene, moment: Moment): Draw[] {
  return worldStates(scene, moment).map(drawOf).filter((draw) => draw !== undefined);
}
