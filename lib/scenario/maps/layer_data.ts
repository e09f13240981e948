import type { MapLayer, Stamp, TileGrid, TileMap } from "../../atlas/tiled/tile_map.ts";
import { boxAround, cornersOf } from "../../geometry/rectangle.ts";
import { transformPoint } from "../../geometry/matrix.ts";
import { EMPTY_CELL } from "../../scene/map_layer.ts";
import type { GridData, LayerData, StampData } from "../../scene/scene_data.ts";

/** Tells a scene of a stamp's pictures, and returns how the scene names them. */
export type AddFrames = (frames: Stamp["frames"]) => Pick<StampData, "sprite" | "animation">;

function rowsOf({ cells, width, height }: TileGrid): string[] {
  const decoder = new TextDecoder("utf-16le");
  return Array.from({ length: height }, (_, y) => {
    const row = cells.subarray(y * width, (y + 1) * width);
    return decoder.decode(row.subarray(0, row.findLastIndex(Boolean) + 1).map((cell) => cell + EMPTY_CELL));
  });
}

function gridData(grid: TileGrid, { cell, order }: TileMap): GridData {
  const square = cornersOf({ x: 0, y: 0, width: 1, height: 1 });
  const { x, y, x1, y1 } = boxAround(
    grid.stamps.flatMap(({ matrix }) => square.map((corner) => transformPoint(matrix, corner))),
  );
  return { column: grid.x, row: grid.y, cell, order, reach: [x, y, x1, y1], rows: rowsOf(grid) };
}

/** A layer as a scene has it. */
export function layerData(layer: MapLayer, map: TileMap, addFrames: AddFrames): LayerData {
  const { opacity: alpha, tint, offset, parallax, grid, objects, image, repeat } = layer;
  const stampData = ({ frames, matrix: { a, b, c, d, e, f } }: Stamp, opacity = 1): StampData => (
    { ...addFrames(frames), matrix: [a, b, c, d, e, f], ...opacity < 1 && { alpha: opacity } }
  );
  return {
    alpha,
    tint: tint.reduce((rgb, channel) => rgb << 8 | Math.round(channel * 255), 0),
    offset,
    parallax: parallax.x === 1 && parallax.y === 1 ? undefined : { ...parallax, origin: map.parallaxOrigin },
    stamps: objects?.flatMap(({ stamp, opacity }) => stamp ? [stampData(stamp, opacity)] : []) ??
      (grid?.stamps ?? (image ? [image] : [])).map((stamp) => stampData(stamp)),
    grid: grid && gridData(grid, map),
    repeat,
  };
}
