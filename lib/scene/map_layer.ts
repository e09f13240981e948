import { type Matrix, multiply, scaleAndMove, transformPoint } from "../geometry/matrix.ts";
import type { Point } from "../geometry/point.ts";
import type { Box } from "../geometry/rectangle.ts";
import type { Draw } from "./draw.ts";
import type { Scene } from "./scene.ts";
import type { GridData, LayerData, StampData } from "./scene_data.ts";
import { addTiles, checkTileCount, visibleBox } from "./tiles.ts";
import { multiplyTints } from "./tint.ts";

/** The character of a cell that has no tile. Those after it stand for a layer's stamps, in order. */
export const EMPTY_CELL = 32;

/** Takes a layer to the stage. As in Tiled, parallax shifts it by how far the view's centre is from an origin. */
function layerMatrix({ offset, parallax }: LayerData, { matrix: map, smooth }: Draw, scene: Scene): Matrix {
  const matrix = multiply(map, scaleAndMove(1, 1, offset.x, offset.y));
  const view = parallax && scene.camera && visibleBox(map, scene);
  if (!view) return matrix;
  const shift = transformPoint({ ...map, e: 0, f: 0 }, {
    x: (1 - parallax.x) * (view.x + view.width / 2 - parallax.origin.x),
    y: (1 - parallax.y) * (view.y + view.height / 2 - parallax.origin.y),
  });
  const [x, y] = [shift.x, shift.y].map((exact) => smooth ? exact : Math.round(exact));
  return { ...matrix, e: matrix.e + x, f: matrix.f + y };
}

/** What a stamp draws at a time, given a draw that has all that its layer gives it. */
function stampDraw(stamp: StampData, layer: Draw, time: number, scene: Scene): Draw {
  const { matrix: [a, b, c, d, e, f], alpha = 1, sprite = scene.animations[stamp.animation!].frameAt(time) } = stamp;
  const { width, height } = scene.sprites.get(sprite)!;
  const matrix = multiply(layer.matrix, { a: a / width, b: b / width, c: c / height, d: d / height, e, f });
  // Upright ones meet edge to edge.
  return { ...layer, sprite, width, height, matrix, alpha: layer.alpha * alpha, tile: !(a && b) };
}

function isInView({ matrix: [a, b, c, d, e, f] }: StampData, view: Box): boolean {
  const meets = (start: number, p: number, q: number, low: number, high: number) =>
    Math.abs(2 * start + p + q - low - high) < Math.abs(p) + Math.abs(q) + high - low;
  return meets(e, a, c, view.x, view.x1) && meets(f, b, d, view.y, view.y1);
}

/** Calls `visit` with the stamp and the corner of each cell whose tile may reach into view. */
function eachCell(grid: GridData, view: Box, visit: (stamp: number, corner: Point) => void): void {
  const { column, row, rows, order, cell: { width, height }, reach: [left, top, right, bottom] } = grid;
  const span = (low: number, high: number, side: number, start: number, count: number) => [
    Math.max(Math.floor(low / side) + 1 - start, 0),
    Math.min(Math.ceil(high / side) - start, count) - 1,
  ];
  const [upward, leftward] = [order.endsWith("up"), order.startsWith("left")];
  const [firstRow, lastRow] = span(view.y - bottom, view.y1 - top, height, row, rows.length);
  for (let j = firstRow; j <= lastRow; j++) {
    const y = upward ? firstRow + lastRow - j : j;
    const [first, last] = span(view.x - right, view.x1 - left, width, column, rows[y].length);
    for (let i = first; i <= last; i++) {
      const x = leftward ? first + last - i : i;
      const stamp = rows[y].charCodeAt(x) - EMPTY_CELL - 1;
      if (stamp >= 0) visit(stamp, { x: (column + x) * width, y: (row + y) * height });
    }
  }
}

/** Adds what is in view of one layer of a map. `map` is a draw with all that its actor gives it. */
export function addMapLayer(draws: Draw[], data: LayerData, map: Draw, time: number, scene: Scene): void {
  const { stamps, grid, repeat } = data;
  const matrix = layerMatrix(data, map, scene);
  const layer = { ...map, matrix, alpha: map.alpha * data.alpha, tint: multiplyTints(map.tint, data.tint) };
  const view = visibleBox(matrix, scene);
  if (!view || !layer.alpha) return;
  if (repeat) return addTiles(draws, stampDraw(stamps[0], layer, time, scene), { tile: repeat }, scene);
  if (!grid) {
    for (const stamp of stamps) {
      if (stamp.alpha !== 0 && isInView(stamp, view)) draws.push(stampDraw(stamp, layer, time, scene));
    }
    return;
  }
  const [looks, before] = [new Map<number, Draw>(), draws.length];
  eachCell(grid, view, (stamp, { x, y }) => {
    if (!looks.has(stamp)) looks.set(stamp, stampDraw(stamps[stamp], layer, time, scene));
    const look = looks.get(stamp)!;
    const { a, b, c, d, e, f } = look.matrix;
    const moved = { a, b, c, d, e: e + matrix.a * x + matrix.c * y, f: f + matrix.b * x + matrix.d * y };
    checkTileCount(draws.push({ ...look, matrix: moved }) - before, map.actor);
  });
}
