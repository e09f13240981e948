// Writes .aseprite files by the format's specification. Each function gives one chunk.
import { Buffer } from "node:buffer";
import { deflateSync } from "node:zlib";

const little = (size) => (...values) =>
  values.flatMap((value) => [0, 8, 16, 24].slice(0, size).map((by) => value >> by & 255));
const [word, dword] = [little(2), little(4)];
const zeros = (count) => Array(count).fill(0);
const string = (text) => [...word(Buffer.byteLength(text)), ...Buffer.from(text)];
const sized = (...parts) => [...dword(parts.flat().length + 4), ...parts.flat()];
const chunk = (type, ...parts) => sized(word(type), ...parts);
const deflated = (bytes) => [...deflateSync(Uint8Array.from(bytes))];

export function layer({ name = "Layer", flags = 1, type = 0, depth = 0, mode = 0, opacity = 255, tileset = 0 } = {}) {
  return chunk(
    0x2004,
    word(flags, type, depth, 0, 0, mode),
    opacity,
    zeros(3),
    string(name),
    type === 2 ? dword(tileset) : [],
  );
}

const celOf = (index, type, { x = 0, y = 0, opacity = 255, z = 0 }, ...parts) =>
  chunk(0x2005, word(index, x, y), opacity, word(type, z), zeros(5), ...parts);

/** `rows` of pixels, each a list of bytes or one index. */
export function cel(index, rows, { raw = false, size = [rows[0].length, rows.length], ...place } = {}) {
  return celOf(index, raw ? 0 : 2, place, word(...size), raw ? rows.flat(2) : deflated(rows.flat(2)));
}

export const link = (index, frame, place = {}) => celOf(index, 1, place, word(frame));

export const [FLIP_X, FLIP_Y, FLIP_DIAGONAL] = [0x80000000, 0x40000000, 0x20000000];

export function tilemap(index, rows, place = {}) {
  const masks = dword(0x1fffffff, FLIP_X, FLIP_Y, FLIP_DIAGONAL);
  return celOf(
    index,
    3,
    place,
    word(rows[0].length, rows.length, 32),
    masks,
    zeros(10),
    deflated(dword(...rows.flat())),
  );
}

/** Each tile is rows of pixels. */
export function tileset(tiles, { external = false } = {}) {
  const data = deflated(tiles.flat(3));
  const head = [
    dword(0, external ? 5 : 6, tiles.length),
    word(tiles[0][0].length, tiles[0].length, 1),
    zeros(14),
    string(""),
  ];
  return chunk(0x2023, ...head, external ? dword(1, 0) : [...dword(data.length), ...data]);
}

export function palette(colors, first = 0) {
  const entries = colors.flatMap((color, i) => [...word(i % 2), ...color, ...i % 2 ? string("named") : []]);
  return chunk(0x2019, dword(first + colors.length, first, first + colors.length - 1), zeros(8), entries);
}

export const oldPalette = (colors, type = 4) =>
  chunk(type, word(1), 0, colors.length, colors.flatMap((c) => c.slice(0, 3)));

/** Each is `[name, from, to, direction, repeat]`. */
export function tags(...all) {
  const each = all.map((
    [name, from, to, direction = 0, repeat = 0],
  ) => [...word(from, to), direction, ...word(repeat), ...zeros(10), ...string(name)]);
  return chunk(0x2018, word(all.length), zeros(8), ...each);
}

/** Each key is `[frame, x, y, width, height]`, then any nine-patch centre, then any pivot. */
export function slice(name, ...keys) {
  const flags = { 5: 0, 9: 1, 7: 2, 11: 3 }[keys[0].length];
  return chunk(0x2022, dword(keys.length, flags, 0), string(name), dword(...keys.flat()));
}

export const userData = (text) => chunk(0x2020, dword(1), string(text));

/** A whole file. Each frame is a list of chunks. */
export function aseprite(width, height, frames, { depth = 32, flags = 1, clear = 0, durations = [] } = {}) {
  const header = [
    ...word(0xa5e0, frames.length, width, height, depth),
    ...dword(flags),
    ...word(100),
    ...zeros(8),
    clear,
  ];
  const body = frames.map((chunks, i) =>
    sized(word(0xf1fa, chunks.length, durations[i] ?? 100, 0), dword(chunks.length), ...chunks)
  );
  return Uint8Array.from(sized(header, zeros(124 - header.length), ...body));
}
