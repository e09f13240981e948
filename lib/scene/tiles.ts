import { InputError } from "../base/errors.ts";
import { grouped } from "../base/numbers.ts";
import { invert, type Matrix, multiply, scaleAndMove, transformPoint } from "../geometry/matrix.ts";
import { type Box, boxAround, cornersOf, type Size } from "../geometry/rectangle.ts";
import type { Draw } from "./draw.ts";
import type { ActorData } from "./scene_data.ts";

const MOST_TILES = 250_000;

/** The part of a thing's own space that the stage shows, given the matrix that takes it there. Flattened, it has none. */
export function visibleBox(matrix: Matrix, { width, height }: Size): Box | undefined {
  const back = invert(matrix);
  return back && boxAround(cornersOf({ x: 0, y: 0, width, height }).map((corner) => transformPoint(back, corner)));
}

/** The first tile in view along an axis, and the one after the last. With no `length`, the row has no ends. */
function inView(low: number, high: number, side: number, length?: number): [number, number] {
  const [first, end] = [Math.floor(low / side), Math.ceil(high / side)];
  return length === undefined ? [first, end] : [Math.max(first, 0), Math.min(end, Math.ceil(length / side))];
}

/** Refuses to draw more tiles for an actor in one frame than anyone would wait for. */
export function checkTileCount(count: number, actor: string): void {
  if (count <= MOST_TILES) return;
  const limit = grouped(MOST_TILES);
  throw new InputError(`Cannot tile ${JSON.stringify(actor)}: it takes more than ${limit} tiles in one frame`);
}

/** Repeats a picture across its actor's size or, where that has none, across the view. Only what is in view is added. */
export function addTiles(
  draws: Draw[],
  picture: Draw,
  { tile, width, height }: Omit<ActorData, "id">,
  stage: Size,
): void {
  const view = visibleBox(picture.matrix, stage);
  if (!view) return;
  const across = tile === "y" ? picture.width : width;
  const down = tile === "x" ? picture.height : height;
  const [left, right] = inView(view.x, view.x1, picture.width, across);
  const [top, bottom] = inView(view.y, view.y1, picture.height, down);
  if (right <= left || bottom <= top) return;
  const isCountable = Number.isSafeInteger(Math.max(-left, -top, right, bottom));
  checkTileCount(isCountable ? (right - left) * (bottom - top) : Infinity, picture.actor);
  for (let row = top; row < bottom; row++) {
    for (let column = left; column < right; column++) {
      const [x, y] = [column * picture.width, row * picture.height];
      draws.push({
        ...picture,
        width: Math.min(picture.width, (across ?? Infinity) - x),
        height: Math.min(picture.height, (down ?? Infinity) - y),
        matrix: multiply(picture.matrix, scaleAndMove(1, 1, x, y)),
        tile: true,
      });
    }
  }
}
