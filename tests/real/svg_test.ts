// Debian's tango-icon-theme: drawings from Inkscape, with gradients, blurs and clips.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { basename } from "node:path";
import { pack } from "../../mod.ts";
import { cut, folder, readPng } from "../support.ts";
import { browse } from "./browser.ts";

const ICONS = readdirSync("/usr/share/icons/Tango/scalable", { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile() && entry.name.endsWith(".svg")).map(({ parentPath, name }) =>
    `${parentPath}/${name}`
  );

/** The mean difference of two pictures, in levels of 255, with colours counting for as much as they show. */
function distance({ data: a }, { data: b }) {
  const shown = (data, i) => i % 4 === 3 ? data[i] : data[i] * data[i | 3] / 255;
  return a.reduce((sum, _, i) => sum + Math.abs(shown(a, i) - shown(b, i)), 0) / a.length;
}

/** In the page: each icon as a PNG, at its own size times the ratio. */
function drawAll({ names, ratio }) {
  return Promise.all(names.map(async (name) => {
    const image = Object.assign(new Image(), { src: `icons/${name}` });
    await image.decode();
    const [width, height] = [image.naturalWidth * ratio, image.naturalHeight * ratio];
    const canvas = Object.assign(document.createElement("canvas"), { width, height });
    canvas.getContext("2d", { willReadFrequently: true }).drawImage(image, 0, 0, width, height);
    return canvas.toDataURL().split(",")[1];
  }));
}

Deno.test("200 real SVG icons pack, and look as they do in Chromium, at 1x and at 2x", async () => {
  const files = ICONS.map((path) => [`icons/${basename(path)}`, Deno.readFileSync(path)]);
  using dir = folder({ ...Object.fromEntries(files), "index.html": "<!doctype html>" });
  const { warnings } = await pack(dir.path("icons"), dir.path("out"), { atlas: true, retina: true, include: "*.svg" });
  // A few have live text, which gets a warning and is not drawn.
  const names = dir.list("icons").filter((name) => !warnings.some(({ file }) => basename(file) === name));
  assert(names.length >= 200, `${names.length} icons`);
  await using browser = await browse(dir.root);
  const tab = await browser.open("index.html");
  for (const [ratio, stem] of [[1, "out/icons"], [2, "out/icons@2x"]]) {
    const [sheet, { frames }] = [dir.picture(`${stem}.png`), dir.json(`${stem}.atlas.json`)];
    const distances = (await tab.evaluate(drawAll, { names, ratio })).map((base64, i) => {
      const [expected, { x, y, w, h }] = [readPng(Uint8Array.fromBase64(base64)), frames[names[i]].frame];
      assert.deepEqual([w, h], [expected.width, expected.height], names[i]);
      return [names[i], distance(cut(sheet, x, y, w, h), expected)];
    });
    // The two smooth edges and blur in their own ways.
    assert.deepEqual(distances.filter(([, levels]) => levels > 3), []);
  }
});
