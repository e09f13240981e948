import { load } from "../scenario/helpers.ts";
import { BLUE, CLEAR, GREEN, pixel, png, RED } from "../support.ts";

const COLORS = { r: RED, g: GREEN, b: BLUE, w: [255, 255, 255, 255], ".": CLEAR };

/** A picture as rows of letters: r, g, b and w for colours, and a dot for none. */
export function lettersOf(bitmap) {
  const letter = (x, y) => Object.keys(COLORS).find((key) => `${COLORS[key]}` === `${pixel(bitmap, x, y)}`) ?? "?";
  return Array.from(
    { length: bitmap.height },
    (_, y) => Array.from({ length: bitmap.width }, (_, x) => letter(x, y)).join(""),
  );
}

export const lettered = (...rows) => png(rows[0].length, rows.length, (x, y) => COLORS[rows[y][x]]);

/** Four tiles of 2x2: red, green, blue, and one with four colours. */
export const TILES = lettered("rrggbbrg", "rrggbbbw");

export const tileset = (inside = "", keys = "") =>
  `<tileset firstgid="1" tilewidth="2" tileheight="2" ${keys}><image source="tiles.png"/>${inside}</tileset>`;

export const layer = (name, rows, keys = "") =>
  `<layer name="${name}" width="${rows[0].length}" height="${rows.length}" ${keys}><data encoding="csv">\n${
    rows.join(",\n")
  }\n</data></layer>`;

export const objects = (name, ...all) => `<objectgroup name="${name}">${all.join("")}</objectgroup>`;

/** A map of 2x2 cells. */
export const tmx = (body, { size = [3, 2], keys = "", tilesets = tileset() } = {}) =>
  `<?xml version="1.0" encoding="UTF-8"?>
<map orientation="orthogonal" width="${size[0]}" height="${size[1]}" tilewidth="2" tileheight="2" ${keys}>
${tilesets}
${body}
</map>
`;

/** Loads a 6x4 scenario whose map `m` is this text or JSON. By default one actor draws it. */
export function withMap(map, keys = {}, files = {}) {
  const scenario = { stage: { width: 6, height: 4 }, maps: { m: "m.tmx" }, actors: [{ id: "map", map: "m" }], ...keys };
  return load(scenario, { "tiles.png": TILES, "m.tmx": map, ...files });
}

export const drawn = async (map, keys, files) => lettersOf((await withMap(map, keys, files)).render(0));
