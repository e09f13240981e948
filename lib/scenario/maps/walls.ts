import type { MapLayer, MapObject, TileMap } from "../../atlas/tiled/tile_map.ts";
import { InputError } from "../../base/errors.ts";
import { quote } from "../../base/quote.ts";
import type { Point } from "../../geometry/point.ts";
import { crosses, encloses, separation } from "../../geometry/polygon.ts";
import { type Box, boxAround, cornersOf } from "../../geometry/rectangle.ts";
import { findLayers } from "./find_in_map.ts";

/** What a box has met, and in which cell. */
export interface Hit {
  cell: Point;
  /** As a message has it: `the tile`, or `the object "door"`. */
  what: string;
}

/** The tiles and objects of some layers, hidden or not, as things to keep out of. A tile is the whole of its cell. */
export class Walls {
  readonly layers: MapLayer[];
  readonly #boxes = new Map<MapObject, Box>();

  /** `name` is that of a layer or a group. */
  constructor(readonly map: TileMap, name: string) {
    this.layers = findLayers(map, name).map(({ layer }) => layer).filter(({ grid, objects }) => grid ?? objects);
    if (!this.layers.length) throw new InputError(`The layer ${quote(name)} is an image, and has no tiles or objects`);
    for (const object of this.layers.flatMap(({ objects = [] }) => objects)) {
      this.#boxes.set(object, boxAround(object.outline));
    }
  }

  /** The first wall that a convex box, in the map's pixels, overlaps by more than `within`. To touch is not to overlap. */
  hit(corners: readonly Point[], within: number): Hit | undefined {
    for (const layer of this.layers) {
      const own = corners.map(({ x, y }) => ({ x: x - layer.offset.x, y: y - layer.offset.y }));
      const hit = layer.grid ? this.#tileHit(layer, own, within) : this.#objectHit(layer, own, within);
      if (hit) return hit;
    }
  }

  #tileHit({ grid }: MapLayer, corners: Point[], within: number): Hit | undefined {
    const { width, height } = this.map.cell;
    const box = boxAround(corners);
    const { x: left, y: top, width: columns, height: rows, cells } = grid!;
    for (let y = Math.max(top, Math.floor(box.y / height)); y < Math.min(top + rows, box.y1 / height); y++) {
      for (let x = Math.max(left, Math.floor(box.x / width)); x < Math.min(left + columns, box.x1 / width); x++) {
        if (!cells[(y - top) * columns + x - left]) continue;
        const cell = cornersOf({ x: x * width, y: y * height, width, height });
        if (separation(corners, cell) < -within) return { cell: { x, y }, what: "the tile" };
      }
    }
  }

  #objectHit({ objects }: MapLayer, corners: Point[], within: number): Hit | undefined {
    const box = boxAround(corners);
    const center = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
    for (const object of objects!) {
      const { x, y, x1, y1 } = this.#boxes.get(object)!;
      if (x >= box.x1 || x1 <= box.x || y >= box.y1 || y1 <= box.y) continue;
      const { id, name, shape, outline } = object;
      const isClosed = shape !== "polyline";
      const line = isClosed ? [...outline, outline[0]] : outline;
      if (!crosses(line, corners, within) && !(isClosed && encloses(outline, center))) continue;
      const cell = {
        x: Math.floor(Math.max(x, Math.min(center.x, x1 - within)) / this.map.cell.width),
        y: Math.floor(Math.max(y, Math.min(center.y, y1 - within)) / this.map.cell.height),
      };
      return { cell, what: `the object ${name ? quote(name) : `#${id}`}` };
    }
  }
}
