import { type Matrix, multiply, scaleAndMove } from "../geometry/matrix.ts";
import type { Size } from "../geometry/rectangle.ts";
import { type Bitmap, createBitmap, pixelsOf } from "../image/bitmap.ts";
import { drawShape } from "../render/draw_shape.ts";
import { drawTexture } from "../render/draw_texture.ts";
import type { ActorState } from "./actor_state.ts";
import { placeAll, type Placement } from "./placement.ts";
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

/** Draws the actors on the stage. `canvas` may be that of an earlier frame. */
export function renderFrame(
  scene: Scene,
  actors: readonly ActorState[],
  canvas: Bitmap = createBitmap(scene.width, scene.height),
): Bitmap {
  pixelsOf(canvas).fill(scene.background);
  for (const placement of placeAll(scene, actors)) {
    const { texture, state: { role: { figure, smooth } } } = placement;
    const opacity = placement.visible ? Math.round(placement.alpha * 255) : 0;
    if (!opacity) continue;
    if (texture) drawTexture(canvas, texture, pictureMatrix(placement, texture), opacity, smooth);
    else if (figure) drawShape(canvas, figure, placement.matrix, opacity, smooth);
  }
  return canvas;
}
