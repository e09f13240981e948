import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { crc32, deflateSync } from "node:zlib";
import jpeg from "jpeg-js";
import { GifWriter } from "omggif";
import { decodeImage } from "../../lib/image/decode_image.ts";
import { BLUE, CLEAR, GREEN, near, picture, pixel, png, RED } from "../support.ts";

/** Pillow and ImageMagick wrote the fixtures: 32x16 pixels, with these colours in the four quarters. */
const QUARTERS = [[200, 40, 40, 255], [40, 160, 60, 255], [30, 60, 190, 255], [230, 220, 90, 255]];
const fixture = (name) => Deno.readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const quartersOf = (bitmap) =>
  [[1, 1], [3, 1], [1, 3], [3, 3]].map(([x, y]) => pixel(bitmap, x * bitmap.width / 4, y * bitmap.height / 4));
const bytes = (...parts) =>
  new Uint8Array(
    Buffer.concat(parts.map((part) => typeof part === "string" ? Buffer.from(part, "latin1") : Buffer.from(part))),
  );

/** A PNG of one row, put together by hand. */
function rawPng(width, depth, colorType, row, extra = {}, height = 1) {
  const word = (n) => [n >>> 24, n >> 16 & 255, n >> 8 & 255, n & 255];
  const chunk = (type, data) => bytes(word(data.length), type, data, word(crc32(bytes(type, data))));
  const chunks = {
    IHDR: [...word(width), ...word(height), depth, colorType, 0, 0, 0],
    ...extra,
    IDAT: deflateSync(bytes([0], row)),
    IEND: [],
  };
  return bytes("\x89PNG\r\n\x1a\n", ...Object.entries(chunks).map(([type, data]) => chunk(type, data)));
}

Deno.test("every PNG colour type and depth decodes", async () => {
  const grey = (value, alpha = 255) => [value, value, value, alpha];
  const cases = [
    [rawPng(2, 1, 0, [0b10000000]), grey(255), grey(0)],
    [rawPng(2, 2, 0, [0b01100000]), grey(85), grey(170)],
    [rawPng(2, 4, 0, [0x3c], { tRNS: [0, 12] }), grey(0x33), CLEAR],
    [rawPng(2, 16, 0, [9, 9, 200, 200]), grey(9), grey(200)],
    [rawPng(2, 8, 2, [255, 0, 0, 0, 0, 255], { tRNS: [0, 0, 0, 0, 0, 255] }), RED, CLEAR],
    [rawPng(2, 4, 3, [0x10], { PLTE: [1, 2, 3, 0, 255, 0], tRNS: [77] }), GREEN, [1, 2, 3, 77]],
    [rawPng(2, 8, 4, [5, 6, 7, 8]), grey(5, 6), grey(7, 8)],
    [rawPng(1, 16, 6, [1, 1, 2, 2, 3, 3, 4, 4]), [1, 2, 3, 4]],
  ];
  for (const [file, ...pixels] of cases) assert.deepEqual([...(await decodeImage(file, "f")).data], pixels.flat());
  assert.deepEqual(quartersOf(await decodeImage(fixture("interlaced.png"), "f")), QUARTERS);
});

Deno.test("progressive, grey and CMYK JPEGs decode", async () => {
  for (const name of ["progressive.jpg", "cmyk.jpg", "ycck.jpg"]) {
    near(quartersOf(await decodeImage(fixture(name), name)), QUARTERS, 4, name);
  }
  const luma = ([r, g, b]) => Array(3).fill(0.299 * r + 0.587 * g + 0.114 * b);
  near(quartersOf(await decodeImage(fixture("grey.jpg"), "f")), QUARTERS.map(luma), 2);
});

Deno.test("each EXIF orientation is applied, in either byte order", async () => {
  const { data } = jpeg.encode(picture(32, 16, (x, y) => QUARTERS[(x >> 4) + 2 * (y >> 3)]), 100);
  const shown = { 1: "0123", 2: "1032", 3: "3210", 4: "2301", 5: "0213", 6: "2031", 7: "3120", 8: "1302" };
  for (const [orientation, order] of Object.entries(shown)) {
    const tiffs = [["MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01", [0, orientation]], [
      "II*\0\x08\0\0\0\x01\0\x12\x01\x03\0\x01\0\0\0",
      [orientation, 0],
    ]];
    for (const tiff of tiffs) {
      const bitmap = await decodeImage(
        bytes("\xff\xd8\xff\xe1\0\x22Exif\0\0", ...tiff, Array(6).fill(0), data.subarray(2)),
        "f",
      );
      assert.equal(bitmap.width, orientation < 5 ? 32 : 16);
      near(quartersOf(bitmap), [...order].map((i) => QUARTERS[i]), 3);
    }
  }
});

Deno.test("a GIF gives its first frame, in its place on the canvas", async () => {
  const file = [];
  const writer = new GifWriter(file, 3, 2, { palette: [0xff0000, 0x0000ff] });
  writer.addFrame(1, 1, 2, 1, [1, 0], { transparent: 0 });
  writer.addFrame(0, 0, 3, 2, Array(6).fill(0));
  writer.end();
  assert.deepEqual(
    await decodeImage(Uint8Array.from(file), "f"),
    picture(3, 2, (x, y) => x === 1 && y === 1 ? BLUE : CLEAR),
  );
});

Deno.test("what cannot be read is named for what it is, and the decoder goes on working", async () => {
  const good = png(20, 20, (x, y) => [x * y & 255, x, y, 255]);
  const cases = [
    [bytes("RIFF\0\0\0\0WEBPVP8 "), /WebP/],
    [bytes("8BPS\0\x01"), /PSD/],
    [bytes("version https://git-lfs.github.com/spec/v1\n"), /Git LFS pointer/],
    [bytes("<svg xmlns=''/>"), /SVG/],
    [bytes("just some notes\n"), /text file/],
    [bytes(""), /empty/],
    [good.subarray(0, good.length >> 1), /PNG is cut short/],
    [good.map((byte, i) => i > 42 && i < 60 ? 255 : byte), /PNG's data is damaged/],
    [fixture("progressive.jpg").subarray(0, 400), /JPEG's data is damaged or cut short/],
    [rawPng(20_000, 8, 6, [], {}, 5001), /20000x5001 .* 100 megapixels/],
  ];
  for (const [file, reason] of cases) {
    await assert.rejects(
      decodeImage(file, "x.png"),
      (error) => error.name === "InputError" && error.message.startsWith("x.png: ") && reason.test(error.message),
    );
    assert.deepEqual(pixel(await decodeImage(good, "f"), 3, 4), [12, 3, 4, 255]);
  }
});
