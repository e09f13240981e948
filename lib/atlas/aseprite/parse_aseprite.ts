// The layout is that of https://github.com/aseprite/aseprite/blob/main/docs/ase-file-specs.md
import type { Size } from "../../geometry/rectangle.ts";
import type { Aseprite, Frame, Grid } from "./aseprite.ts";
import { asepriteError, ByteReader } from "./byte_reader.ts";
import { DIRECTIONS } from "./tag.ts";

const [FILE_MAGIC, FRAME_MAGIC] = [0xa5e0, 0xf1fa];
const MOST_PIXELS = 100_000_000;
const MOST_DEPTH = 64;
/** An index is one byte. */
const PALETTE_SIZE = 256;

/** What the chunks read so far have said. */
interface State {
  sprite: Aseprite;
  frame: Frame;
  layersHaveOpacity: boolean;
  /** Files hold the old form of palette too, for old programs. */
  hasNewPalette: boolean;
}

function checkSize(file: string, what: string, { width, height }: Size): void {
  if (width * height <= MOST_PIXELS) return;
  throw asepriteError(file, `at ${width}x${height}, ${what} is over the limit of ${MOST_PIXELS / 1e6} megapixels`);
}

function readLayer(chunk: ByteReader, { sprite: { layers, blendsGroups, file }, layersHaveOpacity }: State): void {
  const [flags, type, depth] = [chunk.word(), chunk.word(), chunk.word()];
  const [blendMode, opacity, name] = [chunk.skip(4).word(), chunk.byte(), chunk.skip(3).string()];
  if (depth > MOST_DEPTH) throw asepriteError(file, `its groups nest deeper than ${MOST_DEPTH}`);
  let parent = layers.at(-1);
  while (parent && !(parent.isGroup && parent.depth < depth)) parent = parent.parent;
  const [isGroup, isBackground, isReference] = [type === 1, Boolean(flags & 8), Boolean(flags & 64)];
  const blends = isGroup ? blendsGroups : !isBackground;
  layers.push({
    name,
    visible: Boolean(flags & 1) && !isReference && (parent?.visible ?? true),
    isBackground,
    isGroup,
    depth,
    parent,
    blendMode: blends ? blendMode : 0,
    opacity: blends && layersHaveOpacity ? opacity : 255,
    tileset: type === 2 ? chunk.dword() : undefined,
  });
}

function readGrid(chunk: ByteReader, type: number): Grid {
  const size = { width: chunk.word(), height: chunk.word() };
  checkSize(chunk.file, "a cel", size);
  if (type === 0 || type === 2) return { ...size, compressed: type === 2, data: chunk.bytes() };
  const bytes = chunk.word() / 8;
  if (type !== 3 || ![1, 2, 4].includes(bytes)) throw asepriteError(chunk.file, `a cel is of an unknown kind, ${type}`);
  const tiles = { bytes, index: chunk.long(), flipX: chunk.long(), flipY: chunk.long(), diagonal: chunk.long() };
  return { ...size, compressed: true, tiles, data: chunk.skip(10).bytes() };
}

function readCel(chunk: ByteReader, { sprite: { frames }, frame }: State): void {
  const [layer, x, y, opacity] = [chunk.word(), chunk.short(), chunk.short(), chunk.byte()];
  const [type, z] = [chunk.word(), chunk.short()];
  chunk.skip(5);
  const grid = type === 1 ? frames[chunk.word()]?.cels.get(layer)?.grid : readGrid(chunk, type);
  if (grid) frame.cels.set(layer, { x, y, opacity, z, grid });
}

function readPalette(chunk: ByteReader, state: State): void {
  const palette = state.frame.palette.slice(0, chunk.dword());
  const [first, last] = [chunk.dword(), chunk.dword()];
  chunk.skip(8);
  for (let i = first; i <= last && i < PALETTE_SIZE; i++) {
    const isNamed = chunk.word() & 1;
    palette[i] = chunk.long();
    if (isNamed) chunk.string();
  }
  [state.frame.palette, state.hasNewPalette] = [palette, true];
}

/** `widen` takes a channel to 8 bits. */
function readOldPalette(chunk: ByteReader, { frame, hasNewPalette }: State, widen: (value: number) => number): void {
  if (hasNewPalette) return;
  const palette = [...frame.palette];
  const channel = () => widen(chunk.byte()) & 255;
  for (let packets = chunk.word(), i = 0; packets--;) {
    i += chunk.byte();
    for (const end = i + (chunk.byte() || 256); i < end; i++) {
      const color = channel() | channel() << 8 | channel() << 16 | 255 << 24;
      if (i < PALETTE_SIZE) palette[i] = color;
    }
  }
  frame.palette = palette;
}

function readTags(chunk: ByteReader, { sprite }: State): void {
  let count = chunk.word();
  for (chunk.skip(8); count--;) {
    const [from, to, direction, repeat] = [chunk.word(), chunk.word(), DIRECTIONS[chunk.byte()], chunk.word()];
    sprite.tags.push({ from, to, direction, repeat, name: chunk.skip(10).string() });
  }
}

function readSlice(chunk: ByteReader, { sprite }: State): void {
  const [count, flags, name] = [chunk.dword(), chunk.dword(), chunk.skip(4).string()];
  const keys = [];
  while (keys.length < count) {
    const key = { frame: chunk.dword(), x: chunk.long(), y: chunk.long(), width: chunk.dword(), height: chunk.dword() };
    checkSize(chunk.file, "a slice", key);
    const [isNinePatch, hasPivot] = [flags & 1, flags & 2];
    if (isNinePatch) chunk.skip(16);
    keys.push({ ...key, pivot: hasPivot ? { x: chunk.long(), y: chunk.long() } : undefined });
  }
  sprite.slices.push({ name, keys });
}

function readTileset(chunk: ByteReader, { sprite }: State): void {
  const [id, flags, count, width, height] = [chunk.dword(), chunk.dword(), chunk.dword(), chunk.word(), chunk.word()];
  const name = chunk.skip(16).string();
  const [isLinked, hasTiles, zeroIsEmpty] = [flags & 1, flags & 2, flags & 4];
  if (isLinked) chunk.skip(8);
  const strip = { width, height: height * count };
  checkSize(chunk.file, "a tileset", strip);
  const grid = hasTiles ? { ...strip, compressed: true, data: chunk.bytes(chunk.dword()) } : undefined;
  sprite.tilesets.set(id, { name, width, height, grid, empty: zeroIsEmpty ? 0 : -1 });
}

/** The other kinds of chunk, such as user data and colour profiles, change no pixel. */
const CHUNKS: Record<number, (chunk: ByteReader, state: State) => void> = {
  0x0004: (chunk, state) => readOldPalette(chunk, state, (value) => value),
  0x0011: (chunk, state) => readOldPalette(chunk, state, (value) => value << 2 | value >> 4),
  0x2004: readLayer,
  0x2005: readCel,
  0x2018: readTags,
  0x2019: readPalette,
  0x2022: readSlice,
  0x2023: readTileset,
};

function isAseprite(bytes: Uint8Array): boolean {
  return (bytes[4] | bytes[5] << 8) === FILE_MAGIC;
}

/** Reads the structure of an .aseprite file, and inflates nothing. `file` is for messages. */
export function parseAseprite(bytes: Uint8Array, file: string): Aseprite {
  if (!isAseprite(bytes)) throw asepriteError(file, bytes.length ? "it does not begin as one does" : "it is empty");
  const reader = new ByteReader(bytes, file);
  const header = new ByteReader(reader.bytes(128), file).skip(6);
  const [count, width, height, depth] = [header.word(), header.word(), header.word(), header.word()];
  const [flags, speed, clearIndex] = [header.dword(), header.word(), header.skip(8).byte()];
  if (!count || !width || !height || ![8, 16, 32].includes(depth)) throw asepriteError(file, "its header is damaged");
  checkSize(file, "it", { width, height });
  const sprite: Aseprite = {
    file,
    width,
    height,
    bytesPerPixel: depth / 8,
    clearIndex,
    blendsGroups: Boolean(flags & 2),
    layers: [],
    frames: [],
    tilesets: new Map(),
    tags: [],
    slices: [],
  };
  for (let hasNewPalette = false; sprite.frames.length < count;) {
    const block = reader.block();
    if (block.word() !== FRAME_MAGIC) throw asepriteError(file, `frame ${sprite.frames.length} is damaged`);
    const [oldCount, duration, newCount] = [block.word(), block.word() || speed || 100, block.skip(2).dword()];
    const frame = { duration, palette: sprite.frames.at(-1)?.palette ?? [], cels: new Map() };
    const state: State = { sprite, frame, layersHaveOpacity: Boolean(flags & 1), hasNewPalette };
    for (let chunks = newCount || oldCount; chunks--;) {
      const chunk = block.block();
      CHUNKS[chunk.word()]?.(chunk, state);
    }
    sprite.frames.push(frame);
    hasNewPalette = state.hasNewPalette;
  }
  return sprite;
}
