import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { createDeflate, deflateSync } from "node:zlib";
import jpeg from "jpeg-js";
import pngjs from "pngjs";
import { GifWriter } from "omggif";
import { decodeImage } from "../../lib/image/decode_image.ts";
import { clearHidden } from "../../lib/image/bitmap.ts";
import { readPng } from "../../lib/image/read_png.ts";
import { BLUE, CLEAR, GREEN, near, pattern, picture, pixel, png, RED, seeded } from "../support.ts";
import { bytes, fixture, QUARTERS, quartersOf, rawPng } from "./support.ts";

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
  for (const decode of [(file) => decodeImage(file, "f"), (file) => clearHidden(readPng(file))]) {
    for (const [file, ...pixels] of cases) assert.deepEqual([...(await decode(file)).data], pixels.flat());
    assert.deepEqual(quartersOf(await decode(fixture("interlaced.png"))), QUARTERS);
  }
});

Deno.test("our own PNG decoder undoes each filter", () => {
  const source = picture(19, 11, pattern(3));
  for (const filterType of [0, 1, 2, 3, 4]) {
    assert.deepEqual(readPng(pngjs.PNG.sync.write({ ...source }, { filterType })), source);
  }
});

Deno.test("a large PNG of noise decodes as in pngjs, for each filter and each size of pixel", async () => {
  const [random, width, height] = [seeded(7), 401, 250];
  for (const [colorType, bitDepth] of [[0, 8], [4, 8], [2, 8], [6, 8], [2, 16], [6, 16]]) {
    const stride = 1 + width * { 0: 1, 2: 3, 4: 2, 6: 4 }[colorType] * bitDepth / 8;
    const rows = Uint8Array.from({ length: stride * height }, (_, i) => random() * (i % stride ? 256 : 5));
    const file = rawPng(width, bitDepth, colorType, [], { IDAT: deflateSync(rows) }, height);
    const { data } = pngjs.PNG.sync.read(Buffer.from(file), { skipRescale: true });
    const expected = clearHidden({ width, height, data: Uint8Array.from(data, (value) => value >> bitDepth - 8) });
    for (const decoded of [await decodeImage(file, "f"), clearHidden(readPng(file))]) {
      assert(Buffer.from(decoded.data).equals(expected.data), `type ${colorType}, ${bitDepth} bits`);
    }
  }
});

Deno.test("a PNG has the leniency that browsers give it", async () => {
  const stream = deflateSync(bytes([0], RED));
  const extras = [
    { IDAT: deflateSync(bytes([0], RED, [0], BLUE)) },
    { IDAT: bytes(stream, "surplus") },
    { IDAT: stream.subarray(0, -4) },
    { tRNS: [0, 255, 0, 0, 0, 0] },
  ];
  for (const extra of extras) assert.deepEqual([...(await decodeImage(rawPng(1, 8, 6, RED, extra), "f")).data], RED);
  assert.deepEqual([...(await decodeImage(rawPng(1, 8, 2, [255, 0, 0], { tRNS: [0] }), "f")).data], RED);
});

Deno.test("a PNG over 100 megapixels decodes where it is allowed", async () => {
  const [width, height] = [16_384, 6_200];
  const rows = createDeflate({ level: 1 });
  for (let y = 0; y < height; y++) rows.write(new Uint8Array(1 + width / 8).fill(y % 2 * 255, 1));
  const IDAT = bytes(...await Array.fromAsync(rows.end()));
  const sheet = await decodeImage(rawPng(width, 1, 0, [], { IDAT }, height), "f", 5e8);
  assert.deepEqual([pixel(sheet, 0, 0), pixel(sheet, width - 1, height - 1)], [[0, 0, 0, 255], [255, 255, 255, 255]]);
});

Deno.test("a PNG's EXIF orientation is applied", async () => {
  const eXIf = bytes("MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x08\0\0");
  assert.deepEqual(
    await decodeImage(rawPng(2, 8, 6, [...RED, ...BLUE], { eXIf }), "f"),
    picture(1, 2, (_, y) => y ? RED : BLUE),
  );
});

Deno.test("a JPEG's colour space is told by JFIF, then by Adobe's segment, then by its channels' names", async () => {
  const [r, g, b] = QUARTERS[0];
  const luma = 0.299 * r + 0.587 * g + 0.114 * b;
  const asStored = [luma, 128 + (b - luma) / 1.772, 128 + (r - luma) / 1.402, 255];
  const file = jpeg.encode(picture(8, 8, QUARTERS[0]), 100).data;
  const [jfif, numbered] = [file.subarray(2, 20), file.subarray(20)];
  const [frame, scan] = [0xc0, 0xda].map((marker) => numbered.indexOf(Uint8Array.of(0xff, marker)));
  const named = new Uint8Array(numbered);
  [..."RGB"].forEach((name, i) => named[frame + 10 + 3 * i] = named[scan + 5 + 2 * i] = name.charCodeAt(0));
  const adobe = (transform) => bytes("\xff\xee\0\x0eAdobe\0d\0\0\0\0", [transform]);
  const cases = [
    [[numbered], QUARTERS[0]],
    [[named], asStored],
    [[jfif, named], QUARTERS[0]],
    [[jfif, adobe(0), numbered], QUARTERS[0]],
    [[adobe(0), numbered], asStored],
    [[adobe(1), named], QUARTERS[0]],
  ];
  for (const [parts, color] of cases) near(pixel(await decodeImage(bytes("\xff\xd8", ...parts), "f"), 4, 4), color, 2);
});

Deno.test("a JPEG of four channels is CMYK without Adobe's segment too", async () => {
  const file = bytes(fixture("cmyk.jpg"));
  file[Buffer.from(file).indexOf("Adobe")] = 0;
  near(quartersOf(await decodeImage(file, "f")), QUARTERS, 4);
});

Deno.test("lossless and lossy WebPs decode, with their alpha", async () => {
  assert.deepEqual(quartersOf(await decodeImage(fixture("lossless.webp"), "f")), QUARTERS);
  assert.deepEqual(quartersOf(await decodeImage(fixture("animated.webp"), "f")), QUARTERS);
  near(quartersOf(await decodeImage(fixture("lossy.webp"), "f")), QUARTERS, 5);
  near(quartersOf(await decodeImage(fixture("lossy-alpha.webp"), "f")), QUARTERS.with(3, CLEAR), 5);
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
    [bytes("RIFF\0\0\0\0WEBPVP8 "), /WebP's header is damaged/],
    [fixture("lossless.webp").subarray(0, 40), /WebP is cut short/],
    [fixture("lossless.webp").fill(255, 26), /WebP's data is damaged/],
    [bytes("RIFF\x12\0\0\0WEBPVP8L\x05\0\0\0/\xff\xff\xff\x0f\0"), /16384x16384 .* 100 megapixels/],
    [bytes(good.subarray(0, 8), "\0\0\0\x04CgBI", good.subarray(8)), /Apple's devices \(CgBI\)/],
    [bytes("\xff\xd8\xff\xc9\0\x0b\x08\0\x08\0\x08\x01\x01\x11\0"), /JPEG with arithmetic coding/],
    [bytes("\xff\xd8\xff\xc1\0\x0b\x0c\0\x08\0\x08\x01\x01\x11\0"), /JPEG of 12 bits/],
    [rawPng(1, 8, 6, RED, {}, 2), /PNG's data is damaged or cut short/],
    [rawPng(1, 8, 6, RED, { IDAT: deflateSync(new Uint8Array(20e6)) }), /PNG's data is damaged/],
    [bytes("8BPS\0\x01"), /PSD/],
    [bytes("version https://git-lfs.github.com/spec/v1\n"), /Git LFS pointer/],
    [bytes("<svg xmlns=''/>"), /SVG has no size/],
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
