// Sprites that are large enough to be made in several slabs, from files that are read a second time.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { existsSync } from "node:fs";
import { pack, packImages } from "../../mod.ts";
import { packFolders } from "../../lib/pack/pack_folders.ts";
import { DEFAULTS } from "../../lib/pack/settings/layer.ts";
import { CLEAR, cut, folder, picture, pixel, png, seeded } from "../support.ts";

/** Noise, so that the files are large. Some pixels have a colour that cannot be seen. */
function noise(width, height, seed) {
  const random = seeded(seed);
  return picture(width, height, () => [random() * 256, random() * 256, seed, random() < 0.1 ? 0 : 255]);
}

const SIZES = [[90, 1500], [700, 420], ...Array.from({ length: 14 }, (_, i) => [400 - 9 * i, 200 + 13 * i])];
const PICTURES = new Map(SIZES.map(([width, height], i) => [`${i}.png`, noise(width, height, i)]));
const FILES = Object.fromEntries(
  [...PICTURES].map(([name, each]) => [`art/${name}`, png(each.width, each.height, (x, y) => pixel(each, x, y))]),
);

const visible = (source, at = (x, y) => [x, y]) => (x, y) => {
  const color = pixel(source, ...at(x, y));
  return color[3] ? color : CLEAR;
};

Deno.test("every image is whole on the sheet, wherever the cuts fall", async () => {
  using dir = folder(FILES);
  const turned = new Set();
  for (
    const options of [{}, { extrude: 2 }, { algorithm: "horizontal" }, {
      algorithm: "maxrects",
      rotate: true,
      extrude: 1,
    }]
  ) {
    await pack(dir.path("art"), dir.path("out"), { atlas: true, ...options });
    const sheet = dir.picture("out/art.png");
    for (const [name, { frame: { x, y, w, h }, rotated }] of Object.entries(dir.json("out/art.atlas.json").frames)) {
      const source = PICTURES.get(name);
      const expected = rotated
        ? picture(h, w, visible(source, (u, v) => [v, h - 1 - u]))
        : picture(w, h, visible(source));
      assert(Buffer.from(cut(sheet, x, y, expected.width, expected.height).data).equals(expected.data), name);
      turned.add(rotated);
    }
  }
  assert.equal(turned.size, 2);
});

Deno.test("a change to the last of many large files is noticed", async () => {
  using dir = folder(FILES);
  const skipped = async () => (await pack(dir.path("art"), dir.path("out"))).sprites[0].skipped;
  assert.deepEqual([await skipped(), await skipped()], [false, true]);
  dir.write("art/9.png", FILES["art/8.png"]);
  assert.deepEqual([await skipped(), await skipped()], [false, true]);
});

Deno.test("a file that changes while it is being packed is refused, and nothing is written", async () => {
  using dir = folder(FILES);
  // The same length, so only the sum tells.
  const edited = FILES["art/9.png"].slice();
  edited[edited.length >> 1] ^= 1;
  const settings = { ...DEFAULTS, source: dir.path("art"), output: dir.path("out") };
  const packing = packFolders(settings, { warn: assert.fail, onSprite: () => dir.write("art/9.png", edited) });
  await assert.rejects(packing, { name: "InputError", message: /9\.png: .* has changed since packing began/ });
  assert(!existsSync(dir.path("out")));
});

Deno.test("each image whose pixels are damaged is named, not only the first that is painted", async () => {
  using dir = folder(FILES);
  for (const name of ["art/0.png", "art/5.png", "art/9.png"]) dir.write(name, FILES[name].slice().fill(255, 41, 200));
  await assert.rejects(pack(dir.path("art"), dir.path("out")), ({ problems }) => {
    assert.deepEqual(problems.map(({ file }) => file.slice(-5)), ["0.png", "5.png", "9.png"]);
    return true;
  });
});

Deno.test("a damaged image spoils no other call that is decoding at the time", async () => {
  const small = png(20, 20, (x, y) => pixel(PICTURES.get("1.png"), x, y));
  const good = Object.fromEntries(Array.from({ length: 40 }, (_, i) => [`${i}.png`, small]));
  for (let at = 41; at < 141; at += 4) {
    const bad = () => packImages({ "bad.png": small.slice().fill(at, at, at + 60) });
    const results = await Promise.allSettled([bad(), packImages(good), bad()]);
    assert.equal(results[1].reason, undefined);
  }
});
