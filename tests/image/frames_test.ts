import assert from "node:assert/strict";
import { deflateSync } from "node:zlib";
import { GifWriter } from "omggif";
import { decodeFrames } from "../../lib/image/decode_frames.ts";
import { decodeImage } from "../../lib/image/decode_image.ts";
import { BLUE, CLEAR, GREEN, png, RED } from "../support.ts";
import { bytes, fixture, pngOf, QUARTERS, quartersOf, word } from "./support.ts";

const played = async (file) =>
  (await decodeFrames(file, "f")).map(({ bitmap, duration }) => [duration, ...bitmap.data]);
const frame = (duration, ...pixels) => [duration, ...pixels.flat()];

/** An APNG two pixels wide, whose still picture is green and no part of the animation. */
function apng(frames, size = [2, 1]) {
  const rowOf = (pixels) => deflateSync(bytes([0], ...pixels));
  return pngOf(
    ["IHDR", [...size.flatMap(word), 8, 6, 0, 0, 0]],
    ["acTL", [frames.length, 0].flatMap(word)],
    ["IDAT", rowOf([GREEN, GREEN])],
    ...frames.flatMap(({ x = 0, pixels, delay: [over, under] = [1, 4], dispose = 0, blend = 0 }, i) => [
      ["fcTL", [...[2 * i, pixels.length, 1, x, 0, over << 16 | under].flatMap(word), dispose, blend]],
      ["fdAT", bytes(word(2 * i + 1), rowOf(pixels))],
    ]),
  );
}

Deno.test("Pillow's animated PNG and WebP give their frames and durations", async () => {
  const [a, b, c, d] = QUARTERS;
  for (const name of ["animated.png", "animated.webp"]) {
    const frames = await decodeFrames(fixture(name), name);
    assert.deepEqual(frames.map(({ bitmap }) => quartersOf(bitmap)), [[a, b, c, d], [a, b, c, a], [CLEAR, b, c, a]]);
    assert.deepEqual(frames.map(({ duration }) => duration), [40, 250, 70]);
  }
});

Deno.test("an APNG's frames blend or replace, and are kept, cleared or undone", async () => {
  const halfBlue = [0, 0, 255, 51];
  const file = apng([
    { pixels: [RED, RED] },
    { pixels: [halfBlue], blend: 1, dispose: 2, delay: [7, 0] },
    { pixels: [halfBlue], x: 1, dispose: 1, delay: [1, 100] },
    { pixels: [CLEAR], blend: 1 },
  ]);
  assert.deepEqual(await played(file), [
    frame(250, RED, RED),
    frame(70, [204, 0, 51, 255], RED),
    frame(100, RED, halfBlue),
    frame(250, RED, CLEAR),
  ]);
});

Deno.test("an APNG's still is its default image, whatever was decoded before it", async () => {
  await decodeImage(png(2, 1, BLUE), "f");
  assert.deepEqual([...(await decodeImage(apng([{ pixels: [RED] }]), "f")).data], [...GREEN, ...GREEN]);
});

Deno.test("a GIF's frames are kept, cleared or undone, and it may lack its last byte", async () => {
  const file = [];
  const writer = new GifWriter(file, 2, 1, { palette: [0xff0000, 0x0000ff] });
  writer.addFrame(0, 0, 2, 1, [0, 0], { delay: 5, disposal: 1 });
  writer.addFrame(0, 0, 2, 1, [1, 0], { delay: 1, disposal: 3, transparent: 0 });
  writer.addFrame(1, 0, 1, 1, [1], { delay: 2, disposal: 2 });
  writer.addFrame(0, 0, 1, 1, [1], { delay: 300 });
  writer.end();
  for (const each of [file, file.slice(0, -1)]) {
    assert.deepEqual(await played(Uint8Array.from(each)), [
      frame(50, RED, RED),
      frame(100, BLUE, RED),
      frame(20, RED, BLUE),
      frame(3000, BLUE, CLEAR),
    ]);
  }
});

Deno.test("a still image is one frame", async () => {
  assert.deepEqual(await played(png(1, 1, RED)), [frame(100, RED)]);
});

Deno.test("too many pixels are refused from the header, and a frame off the canvas is damage", async () => {
  await assert.rejects(played(apng(Array(5).fill({ pixels: [RED] }), [5000, 5000])), /5 frames of 5000x5000 are over/);
  await assert.rejects(played(apng([{ pixels: [RED], x: 2 }])), /PNG's data is damaged/);
});
