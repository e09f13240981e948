// The ways to write a sheet: --optimize, --webp and --transparent.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { pack } from "../../mod.ts";
import { decodeImage } from "../../lib/image/decode_image.ts";
import { BLUE, CLEAR, colorsOf, folder, GREEN, pattern, picture, pixel, png, RED } from "../support.ts";
import { packed } from "./helpers.ts";

const same = (a, b) => a.width === b.width && Buffer.from(a.data).equals(b.data);
const shaded = (x, y) => [x * x >> 6 & 255, (x + y) >> 1 & 255, x * y >> 7 & 255, y < 20 ? 0 : 255 - (x >> 3)];

/** Each with the colour type that holds it in the fewest bytes: RGBA, RGB or indexed. */
const KINDS = [
  [picture(800, 500, shaded), 6],
  [picture(200, 100, (x, y) => shaded(x, y).with(3, 255)), 2],
  [picture(200, 100, (x, y) => [RED, CLEAR, [0, 9, 9, 90]][(x * y >> 3) % 3]), 3],
];

Deno.test("--optimize gives the same pixels in fewer bytes, on any number of threads", async () => {
  for (const [image, colorType] of KINDS) {
    const [plain, one, two] = [
      await packed({ "a.png": image }),
      await packed({ "a.png": image }, { optimize: true, jobs: 1 }),
      await packed({ "a.png": image }, { optimize: true, jobs: 2 }),
    ];
    const file = one.files.get("icons.png");
    assert(same(one.picture("icons.png"), plain.picture("icons.png")));
    assert(file.length < plain.files.get("icons.png").length);
    assert.deepEqual([file[25], Buffer.from(file).equals(two.files.get("icons.png"))], [colorType, true]);
  }
});

Deno.test("--webp gives the PNG's pixels, at each ratio and on each page, and the formats name it", async () => {
  const images = { "a.png": picture(40, 40, pattern(1, 3)), "b.png": picture(30, 36, shaded) };
  for (const options of [{}, { png8: true }, { optimize: true, transparent: "bleed" }]) {
    const all = { css: true, atlas: true, retina: true, maxSize: 40, ...options };
    const [plain, webp] = [await packed(images, all), await packed(images, { ...all, webp: true })];
    for (const stem of ["icons", "icons@2x", "icons-1", "icons-1@2x"]) {
      const expected = await decodeImage(plain.files.get(`${stem}.png`), stem);
      assert(same(await decodeImage(webp.files.get(`${stem}.webp`), stem), expected), stem);
      assert.equal(webp.json(`${stem}.atlas.json`).meta.image, `${stem}.webp`);
    }
    assert(!webp.names.some((name) => name.endsWith(".png")) && webp.text("icons.css").includes("icons@2x.webp"));
  }
  await assert.rejects(packed({ "a.png": picture(16_384, 1, RED) }, { webp: true }), /16,383 px a side; --max-size/);
});

Deno.test("a WebP sheet is known again: unchanged, cut short, surplus, or among the sources", async () => {
  using dir = folder({ "art/a.png": png(8, 8, RED), "art/b.png": png(8, 8, BLUE) });
  const again = async (options) => {
    const { sprites: [{ skipped, sheets }], warnings } = await pack(dir.path("art"), dir.path("art"), {
      webp: true,
      maxSize: 8,
      ...options,
    });
    assert.deepEqual([warnings, sheets[0].bytes], [[], dir.bytes("art/art.webp").length]);
    return skipped;
  };
  assert.deepEqual([await again(), await again(), await again({ include: "*.webp" })], [false, true, true]);
  dir.write("art/art-1.webp", dir.bytes("art/art-1.webp").subarray(0, 60));
  assert.equal(await again({ exclude: "*.webp" }), false);
  await again({ maxSize: 16 });
  assert.deepEqual(dir.list("art"), ["a.png", "art.css", "art.webp", "b.png"]);
});

Deno.test("the slow ways report their progress, from none done to all", async () => {
  using dir = folder({ "art/a.png": png(8, 8, RED) });
  for (const options of [{ webp: true }, { optimize: true }]) {
    const steps = [];
    const onProgress = ({ stage, done, total }) => stage === "compressing" && steps.push(done / total);
    await pack(dir.path("art"), dir.path("out"), { ...options, onProgress });
    assert.deepEqual([steps[0], steps.at(-1)], [0, 1]);
  }
});

const hidden = (color) => color.with(3, 0);

Deno.test("--transparent=keep leaves hidden colours, which are otherwise cleared", async () => {
  const row = (x) => x ? hidden(GREEN) : RED;
  for (const image of [png(2, 1, row), picture(2, 1, row)]) {
    for (const [transparent, color] of [[undefined, CLEAR], ["keep", hidden(GREEN)]]) {
      const { picture: sheet } = await packed({ "a.png": image }, { transparent, optimize: image.width > 0 });
      assert.deepEqual([...sheet("icons.png").data], [...RED, ...color]);
    }
  }
  await assert.rejects(packed({ "a.png": png(2, 1, row) }, { png8: true, transparent: "keep" }), /--png8 has one/);
});

Deno.test("--transparent=bleed spreads colours four pixels, into the margin too, and shows nothing new", async () => {
  const image = picture(3, 1, (x) => [RED, hidden(GREEN), [0, 0, 255, 85]][x]);
  const sheet = (await packed({ "a.png": image }, { transparent: "bleed", margin: 6 })).picture("icons.png");
  // Between the two, each counts for as much as it shows: three to one.
  const middle = [RED, [191, 0, 64, 0], [0, 0, 255, 85]];
  const row = [CLEAR, CLEAR, ...Array(4).fill(hidden(RED)), ...middle];
  assert.deepEqual(row.map((_, x) => pixel(sheet, x, 6)), row);
  assert.deepEqual([pixel(sheet, 2, 2), pixel(sheet, 12, 10), pixel(sheet, 7, 1)], [hidden(RED), hidden(BLUE), CLEAR]);
  assert.equal(colorsOf(sheet).filter((color) => !color.endsWith(",0")).length, 2);
});

Deno.test("colours bleed across the cuts between slabs", async () => {
  // A sheet this wide is cut every 25 rows or so, and each cut falls within reach of a bar.
  const bars = Object.fromEntries(Array.from({ length: 12 }, (_, i) => [`${i}.png`, picture(20_000, 1, GREEN)]));
  const options = { transparent: "bleed", margin: [4, 0], algorithm: "vertical" };
  const sheet = (await packed(bars, options)).picture("icons.png");
  for (let y = 0; y < sheet.height; y++) assert.deepEqual(pixel(sheet, 77, y), y % 9 === 4 ? GREEN : hidden(GREEN));
});
