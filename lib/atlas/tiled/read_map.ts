import type { Problem } from "../../base/errors.ts";
import { grouped } from "../../base/numbers.ts";
import { quote } from "../../base/quote.ts";
import type { JsonPath, v } from "../../base/schema.ts";
import { scaleAndMove } from "../../geometry/matrix.ts";
import { textureOf } from "../texture.ts";
import type { Document } from "../tree_document.ts";
import { MapFiles, type MapFolder } from "./map_files.ts";
import { mapObject, withTemplate } from "./map_object.ts";
import { extentOf, readGrid } from "./tile_grid.ts";
import type { LayerLook, MapLayer, MapObject, Stamp, TileGrid, TileMap } from "./tile_map.ts";
import { type LayerJson, mapSchema, type ObjectJson, templateSchema } from "./tiled_json.ts";
import { GID_BITS, tileMatrix } from "./tileset.ts";
import { Tilesets } from "./tilesets.ts";

/** In all of a map's layers. */
const MOST_CELLS = 50_000_000;

const PLAIN: LayerLook = { trail: [], opacity: 1, tint: [1, 1, 1], offset: { x: 0, y: 0 }, parallax: { x: 1, y: 1 } };

function inherit(outer: LayerLook, json: LayerJson): LayerLook {
  const { name, visible, opacity, tintcolor, parallaxx, parallaxy } = json;
  // An image layer had its place in x and y before there were offsets.
  const { x, y } = json.type === "imagelayer" ? json : PLAIN.offset;
  return {
    trail: [...outer.trail, { name: name.normalize(), visible }],
    opacity: outer.opacity * opacity * (tintcolor[3] / 255),
    tint: outer.tint.map((channel, i) => channel * tintcolor[i] / 255),
    offset: { x: outer.offset.x + (json.offsetx ?? x), y: outer.offset.y + (json.offsety ?? y) },
    parallax: { x: outer.parallax.x * parallaxx, y: outer.parallax.y * parallaxy },
  };
}

const missing = (gid: number) => `tile ${gid & GID_BITS}, which is not in its tilesets and their images`;

/** Reads the layers of one map. */
class LayerReader {
  readonly layers: MapLayer[] = [];
  readonly #tilesets: Tilesets;
  readonly #templates = new Map<string, { object: ObjectJson; tilesets: Tilesets }>();
  #cells = 0;

  constructor(
    readonly map: v.InferOutput<typeof mapSchema>,
    readonly document: Document,
    readonly files: MapFiles,
  ) {
    this.#tilesets = new Tilesets(map.tilesets, document.file, files);
  }

  async add(layers: LayerJson[], outer: LayerLook, around: JsonPath): Promise<void> {
    for (const [i, json] of layers.entries()) {
      const [look, path] = [inherit(outer, json), [...around, "layers", i]];
      if (json.mode !== "normal") {
        const message = `The layer ${quote(json.name)} is drawn as a normal one, and not in the mode ${
          quote(json.mode)
        }`;
        this.files.warnings.push(this.document.problem(path, message));
      }
      if (json.type === "group") await this.add(json.layers ?? [], look, path);
      else if (json.type === "tilelayer") this.layers.push({ ...look, grid: await this.#grid(json, path) });
      else if (json.type === "objectgroup") this.layers.push({ ...look, objects: await this.#objects(json, path) });
      else this.layers.push({ ...look, ...await this.#image(json, look) });
    }
  }

  async #grid(json: LayerJson, path: JsonPath): Promise<TileGrid> {
    const fail: (reason: string) => never = (reason) => {
      throw this.document.error([{ path, message: `cannot read the layer ${quote(json.name)}: ${reason}` }]);
    };
    const extent = extentOf(json);
    if ((this.#cells += extent.width * extent.height) > MOST_CELLS) {
      fail(`at ${extent.width}x${extent.height} it takes the map over the limit of ${grouped(MOST_CELLS)} cells`);
    }
    const { gids, ...grid } = readGrid(json, fail);
    const { tilewidth, tileheight } = this.map;
    const stamps: Stamp[] = [];
    for (const gid of gids) {
      const tile = await this.#tilesets.tile(gid);
      if (!tile) {
        const at = grid.cells.indexOf(stamps.length + 1);
        fail(`the cell (${grid.x + at % grid.width}, ${grid.y + Math.floor(at / grid.width)}) has ${missing(gid)}`);
      }
      const { width, height } = tile.tileset.json.tilerendersize === "grid"
        ? { width: tilewidth, height: tileheight }
        : tile;
      // A tile that is larger than its cell stands in the bottom left corner.
      stamps.push({
        frames: tile.frames,
        matrix: tileMatrix(tile, gid, { x: 0, y: tileheight - height, width, height }),
      });
    }
    return { ...grid, stamps };
  }

  async #objects(layer: LayerJson, path: JsonPath): Promise<MapObject[]> {
    const objects: MapObject[] = [];
    for (const [i, own] of layer.objects.entries()) {
      const template = own.template === undefined ? undefined : await this.#template(own.template);
      const json = template ? withTemplate(own, template.object) : own;
      const tile = json.gid ? await (own.gid ? this.#tilesets : template!.tilesets).tile(json.gid) : undefined;
      if (json.gid && !tile) {
        throw this.document.error([{ path: [...path, "objects", i], message: `the object has ${missing(json.gid)}` }]);
      }
      objects.push(mapObject(json, tile));
    }
    return layer.draworder === "topdown" ? objects.sort((a, b) => a.y - b.y) : objects;
  }

  async #template(written: string): Promise<{ object: ObjectJson; tilesets: Tilesets }> {
    if (!this.#templates.has(written)) {
      const file = this.files.folder.find(this.document.file, written);
      const { object, tileset } = (await this.files.document(file, "template")).read(templateSchema);
      const tilesets = new Tilesets(tileset ? [tileset] : [], file, this.files, this.#tilesets.opened);
      this.#templates.set(written, { object, tilesets });
    }
    return this.#templates.get(written)!;
  }

  async #image(
    { name, image, transparentcolor, repeatx, repeaty }: LayerJson,
    { trail }: LayerLook,
  ): Promise<Pick<MapLayer, "image" | "missing" | "repeat">> {
    if (!image) return {};
    const { folder } = this.files;
    const isHidden = trail.some(({ visible }) => !visible);
    if (isHidden && !folder.has(folder.find(this.document.file, image))) return { missing: image };
    const texture = textureOf(await this.files.image(this.document.file, image, transparentcolor));
    const frames = [{ name: `${name}/layer ${this.layers.length + 1}`, texture, duration: 0 }];
    return {
      image: { frames, matrix: scaleAndMove(texture.width, texture.height) },
      repeat: repeatx ? repeaty ? "both" : "x" : repeaty ? "y" : undefined,
    };
  }
}

/** Reads a Tiled map, in XML or JSON, with the tilesets, templates and images that it uses. */
export async function readMap(file: string, folder: MapFolder, warnings: Problem[]): Promise<TileMap> {
  const files = new MapFiles(folder, warnings);
  const document = await files.document(file, "map");
  const { orientation = "orthogonal" } = document.value as Record<string, unknown>;
  if (orientation !== "orthogonal") {
    throw document.error([{
      path: ["orientation"],
      message: `only orthogonal maps are read, and this is ${quote(orientation)}`,
    }]);
  }
  const json = document.read(mapSchema);
  const reader = new LayerReader(json, document, files);
  await reader.add(json.layers, PLAIN, []);
  return {
    width: json.width,
    height: json.height,
    cell: { width: json.tilewidth, height: json.tileheight },
    infinite: json.infinite,
    order: json.renderorder,
    parallaxOrigin: { x: json.parallaxoriginx, y: json.parallaxoriginy },
    layers: reader.layers,
  };
}
