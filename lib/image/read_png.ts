// A PNG decoder for large pictures, and for what imagescript's gets wrong or refuses: animations, and files with faults that
// browsers pass over. Those are surplus data, a wrong sum at the end of the stream, and a tRNS chunk that cannot apply.
import { concatBytes } from "../base/concat_bytes.ts";
import { release } from "../base/release.ts";
import type { Size } from "../geometry/rectangle.ts";
import { type Bitmap, createBitmap, pixelsOf } from "./bitmap.ts";
import type { Patch } from "./patch.ts";
import { chunksOf, hasPlainRows, uint32At } from "./png_chunks.ts";
import { restoredRows } from "./png_filter.ts";
import { zlib } from "./zlib.ts";

/** How a file's pixels are stored. */
interface Storage extends Size {
  bits: number;
  channels: number;
  interlaced: boolean;
  /** Whether its rows are a bitmap's, but for an opaque alpha. */
  isPlain: boolean;
  /** The colour of pixel `x` in a row. */
  colorAt(row: Uint8Array, x: number): number;
}

interface Chunk {
  type: string;
  data: Uint8Array;
}

const [GREY, RGB, INDEXED] = [0, 2, 3];
/** For each colour type, its channels and the bits that they may have. */
const COLOR_TYPES: Record<number, [number, number[]]> = {
  0: [1, [1, 2, 4, 8, 16]],
  2: [3, [8, 16]],
  3: [1, [1, 2, 4, 8]],
  4: [2, [8, 16]],
  6: [4, [8, 16]],
};
/** Adam7's passes: the first column and row of each, and its steps across and down. */
const PASSES = [[0, 0, 8, 8], [4, 0, 8, 8], [0, 4, 4, 8], [2, 0, 4, 4], [0, 2, 2, 4], [1, 0, 2, 2], [0, 1, 1, 2]];
/** Deflate cannot shrink anything by more than this. */
const BEST_RATIO = 1032;
const MOST_SURPLUS = 1 << 24;

function check(holds: unknown, fault: string): asserts holds {
  if (!holds) throw new Error(fault);
}

/** The chunks that pixels depend on. A wrong CRC in one of them is real damage. */
function pixelChunks(file: Uint8Array): Chunk[] {
  return chunksOf(file).filter(({ type }) => /IHDR|PLTE|tRNS|IDAT|fcTL|fdAT/.test(type)).map(({ type, start, end }) => {
    check(zlib().crc32(file.subarray(start - 4, end)) === uint32At(file, end), `the ${type} chunk's CRC is wrong`);
    return { type, data: file.subarray(start, end) };
  }).toArray();
}

function storageOf(file: Uint8Array, chunks: readonly Chunk[]): Storage {
  const ahead = chunks.slice(0, chunks.findIndex(({ type }) => type === "IDAT"));
  const [header, colors, clear] = ["IHDR", "PLTE", "tRNS"].map((name) => ahead.find(({ type }) => type === name)?.data);
  check(header?.length === 13, "there is no header");
  const [bits, type, , , interlace] = header.subarray(8);
  const [channels, depths] = COLOR_TYPES[type] ?? [];
  check(depths?.includes(bits) && (type !== INDEXED || colors), "the colour type is unknown, or lacks its palette");
  const most = (1 << bits) - 1;
  const sample = (row: Uint8Array, i: number) =>
    bits === 16 ? row[2 * i] << 8 | row[2 * i + 1] : row[i * bits >>> 3] >> 8 - bits - (i * bits & 7) & most;
  const level = (value: number) => bits === 16 ? value >> 8 : value * 255 / most;
  const keyed = (type === GREY || type === RGB) && clear?.length === 2 * channels;
  const key = keyed ? [0, 2, 4].map((at) => (clear[at % clear.length] << 8 | clear[at % clear.length + 1]) & most) : [];
  const step = channels < 3 ? 0 : 1;
  const colorAt: Storage["colorAt"] = (row, x) => {
    const i = x * channels;
    const red = sample(row, i);
    if (type === INDEXED) {
      return colors![3 * red] | colors![3 * red + 1] << 8 | colors![3 * red + 2] << 16 | (clear?.[red] ?? 255) << 24;
    }
    const [green, blue] = [sample(row, i + step), sample(row, i + 2 * step)];
    const isKey = keyed && red === key[0] && green === key[1] && blue === key[2];
    const alpha = channels % 2 ? (isKey ? 0 : 255) : level(sample(row, i + channels - 1));
    return level(red) | level(green) << 8 | level(blue) << 16 | alpha << 24;
  };
  return {
    width: uint32At(header, 0),
    height: uint32At(header, 4),
    bits,
    channels,
    interlaced: interlace > 0,
    isPlain: hasPlainRows(file),
    colorAt,
  };
}

function decode(
  { width, height, bits, channels, interlaced, isPlain, colorAt }: Storage,
  pieces: Uint8Array[],
): Bitmap {
  const passes = (interlaced ? PASSES : [[0, 0, 1, 1]]).map(([left, top, across, down]) => {
    const [columns, rows] = [Math.ceil((width - left) / across), Math.ceil((height - top) / down)];
    return { left, top, across, down, columns, rows, length: Math.ceil(columns * channels * bits / 8) };
  }).filter(({ columns, rows }) => columns > 0 && rows > 0);
  const needed = passes.reduce((sum, { rows, length }) => sum + rows * (1 + length), 0);
  const stream = concatBytes(pieces);
  check(stream.length * BEST_RATIO >= needed, "there is too little data");
  const bytes = zlib().inflateRawSync(stream.subarray(2), {
    // One buffer, and too large to be from Node's pool of small ones, so that it is ours alone.
    chunkSize: needed + (1 << 16),
    maxOutputLength: needed + MOST_SURPLUS,
  });
  check(bytes.length >= needed, "there is too little data");
  // Rows of RGBA can take the place of their filtered selves.
  const data = isPlain && channels === 4
    ? new Uint8Array(bytes.buffer, bytes.byteOffset, 4 * width * height)
    : undefined;
  const bitmap = data ? { width, height, data } : createBitmap(width, height);
  const pixels = pixelsOf(bitmap);
  const depth = Math.ceil(channels * bits / 8);
  let at = 0;
  for (const { left, top, across, down, columns, rows, length } of passes) {
    let first = top * width + left;
    for (const row of restoredRows(bytes.subarray(at, at += rows * (1 + length)), length, depth, isPlain ? 4 : depth)) {
      if (isPlain) bitmap.data.set(row, 4 * first);
      else for (let x = 0; x < columns; x++) pixels[first + x * across] = colorAt(row, x);
      first += down * width;
    }
  }
  if (!data) release(bytes.buffer as ArrayBuffer);
  return bitmap;
}

/** A PNG's picture or, of an animation, what shows where it cannot be played. */
export function readPng(file: Uint8Array): Bitmap {
  const chunks = pixelChunks(file);
  return decode(storageOf(file, chunks), chunks.filter(({ type }) => type === "IDAT").map(({ data }) => data));
}

/** An APNG's frames. Pixels ahead of the first fcTL chunk are only its still picture. */
export function* apngPatches(file: Uint8Array): Generator<Patch> {
  const chunks = pixelChunks(file);
  const storage = storageOf(file, chunks);
  const frames: { control: Uint8Array; pieces: Uint8Array[] }[] = [];
  for (const { type, data } of chunks) {
    if (type === "fcTL") frames.push({ control: data, pieces: [] });
    if (type === "IDAT" || type === "fdAT") frames.at(-1)?.pieces.push(data.subarray(type === "fdAT" ? 4 : 0));
  }
  for (const { control, pieces } of frames) {
    const [width, height, x, y, delay] = [4, 8, 12, 16, 20].map((at) => uint32At(control, at));
    check(width && height && x + width <= storage.width && y + height <= storage.height, "a frame is off the canvas");
    const duration = 1000 * (delay >>> 16) / (delay & 0xffff || 100);
    const after = control[24] === 1 ? "clear" : control[24] === 2 ? "restore" : "keep";
    yield { x, y, bitmap: decode({ ...storage, width, height }, pieces), duration, blends: control[25] === 1, after };
  }
}
