// Tiled's JSON, as far as it is used: https://doc.mapeditor.org/en/stable/reference/json-map-format/
import { finite, isObject, nonNegative, share, v, whole, word } from "../../base/schema.ts";

const MOST = 1_000_000_000;
const [count, signed] = [whole(0, MOST), whole(-MOST, MOST)];
const gid = whole(0, 0xffffffff);
const flag = v.pipe(v.union([v.boolean(), v.picklist([0, 1])]), v.transform((on) => on === true || on === 1));
const points = v.array(v.object({ x: finite, y: finite }));

/** Red, green, blue and alpha, from `#rrggbb` or `#aarrggbb`. */
const color = v.pipe(
  v.string(),
  v.regex(/^#?([\da-f]{2}){3,4}$/i, 'a colour such as "#rrggbb"'),
  v.transform((text) => {
    const [alpha, ...rgb] = text.replace("#", "").padStart(8, "f").match(/../g)!.map((hex) => parseInt(hex, 16));
    return [...rgb, alpha];
  }),
);

/** Where each of a tileset's `objectalignment`s is, as fractions of an object's size. */
export const ALIGNMENTS = {
  unspecified: [0, 1],
  topleft: [0, 0],
  top: [0.5, 0],
  topright: [1, 0],
  left: [0, 0.5],
  center: [0.5, 0.5],
  right: [1, 0.5],
  bottomleft: [0, 1],
  bottom: [0.5, 1],
  bottomright: [1, 1],
};

const tile = v.object({
  id: count,
  image: v.optional(v.string()),
  x: v.optional(count, 0),
  y: v.optional(count, 0),
  width: v.optional(count),
  height: v.optional(count),
  animation: v.optional(v.array(v.object({ tileid: count, duration: nonNegative })), []),
});

/** Before Tiled 1.2, tiles were an object by id. */
function listTiles(tiles: unknown): unknown {
  return isObject(tiles) ? Object.entries(tiles).map(([id, keys]) => ({ ...Object(keys), id: Number(id) })) : tiles;
}

export const tilesetSchema = v.object({
  name: v.optional(v.string(), ""),
  tilewidth: count,
  tileheight: count,
  margin: v.optional(count, 0),
  spacing: v.optional(count, 0),
  image: v.optional(v.string()),
  transparentcolor: v.optional(color),
  tileoffset: v.optional(v.object({ x: v.optional(finite, 0), y: v.optional(finite, 0) }), {}),
  objectalignment: v.optional(v.picklist(Object.keys(ALIGNMENTS) as (keyof typeof ALIGNMENTS)[]), "unspecified"),
  tilerendersize: v.optional(v.picklist(["tile", "grid"])),
  fillmode: v.optional(v.picklist(["stretch", "preserve-aspect-fit"])),
  tiles: v.optional(v.pipe(v.unknown(), v.transform(listTiles), v.array(tile)), []),
});
export type TilesetJson = v.InferOutput<typeof tilesetSchema>;

const firstgid = v.optional(whole(1, 0xfffffff), 1);
const [linked, inline] = [v.object({ firstgid, source: word }), v.object({ firstgid, ...tilesetSchema.entries })];
const tilesetEntry = v.lazy((input) => isObject(input) && "source" in input ? linked : inline);
export type TilesetEntry = v.InferOutput<typeof tilesetEntry>;

/** Nothing has a default here, since what is absent comes from the template. */
const object = v.partial(v.object({
  id: count,
  name: v.string(),
  template: word,
  gid,
  x: finite,
  y: finite,
  width: finite,
  height: finite,
  rotation: finite,
  opacity: share,
  visible: flag,
  ellipse: flag,
  capsule: flag,
  point: flag,
  polygon: points,
  polyline: points,
  text: v.unknown(),
}));
export type ObjectJson = v.InferOutput<typeof object>;

export const templateSchema = v.object({ tileset: v.optional(tilesetEntry), object });

/** A schema would take too long over a million cells, so tile_grid.ts checks them. */
const data = v.custom<string | unknown[]>((input) => typeof input === "string" || Array.isArray(input), "the cells");

const layerKeys = v.object({
  type: v.picklist(["tilelayer", "objectgroup", "imagelayer", "group"]),
  name: v.optional(v.string(), ""),
  visible: v.optional(flag, true),
  opacity: v.optional(share, 1),
  tintcolor: v.optional(color, "#ffffff"),
  mode: v.optional(v.string(), "normal"),
  x: v.optional(signed, 0),
  y: v.optional(signed, 0),
  offsetx: v.optional(finite),
  offsety: v.optional(finite),
  parallaxx: v.optional(finite, 1),
  parallaxy: v.optional(finite, 1),

  width: v.optional(count, 0),
  height: v.optional(count, 0),
  encoding: v.optional(v.picklist(["csv", "base64"])),
  compression: v.optional(v.picklist(["", "zlib", "gzip", "zstd"])),
  data: v.optional(data),
  chunks: v.optional(v.array(v.object({ x: signed, y: signed, width: count, height: count, data }))),

  draworder: v.optional(v.picklist(["topdown", "index"]), "topdown"),
  objects: v.optional(v.array(object), []),

  image: v.optional(v.string()),
  transparentcolor: v.optional(color),
  repeatx: v.optional(flag),
  repeaty: v.optional(flag),
});
export type LayerJson = v.InferOutput<typeof layerKeys> & { layers?: LayerJson[] };

const layer: v.GenericSchema<unknown, LayerJson> = v.object({
  ...layerKeys.entries,
  layers: v.optional(v.array(v.lazy(() => layer))),
});

export const mapSchema = v.object({
  width: count,
  height: count,
  tilewidth: whole(1, MOST),
  tileheight: whole(1, MOST),
  infinite: v.optional(flag, false),
  renderorder: v.optional(v.picklist(["right-down", "right-up", "left-down", "left-up"]), "right-down"),
  parallaxoriginx: v.optional(finite, 0),
  parallaxoriginy: v.optional(finite, 0),
  tilesets: v.optional(v.array(tilesetEntry), []),
  layers: v.array(layer),
});
