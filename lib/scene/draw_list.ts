import { type Matrix, multiply, scaleAndMove } from "../geometry/matrix.ts";
import type { Size } from "../geometry/rectangle.ts";
import type { ActorState } from "./actor_state.ts";
import { type Draw, WHITE } from "./draw.ts";
import { placeAll, type Placement } from "./world.ts";
import type { Scene } from "./scene.ts";

/** Takes a picture's own pixels to the stage. A flip mirrors the picture within its box, and nothing else. */
function pictureMatrix({ state, matrix, width, height }: Placement, picture: Size): Matrix {
  const [flipX, flipY] = [state.flipped, state.role.flipY];
  if (!flipX && !flipY && width === picture.width && height === picture.height) return matrix;
  const [across, down] = [width / picture.width, height / picture.height];
  return multiply(
    matrix,
    scaleAndMove(flipX ? -across : across, flipY ? -down : down, flipX ? width : 0, flipY ? height : 0),
  );
}

/** All that shows of these actors, from the back to the front. */
export function drawList(scene: Scene, actors: readonly ActorState[]): Draw[] {
  return placeAll(scene, actors).flatMap((placement): Draw[] => {
    const { texture, matrix, alpha, state: { sprite, role: { id: actor, figure, smooth } } } = placement;
    if (!placement.visible || !alpha) return [];
    const common = { actor, smooth, tile: false };
    if (texture) {
      const { width, height } = texture;
      return [{ ...common, sprite, width, height, matrix: pictureMatrix(placement, texture), alpha, tint: WHITE }];
    }
    if (!figure) return [];
    const { shape, width, height, fill } = figure;
    const tint = (fill & 255) << 16 | fill & 0xff00 | fill >> 16 & 255;
    return [{ ...common, shape, width, height, matrix, alpha: Math.round(alpha * 255) * (fill >>> 24) / 65025, tint }];
  });
}
