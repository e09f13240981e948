import { InputError } from "../../base/errors.ts";
import { quote } from "../../base/quote.ts";
import type { Matrix } from "../../geometry/matrix.ts";
import type { Rectangle, Size } from "../../geometry/rectangle.ts";
import { textureOf } from "../texture.ts";
import type { MapFiles } from "./map_files.ts";
import type { Picture, Stamp } from "./tile_map.ts";
import type { TilesetJson } from "./tiled_json.ts";

/** The top bits of a gid, which say how its tile is flipped. The fourth is for hexagons, and counts for nothing here. */
const [FLIP_X, FLIP_Y, FLIP_DIAGONAL] = [1 << 31, 1 << 30, 1 << 29];
export const GID_BITS = 0x0fffffff;

/** A tile's own size, and what it shows. */
export interface Tile extends Size {
  tileset: Tileset;
  frames: Stamp["frames"];
}

/** Tiles cut from one image, or each an image of its own. Only the images that are used are read. */
export class Tileset {
  readonly #tiles: Map<number, TilesetJson["tiles"][number]>;

  /** `name` is its own within the map, and `file` the one that it is written in. */
  constructor(readonly json: TilesetJson, readonly name: string, readonly file: string, readonly files: MapFiles) {
    this.#tiles = new Map(json.tiles.map((tile) => [tile.id, tile]));
  }

  /** Undefined if it has no such tile. */
  async tile(id: number): Promise<Tile | undefined> {
    const own = await this.#picture(id);
    if (!own) return undefined;
    const frames = [];
    for (const { tileid, duration } of this.#tiles.get(id)?.animation ?? []) {
      const picture = await this.#picture(tileid);
      if (!picture) {
        const message = `in the tileset ${
          quote(this.name)
        }, the animation of tile ${id} has the missing tile ${tileid}`;
        throw new InputError([{ file: this.file, message }]);
      }
      frames.push({ ...picture, duration });
      // Tiled stays on a frame that has no duration.
      if (!duration) break;
    }
    const { width, height } = own.texture;
    return { tileset: this, width, height, frames: frames.length ? frames : [{ ...own, duration: 0 }] };
  }

  async #picture(id: number): Promise<Picture | undefined> {
    const tile = this.#tiles.get(id);
    const image = this.json.image || tile?.image;
    if (!image) return undefined;
    const sheet = await this.files.image(this.file, image, this.json.transparentcolor);
    const frame = this.json.image
      ? this.#cellOf(id, sheet)
      : { x: tile!.x, y: tile!.y, width: tile!.width || sheet.width, height: tile!.height || sheet.height };
    const { x, y, width, height } = frame;
    if (!(width && height && x + width <= sheet.width && y + height <= sheet.height)) return undefined;
    return { name: `${this.name}/${id}`, texture: { ...textureOf(sheet), frame, width, height } };
  }

  /** As in Tiled, the image's real width gives the columns, whatever the file remembers. */
  #cellOf(id: number, sheet: Size): Rectangle {
    const { tilewidth: width, tileheight: height, margin, spacing } = this.json;
    const columns = Math.max(1, Math.floor((sheet.width - margin + spacing) / (width + spacing)));
    const [column, row] = [id % columns, Math.floor(id / columns)];
    return { x: margin + column * (width + spacing), y: margin + row * (height + spacing), width, height };
  }
}

/** Takes the unit square to where Tiled draws a tile in a box. Flipped diagonally, it keeps the box's bottom left corner. */
export function tileMatrix({ tileset: { json }, ...own }: Tile, gid: number, box: Rectangle): Matrix {
  let { width, height } = box;
  if (json.fillmode === "preserve-aspect-fit") {
    const scale = Math.min(width / own.width, height / own.height);
    [width, height] = [own.width * scale, own.height * scale];
  }
  const swing = gid & FLIP_DIAGONAL ? (box.height - box.width) / 2 : 0;
  const x = box.x + box.width / 2 + json.tileoffset.x * width / own.width + swing;
  const y = box.y + box.height / 2 + json.tileoffset.y * height / own.height + swing;
  const [across, down] = [gid & FLIP_X ? -1 : 1, gid & FLIP_Y ? -1 : 1];
  const [a, b, c, d] = gid & FLIP_DIAGONAL
    ? [0, down * width, across * height, 0]
    : [across * width, 0, 0, down * height];
  return { a, b, c, d, e: x - (a + c) / 2, f: y - (b + d) / 2 };
}
