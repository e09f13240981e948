import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { constants, deflateRawSync, deflateSync, inflateRawSync, inflateSync } from "node:zlib";
import { GifReader } from "omggif";
import { adler32 } from "../../lib/image/adler32.ts";
import { ApngWriter } from "../../lib/image/apng_writer.ts";
import { parseColor } from "../../lib/image/color.ts";
import { continuedStream } from "../../lib/image/continued_stream.ts";
import { encodePng } from "../../lib/image/encode_png.ts";
import { GifWriter } from "../../lib/image/gif_writer.ts";
import { toPalette } from "../../lib/image/palette.ts";
import { chunksOf } from "../../lib/image/png_chunks.ts";
import { filterRows } from "../../lib/image/png_filter.ts";
import { resample } from "../../lib/image/resample.ts";
import { BLUE, CLEAR, colorsOf, near, pattern, picture, pixel, readPng, RED, seeded } from "../support.ts";
import { pngOf, word } from "./support.ts";

const random = seeded(5);
const byte = () => Math.floor(random() * 256);

Deno.test("a PNG holds its pixels under each filter, opaque or not, in one band or several", () => {
  const columns = Array.from({ length: 700 }, byte);
  const kinds = [
    pattern(1),
    (x, y) => [columns[x] + y & 255, y & 255, 9, 255],
    (x, y) => [columns[y] * x & 255, x * y >> 1 & 255, columns[y + 1] * x & 255, 200],
    (x, y) => (x * y) % 7 ? RED : BLUE,
  ];
  const filters = new Set();
  for (const color of kinds) {
    for (const bitmap of [picture(1, 1, color), picture(700, 600, color)]) {
      const file = encodePng(bitmap);
      assert(Buffer.from(readPng(file).data).equals(bitmap.data));
      // zlib checks the stream's Adler-32 sum, which pngjs does not.
      const rows = inflateSync(
        Buffer.concat(
          [...chunksOf(file)].filter(({ type }) => type === "IDAT").map(({ start, end }) => file.subarray(start, end)),
        ),
      );
      filters.add(rows.at(-rows.length / bitmap.height));
    }
  }
  assert.deepEqual([...filters].sort(), [0, 1, 2, 4]);
});

Deno.test("each filter is undone by another decoder, at any width and for extreme bytes", () => {
  for (const [width, depth] of [1, 3, 4, 5, 67].flatMap((width) => [[width, 3], [width, 4]])) {
    const value = () => random() < 0.5 ? byte() : [0, 1, 127, 128, 254, 255][byte() % 6];
    const bitmap = picture(width, 90, () => [value(), value(), value(), depth === 3 ? 255 : value()]);
    const filters = Array.from({ length: 90 }, (_, y) => y < 50 ? 4 : y % 5);
    const rows = filterRows({ picture: bitmap, depth }, [0, 90], filters);
    assert.deepEqual(filters.map((_, y) => rows[y * (1 + width * depth)]).slice(1), filters.slice(1));
    const header = [...word(width), ...word(90), 8, depth === 3 ? 2 : 6, 0, 0, 0];
    assert.deepEqual(readPng(pngOf(["IHDR", header], ["IDAT", deflateSync(rows)])), bitmap);
  }
});

Deno.test("deflate streams of stored, fixed and dynamic blocks can be made to follow one another", () => {
  const texts = [0, 1, 9, 300, 5000, 150_000].map((length) => Uint8Array.from({ length }, () => byte() % (byte() + 1)));
  texts.push(Buffer.concat([texts[4], new Uint8Array(25_000), texts[4], texts[3], texts[3]]));
  for (const options of [{ level: 0 }, { strategy: constants.Z_FIXED }, { level: 9, memLevel: 3 }]) {
    const streams = texts.map((text) => continuedStream(deflateRawSync(text, options)));
    assert(inflateRawSync(Buffer.concat([...streams, deflateRawSync("")])).equals(Buffer.concat(texts)));
  }
});

Deno.test("Adler-32 sums are zlib's, at any length and for the largest bytes", () => {
  for (const length of [0, 1, 15, 16, 17, 4095, 4096, 4097, 65_536, 300_001]) {
    for (const bytes of [new Uint8Array(length).fill(255), Uint8Array.from({ length }, byte)]) {
      assert.equal(adler32(bytes), Buffer.from(deflateSync(bytes).subarray(-4)).readUInt32BE());
    }
  }
});

function playGif(frames, fps) {
  const parts = [];
  const writer = new GifWriter((bytes) => parts.push(bytes), fps);
  frames.forEach((frame) => writer.add(frame));
  writer.finish();
  const reader = new GifReader(Buffer.concat(parts));
  const canvas = picture(reader.width, reader.height, CLEAR);
  return Array.from({ length: reader.numFrames() }, (_, i) => {
    if (i && reader.frameInfo(i - 1).disposal === 2) canvas.data.fill(0);
    reader.decodeAndBlitFrameRGBA(i, canvas.data);
    return { delay: reader.frameInfo(i).delay, picture: structuredClone(canvas) };
  });
}

Deno.test("a GIF plays back exactly, where its frames have few enough colours", () => {
  const noise = () => picture(150, 100, () => [byte() % 200, 0, 7, 255]);
  const dot = (at, ground) => picture(150, 100, (x, y) => x === at && y === 9 ? RED : ground);
  const frames = [
    noise(),
    noise(),
    dot(3, BLUE),
    dot(3, BLUE),
    dot(80, BLUE),
    dot(1, CLEAR),
    dot(2, CLEAR),
    dot(2, BLUE),
  ];
  assert.deepEqual(playGif(frames, 25), frames.map((frame) => ({ delay: 4, picture: frame })));
});

Deno.test("a GIF keeps time at rates that hundredths do not divide", () => {
  for (const fps of [30, 60]) {
    const delays = playGif(Array(fps).fill(picture(2, 2, RED)), fps).map(({ delay }) => delay);
    near(delays.reduce((sum, delay) => sum + delay), 100, 1);
    assert(delays.every((delay) => delay >= 2));
  }
});

Deno.test("a GIF that is too fast for browsers keeps every second or third frame, each at its time", () => {
  for (const [fps, stride] of [[50, 1], [60, 2], [120, 3]]) {
    const played = playGif(Array.from({ length: fps }, (_, i) => picture(1, 1, [i, 0, 0, 255])), fps);
    assert.equal(played.length, fps / stride);
    played.reduce((time, { delay, picture }, i) => {
      assert.equal(picture.data[0], i * stride);
      near(time, i * stride * 100 / fps, 0.5);
      return time + delay;
    }, 0);
  }
});

Deno.test("an APNG has no delay that a browser would stretch, and keeps its speed", () => {
  for (const [fps, kept] of [[90, 90], [100, 50], [120, 60], [240, 80]]) {
    const parts = [];
    const writer = new ApngWriter((bytes) => parts.push(bytes), fps, fps);
    for (let i = 0; i < fps; i++) writer.add(picture(1, 1, [i, 0, 0, 255]));
    writer.finish();
    const file = Buffer.concat(parts);
    const startsOf = (name) => [...chunksOf(file)].filter(({ type }) => type === name).map(({ start }) => start);
    const delays = startsOf("fcTL").map((at) => file.readUInt16BE(at + 20) / file.readUInt16BE(at + 22));
    assert.deepEqual([file.readUInt32BE(startsOf("acTL")[0]), delays], [kept, Array(kept).fill(1 / kept)]);
  }
});

Deno.test("a palette is exact for few colours, and near for many, alpha included", () => {
  const restored = (bitmap) => {
    const { data, palette } = toPalette(bitmap);
    assert(palette.length <= 256);
    return { ...bitmap, data: new Uint8Array(Int32Array.from(data, (index) => palette[index]).buffer) };
  };
  const few = picture(16, 16, (x, y) => x + y ? [x * 16, y * 16, 3, 1 + x * 16] : CLEAR);
  assert.deepEqual(restored(few), few);
  const many = picture(256, 256, (x, y) => y < 16 ? CLEAR : [x, y, 128, y < 64 ? x | 1 : 255]);
  const after = restored(many);
  const squares = many.data.reduce(
    (sum, value, i) => sum + ((after.data[i] - value) * (i % 4 < 3 ? many.data[i | 3] / 255 : 1)) ** 2,
    0,
  );
  // A plane of 256² colours in 256 square cells would have a mean square error of 2 · 16² / 12 for each pixel.
  assert(squares / 256 ** 2 < 2 * 16 ** 2 / 12);
  assert(
    many.data.every((value, i) => i % 4 < 3 || value % 255 || after.data[i] === value),
    "opaque and clear pixels stay so",
  );
});

Deno.test("resampling keeps a flat colour and a ramp, and takes no colour from under transparent pixels", () => {
  assert.deepEqual(resample(picture(21, 21, [10, 200, 30, 77]), 11, 7), picture(11, 7, [10, 200, 30, 77]));
  near(pixel(resample(picture(64, 4, (x) => [4 * x, 0, 0, 255]), 32, 2), 10, 0), [82, 0, 0, 255], 0);
  const edge = resample(picture(21, 8, (x) => x < 9 ? RED : [0, 255, 0, 0]), 10, 4);
  assert(colorsOf(edge).every((color) => /^(255,0,0,\d+|0,0,0,0)$/.test(color)));
});

Deno.test("colours are read as CSS writes them", () => {
  const cases = {
    "#f80": 0xff0088ff,
    "#11223344": 0x44332211,
    "rgb(0,255,255)": 0xffffff00,
    "rgb(100% 0 0 / 0.2)": 0x330000ff,
    "Teal": 0xff808000,
    "transparent": 0,
  };
  for (const [text, color] of Object.entries(cases)) assert.equal(parseColor(text) >>> 0, color, text);
  for (const text of ["#12345", "rgb(300,0,0)", "constructor", ""]) {
    assert.throws(() => parseColor(text), /Unknown colour/);
  }
});
