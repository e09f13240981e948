// Which files a sprite takes, and what becomes of SVG, WebP, Aseprite and animated ones.
import assert from "node:assert/strict";
import { loadScenario, pack } from "../../mod.ts";
import { globPattern } from "../../lib/pack/sources/glob.ts";
import * as ase from "../atlas/write_aseprite.ts";
import { fixture, QUARTERS, quartersOf } from "../image/support.ts";
import { BLUE, CLEAR, cut, folder, GREEN, picture, pixel, png, RED } from "../support.ts";
import { packed } from "./helpers.ts";

const DOT = png(1, 1, RED);
const svg = (width, height, body = `<rect width="${width}" height="${height}" fill="red"/>`) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}">${body}</svg>`;
const inArt = (files) => folder(Object.fromEntries(Object.entries(files).map(([name, file]) => [`art/${name}`, file])));
const frameOn = (sheet, { frame: { x, y, w, h } }) => cut(sheet, x, y, w, h);

async function packArt(dir, options) {
  const { warnings, sprites } = await pack(dir.path("art"), dir.path("out"), { atlas: true, ...options });
  const atlas = dir.json("out/art.atlas.json");
  const names = Object.keys(atlas.frames).sort();
  return { ...atlas, names, skipped: sprites[0].skipped, warnings: warnings.map(({ message }) => message) };
}

/** Three frames of 4x2, held by (1, 2): red, green and blue. */
function hero(durations = [50, 60, 70]) {
  const cels = [RED, GREEN, BLUE].map((color) => ase.cel(0, [[color, color]], { x: 1 }));
  const tags = ase.tags(["walk", 0, 2, 2], ["die", 1, 2, 0, 1]);
  const first = [ase.layer(), tags, ase.slice("feet", [0, 0, 0, 4, 2, 1, 2]), cels[0]];
  return ase.aseprite(4, 2, [first, [cels[1]], [cels[2]]], { durations });
}

Deno.test("globs are those of .gitignore, with braces, and in any letter case", () => {
  const cases = [
    ["*.svg", ["a.svg", "x/y/LOGO.SVG"], ["a.svgz", "asvg"]],
    ["ui/*.png", ["ui/a.png"], ["x/ui/a.png", "ui/x/a.png"]],
    ["/a.png", ["a.png"], ["x/a.png"]],
    ["ui/**/a?.png", ["ui/a1.png", "ui/x/y/a2.png"], ["ui/a.png"]],
    ["drafts", ["drafts", "x/drafts/a.png"], ["drafts2/a.png"]],
    ["old/", ["old/a.png", "x/old/"], ["old"]],
    ["*.{svg,we*}", ["a.svg", "a.webp"], ["a.png"]],
    ["[!_]*[0-9] (c++).png", ["a1 (c++).png"], ["_a1 (c++).png", "ab (c++).png"]],
  ];
  for (const [glob, fitting, others] of cases) {
    assert.deepEqual([...fitting, ...others].filter((path) => globPattern(glob).test(path)), fitting, glob);
  }
});

Deno.test("--include and --exclude may be repeated, add to sprite.conf's, and exclude wins", async () => {
  using dir = inArt({
    "a.png": DOT,
    "_b.png": DOT,
    "c.svg": svg(1, 1),
    "d.webp": fixture("lossy.webp"),
    "e.jfif": fixture("grey.jpg"),
    "drafts/f.svg": "not even an image",
    "ui/g.svg": svg(1, 1),
    "sprite.conf": "[sprite]\ninclude = *.jfif\nexclude = nothing, drafts\\\n  *.{x,y}\n",
  });
  const flags = ["--include=*.svg", "--include", "*.webp", "--exclude=_*"];
  const { code, err } = await dir.flipbook(["pack", "art", "out", "--atlas", "-r", ...flags]);
  assert.deepEqual([code, err], [0, ""]);
  const names = Object.keys(dir.json("out/art.atlas.json").frames).sort();
  assert.deepEqual(names, ["a.png", "c.svg", "d.webp", "e.jfif", "ui/g.svg"]);
  await assert.rejects(packArt(dir, { include: "[z-a]" }), /Cannot use "\[z-a\]" for include: expected a glob/);
  await assert.rejects(packArt(dir, { include: "'*.svg'" }), /no quotes/);
});

Deno.test("--exclude leaves a project's folder out", async () => {
  using dir = inArt({ "ui/a.png": DOT, "notes/a.txt": "" });
  const { sprites } = await pack(dir.path("art"), dir.path("out"), { project: true, exclude: "notes" });
  assert.deepEqual(sprites.map(({ name }) => name), ["ui"]);
});

Deno.test("one warning names every picture that is left out, but for those whose export is there", async () => {
  using dir = inArt({
    ...Object.fromEntries(
      ["a.svg", "b.tga", "hero.aseprite", "sky.psd", "x.xcf", "notes.txt"].map((name) => [name, ""]),
    ),
    "hero-1.png": DOT,
    "sky.png": DOT,
    "spin.png": fixture("animated.png"),
  });
  assert.deepEqual((await packArt(dir, { exclude: "*.xcf" })).warnings, [
    "left out a.svg, b.tga, and the later frames of spin.png; " +
    `add --include='*.{svg,png}', or "include = *.{svg,png}" to sprite.conf, and export the other kinds`,
  ]);
  for (let i = 0; i < 20; i++) dir.write(`art/${String(i).padStart(2, "0")}.bmp`, "");
  assert.match(
    (await packArt(dir, { exclude: ["*.svg", "spin.*"] })).warnings[0],
    /05\.bmp and 16 more; export to PNG$/,
  );
});

Deno.test("an SVG's size is its 1x size, and it is drawn afresh for each ratio", async () => {
  // Any scaling of pixels would blur these edges, which are whole at each ratio.
  const body =
    '<rect x="2" y="4" width="6" height="2" fill="red"/><rect x="4" y="4" width="2" height="2" fill="blue"/>';
  const images = { "a.svg": new TextEncoder().encode(svg(15, 9, body)) };
  for (const options of [{}, { crop: true }, { crop: true, extrude: 2 }]) {
    const { json, picture: sheet } = await packed(images, { atlas: true, ratios: [1.5, 1, 0.5], ...options });
    for (const [ratio, suffix] of [[0.5, "@0.5x"], [1, ""], [1.5, "@1.5x"]]) {
      const frame = json(`icons${suffix}.atlas.json`).frames["a.svg"];
      const { x, y, w, h } = frame.spriteSourceSize;
      assert.deepEqual(frame.sourceSize, { w: Math.ceil(15 * ratio), h: Math.ceil(9 * ratio) });
      assert.equal(w, options.crop ? 6 * ratio : frame.sourceSize.w);
      const colorAt = (u, v) => v < 4 || v >= 6 || u < 2 || u >= 8 ? CLEAR : u >= 4 && u < 6 ? BLUE : RED;
      const expected = picture(w, h, (u, v) => colorAt((x + u) / ratio, (y + v) / ratio));
      assert.deepEqual(frameOn(sheet(`icons${suffix}.png`), frame), expected);
    }
  }
  assert.match((await packed(images, { ratios: [1.5] })).text("icons.css"), /width: 15px;\s+height: 9px/);
  const vast = { "a.svg": new TextEncoder().encode(svg(6000, 6000)) };
  await assert.rejects(packed(vast, { retina: true }), /a\.svg: .*12000x12000 .* 100 megapixels/);
});

Deno.test("a very tall SVG is whole at each ratio", async () => {
  const body = '<rect width="400" height="999" fill="red"/><rect y="999" width="400" height="1" fill="blue"/>';
  const { picture: sheet } = await packed({ "a.svg": new TextEncoder().encode(svg(400, 1000, body)) }, {
    ratios: [3, 2],
  });
  for (const ratio of [2, 3]) {
    const drawn = sheet(`icons@${ratio}x.png`);
    assert.deepEqual([pixel(drawn, 0, 999 * ratio - 1), pixel(drawn, 0, 999 * ratio)], [RED, BLUE]);
  }
});

Deno.test("what an SVG has that is not drawn is a warning, and every malformed one is named", async () => {
  using dir = inArt({ "a.svg": svg(9, 9, "<text>A</text>") });
  assert.deepEqual((await packArt(dir, { include: "*.svg" })).warnings, [
    "its text is not drawn; turn it into outlines",
  ]);
  const { warnings } = await packed({ "a.svg": dir.bytes("art/a.svg") });
  assert.deepEqual(warnings.map(({ file }) => file), ["a.svg"]);
  for (const name of ["b", "c"]) dir.write(`art/${name}.svg`, svg(9, 9, "<g>"));
  await assert.rejects(packArt(dir, { include: "*.svg" }), /b\.svg: .*cannot be drawn.*\n.*c\.svg: /);
});

Deno.test("an .aseprite file gives frames, animations, durations and pivots", async () => {
  using dir = inArt({ "hero.aseprite": hero() });
  const options = { include: "*.aseprite", crop: true, css: true, json: true, pivot: [0, 0] };
  const { names, frames, animations, meta } = await packArt(dir, options);
  assert.deepEqual(names, ["hero/0", "hero/1", "hero/2"]);
  assert.deepEqual(animations, { "hero": names, "hero/walk": [...names, "hero/1"], "hero/die": names.slice(1) });
  assert.deepEqual([meta.once, meta.durations["hero/walk"]], [["hero/die"], [50, 60, 70, 60]]);
  [RED, GREEN, BLUE].forEach((color, i) => {
    const frame = frames[names[i]];
    assert.deepEqual([frame.duration, frame.pivot, frame.spriteSourceSize.x], [50 + 10 * i, { x: 0.25, y: 1 }, 1]);
    assert.deepEqual(frameOn(dir.picture("out/art.png"), frame), picture(2, 1, color));
  });
  assert.match(dir.text("out/art.css"), /\.sprite-art-hero-2 \{/);
  assert.deepEqual(dir.json("out/art.json").frames.map(({ filename }) => filename).sort(), names);

  assert((await packArt(dir, options)).skipped);
  dir.write("art/hero.aseprite", hero([50, 60, 99]));
  assert.equal((await packArt(dir, options)).frames["hero/2"].duration, 99);
  dir.write("art/sprite.conf", "[hero.aseprite]\npivot = 1, 1");
  assert.deepEqual((await packArt(dir, options)).frames["hero/0"].pivot, { x: 1, y: 1 });
});

Deno.test("a WebP whose length looks like Aseprite's mark is still a WebP", async () => {
  const file = new Uint8Array(0xa5e0 + 8);
  file.set(fixture("lossless.webp"));
  file.set([0xe0, 0xa5], 4);
  assert.deepEqual(quartersOf((await packed({ "a.webp": file })).picture("icons.png")), QUARTERS);
});

Deno.test("an animated image that --include names gives all of its frames", async () => {
  using dir = inArt({ "spin.webp": fixture("animated.webp"), "still.webp": fixture("lossless.webp") });
  const { names, frames, animations, warnings } = await packArt(dir, { include: "*.webp" });
  assert.deepEqual([names, warnings], [["spin/0", "spin/1", "spin/2", "still.webp"], []]);
  assert.deepEqual(animations.spin.map((name) => frames[name].duration), [40, 250, 70]);
  assert.deepEqual(quartersOf(frameOn(dir.picture("out/art.png"), frames["spin/1"])), QUARTERS.with(3, QUARTERS[0]));
});

Deno.test("a scenario shows the same from a folder of such files as from its packed sheets", async () => {
  using dir = inArt({
    "hero.aseprite": hero(),
    "logo.svg": svg(5, 3),
    "tile.webp": fixture("lossless.webp"),
    "sprite.conf": "[sprite]\ninclude = *.svg, *.webp, *.aseprite\ncrop = true",
  });
  await packArt(dir, { webp: true, multiatlas: true, cachebuster: true, maxSize: "32x16" });
  assert(!dir.json("out/art.atlas.json").frames["hero/1"], "the animation is listed on a page without its frames");
  const actors = [
    { id: "a", animation: "art/hero/die" },
    { id: "b", sprite: "art/logo", x: 8 },
    { id: "c", sprite: "art/tile", x: 16 },
    { id: "d", animation: "art/*", y: 20 },
  ];
  for (const art of ["art", "out/art.atlas.json", "out/art.multiatlas.json"]) {
    dir.write("s.json", { stage: { width: 48, height: 16 }, fps: 100, duration: 300, atlases: { art }, actors });
    const scenario = await loadScenario(dir.path("s.json"));
    const shown = [5, 6, 30].map((frame) => scenario.frame(frame).actors[0].sprite);
    assert.deepEqual(shown, ["art/hero/1", "art/hero/2", "art/hero/2"], art);
    assert.equal(scenario.frame(0).actors[3].sprite, "art/logo.svg");
    const frame = scenario.render(0);
    assert.deepEqual([pixel(frame, 12, 2), pixel(frame, 13, 2), pixel(frame, 47, 15)], [RED, CLEAR, QUARTERS[3]]);
  }
});

Deno.test("one warning names the subfolders of images that want --recursive", async () => {
  using dir = inArt({ "a.png": DOT, "ui/b.png": DOT, "deep/er/c.png": DOT, "notes/a.txt": "", "old/d.png": DOT });
  assert.deepEqual((await packArt(dir, { exclude: "old" })).warnings, [
    "left out the images in deep/, ui/; add --recursive to take them, or --exclude to say no more of them",
  ]);
  assert.deepEqual((await packArt(dir, { recursive: true })).warnings, []);
  const intoItself = () => pack(dir.path("art/ui"), dir.path("art/ui/out"));
  assert.deepEqual([(await intoItself()).warnings, (await intoItself()).warnings], [[], []]);
});
