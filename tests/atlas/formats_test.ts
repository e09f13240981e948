import assert from "node:assert/strict";
import { pack } from "../../mod.ts";
import { BLUE, CLEAR, folder, GREEN, pattern, picture, pixel, png, RED } from "../support.ts";
import { atlasOf, plain, played, withAtlas } from "./helpers.ts";
import { plist, SAMPLES, SHEET, SPRITE } from "./samples.ts";

const STRIP = png(3, 1, (x) => [RED, GREEN, BLUE][x]);
const sparrow = (...frames) =>
  `<TextureAtlas imagePath="a.png">\n${frames.map((keys) => `<SubTexture ${keys}/>\n`).join("")}</TextureAtlas>`;
const dot = (x) => `{"frame":{"x":${x},"y":0,"w":1,"h":1}}`;

for (const [name, text] of Object.entries(SAMPLES)) {
  Deno.test(`${name} is read, trimmed and turned`, async () => {
    const atlas = await atlasOf(name, { [name]: text, "feuille é.png": SHEET });
    assert(atlas.frames.includes("é") && atlas.frames.includes("turned"));
    for (const frame of atlas.frames) assert.deepEqual(plain(atlas.sprite(frame)), SPRITE, frame);
  });
}

Deno.test("the plist that --cocos2d writes reads back as its sources", async () => {
  const sources = [[9, 20, pattern(1, 2)], [20, 7, pattern(2, 1)], [4, 21, pattern(3)]];
  using dir = folder(Object.fromEntries(sources.map((source, i) => [`art/${i}.png`, png(...source)])));
  await pack(dir.path("art"), dir.path("out"), { cocos2d: true, crop: true });
  const atlas = await atlasOf(dir.path("out/art.plist"), {});
  sources.forEach((source, i) => assert.deepEqual(plain(atlas.sprite(`${i}.png`)), picture(...source)));
});

Deno.test("libGDX's regions of one name play in the order of their indexes", async () => {
  const regions = [10, 2, 3].map((index, x) => `run\nbounds:${x},0,1,1\nindex:${index}\n`).join("");
  const { shown } = await played("a.atlas", { "a.atlas": `a.png\nsize:3,1\n${regions}`, "a.png": STRIP }, "run");
  assert.deepEqual(shown, ["run_2", "run_3", "run_10", "run_2"]);
});

Deno.test("a premultiplied page has its colours back", async () => {
  const files = {
    "a.png": png(1, 1, [51, 20, 0, 51]),
    "a.atlas": "a.png\npma: true\np\nbounds: 0, 0, 1, 1",
    "a.plist": plist({ p: { frame: "{{0,0},{1,1}}" } }, "<key>premultiplyAlpha</key><true/>"),
  };
  for (const name of ["a.atlas", "a.plist"]) {
    assert.deepEqual(pixel((await atlasOf(name, files)).sprite("p"), 0, 0), [255, 100, 0, 51]);
  }
});

Deno.test("Sparrow's pivots hold for a series, and cocos2d's anchors count from the bottom", async () => {
  const files = {
    "a.png": png(4, 4, (x, y) => x + y ? RED : BLUE),
    "a.xml": sparrow(
      'name="p0000" x="0" y="0" width="4" height="4" pivotX="1" pivotY="3"',
      'name="p0001" x="0" y="0" width="4" height="4"',
    ),
    "a.plist": plist({ p0001: { textureRect: "{{0,0},{4,4}}", anchor: "{0.25,0.25}" } }, ""),
  };
  for (const name of ["a.xml", "a.plist"]) {
    const scenario = await withAtlas(name, files, [{ id: "a", sprite: "art/p0001", anchor: "pivot", x: 10, y: 10 }]);
    assert.deepEqual(pixel(scenario.render(0), 9, 7), BLUE);
  }
});

Deno.test("a frame that overhangs its sprite is cut to it, and an empty one shows nothing", async () => {
  const xml = sparrow(
    'name="p" x="0" y="0" width="3" height="1" frameX="1" frameY="0" frameWidth="3" frameHeight="1"',
    'name="none" x="0" y="0" width="0" height="0" frameWidth="1" frameHeight="1"',
  );
  const atlas = await atlasOf("a.xml", { "a.xml": xml, "a.png": STRIP });
  assert.deepEqual(plain(atlas.sprite("p")), picture(3, 1, (x) => [GREEN, BLUE, CLEAR][x]));
  assert.deepEqual(plain(atlas.sprite("none")), picture(1, 1, CLEAR));
});

Deno.test("a polygon-packed frame shows none of its neighbours, turned or not", async () => {
  // An L of four triangles, with a neighbour in its corner.
  const verticesUV = [[1, 0], [3, 0], [3, 2], [7, 2], [7, 4], [1, 4]];
  const triangles = [[0, 1, 2], [0, 2, 5], [2, 3, 4], [2, 4, 5]];
  const frames = {
    p: { frame: { x: 1, y: 0, w: 6, h: 4 }, verticesUV, triangles },
    turned: { frame: { x: 1, y: 0, w: 4, h: 6 }, rotated: true, verticesUV, triangles },
  };
  const mesh = { verticesUV: verticesUV.flat().join(" "), triangles: triangles.flat().join(" ") };
  const files = {
    "a.png": png(7, 4, (x, y) => x < 3 || y >= 2 ? RED : BLUE),
    "a.json": { frames },
    "multi.json": { textures: [{ image: "a.png", frames }] },
    "a.plist": plist({
      p: { textureRect: "{{1,0},{6,4}}", ...mesh },
      turned: { textureRect: "{{1,0},{4,6}}", textureRotated: true, ...mesh },
    }, ""),
  };
  for (const name of ["a.json", "multi.json", "a.plist"]) {
    const atlas = await atlasOf(name, files);
    assert.deepEqual(plain(atlas.sprite("p")), picture(6, 4, (x, y) => x < 2 || y >= 2 ? RED : CLEAR));
    assert.deepEqual(plain(atlas.sprite("turned")), picture(4, 6, (x, y) => x >= 2 || y >= 4 ? RED : CLEAR));
  }
});

Deno.test("of a repeated key the last value counts, and only a repeated frame is worth a warning", async () => {
  const read = async (text) => {
    const scenario = await withAtlas("a.json", { "a.json": text, "strip.png": STRIP });
    return [pixel(scenario.atlases.get("art").sprite("p"), 0, 0), scenario.warnings.map(({ message }) => message)];
  };
  assert.deepEqual(await read(`{"frames":{"p":${dot(0)}},"meta":{"app":1,"app":2,"image":"x","image":"strip.png"}}`), [
    RED,
    [],
  ]);
  assert.deepEqual(
    await read(`{"frames":{"p":${dot(0)},"p":${dot(1)}},"animations":null,"meta":{"image":"strip.png"}}`),
    [
      GREEN,
      ['Two frames are named "p"; the last one is used'],
    ],
  );
});

Deno.test("in a list, the first frame of a name keeps it, and one that differs is kept too", async () => {
  const xml = sparrow(...[0, 0, 2].map((x) => `name="p" x="${x}" y="0" width="1" height="1"`));
  const { atlases, warnings } = await withAtlas("a.xml", { "a.xml": xml, "a.png": STRIP });
  const atlas = atlases.get("art");
  assert.deepEqual(atlas.frames.map((name) => [name, pixel(atlas.sprite(name), 0, 0)]), [["p", RED], ["p#2", BLUE]]);
  assert.deepEqual(warnings.map(({ line, message }) => [line, message]), [[
    4,
    'Two frames are named "p"; this one is "p#2"',
  ]]);
});

Deno.test("an image that is not where a file says is looked for under the file's own name", async () => {
  const files = {
    "new.json": `{"frames":{"p":${dot(1)}},"meta":{"image":"old.png"}}`,
    "new.xml": sparrow('name="p" x="1" y="0" width="1" height="1"'),
    "new.atlas.txt": "C:\\art\\old.png\nsize:3,1\np\nbounds:1,0,1,1",
  };
  for (const name of Object.keys(files)) {
    assert.deepEqual(pixel((await atlasOf(name, { ...files, "new.png": STRIP })).sprite("p"), 0, 0), GREEN);
  }
  assert.deepEqual(
    pixel((await atlasOf("new.json", { ...files, "new.png": STRIP, "old.png": png(2, 1, BLUE) })).sprite("p"), 0, 0),
    BLUE,
  );
  await assert.rejects(atlasOf("new.json", files), /old\.png": no such file/);
});

Deno.test("a copy of an atlas that still names the first one's image gets a warning", async () => {
  const xml = sparrow('name="p" x="0" y="0" width="1" height="1"');
  const files = { "a.xml": xml, "a.png": STRIP, "blue.xml": xml, "blue.png": png(1, 1, BLUE) };
  const warningsOf = async (name, all) => (await withAtlas(name, all)).warnings.map(({ message }) => message);
  assert.deepEqual(await warningsOf("blue.xml", files), [
    'This atlas names the image "a.png", so that is drawn, and not "blue.png"',
  ]);
  assert.deepEqual(await warningsOf("a.xml", files), []);
  assert.deepEqual(await warningsOf("blue.xml", { "a.png": STRIP, "blue.xml": xml, "blue.png": STRIP }), []);
});

Deno.test("Aseprite's inner padding is no part of a sprite, trimmed or not", async () => {
  const frameOf = (spriteSourceSize, sourceSize, trimmed) => (
    { frame: { x: 0, y: 0, w: 7, h: 5 }, spriteSourceSize, sourceSize, trimmed, duration: 100 }
  );
  const frames = {
    whole: frameOf({ x: 0, y: 0, w: 3, h: 1 }, { w: 3, h: 1 }, false),
    cut: frameOf({ x: 1, y: 1, w: 3, h: 1 }, { w: 4, h: 2 }, true),
  };
  const atlas = await atlasOf("a.json", {
    "a.json": { frames, meta: { app: "https://www.aseprite.org/" } },
    "a.png": png(7, 5, (x, y) => y === 2 && [RED, GREEN, BLUE][x - 2] || CLEAR),
  });
  assert.deepEqual(plain(atlas.sprite("whole")), picture(3, 1, (x) => [RED, GREEN, BLUE][x]));
  assert.deepEqual(plain(atlas.sprite("cut")), picture(4, 2, (x, y) => y && [RED, GREEN, BLUE][x - 1] || CLEAR));
});

Deno.test("Animate's symbols stay apart when their names end in digits, and Flixel's flips get a warning", async () => {
  const names = ["hit0001", "hit0000", "hit20000", "hit20001", "Symbol 10000", "Symbol 20000"];
  const frames = names.map((name) => `name="${name}" x="0" y="0" width="1" height="1"`);
  const files = { "a.xml": sparrow(...frames), "a.png": STRIP };
  const expected = {
    "hit": ["hit0000", "hit0001", "hit0000"],
    "hit2": ["hit20000", "hit20001", "hit20000"],
    "Symbol 2": ["Symbol 20000", "Symbol 20000", "Symbol 20000"],
  };
  for (const [symbol, shown] of Object.entries(expected)) {
    assert.deepEqual(await played("a.xml", files, symbol, 3), { shown, warnings: "" });
  }
  const { warnings } = await played("a.xml", { ...files, "a.xml": sparrow(`${frames[0]} flipX="true"`) }, "hit");
  assert.match(warnings, /"flipX" and "flipY" are not applied/);
});

Deno.test("names of images and of further pages may be URLs, as PixiJS takes them", async () => {
  const files = {
    "a.json": {
      frames: {},
      meta: { image: "https://cdn.example/img/no%231.png?3fa", related_multi_packs: ["no%232.json?3fa"] },
    },
    "no#2.json": `{"frames":{"p":${dot(2)}},"meta":{"image":"no%231.png"}}`,
    "no#1.png": STRIP,
  };
  assert.deepEqual(pixel((await atlasOf("a.json", files)).sprite("p"), 0, 0), BLUE);
});

Deno.test("a listed animation has its frames' durations, and may play once", async () => {
  const frames = Object.fromEntries(
    [200, 100].map((duration, x) => [`f${x}`, { frame: { x, y: 0, w: 1, h: 1 }, duration }]),
  );
  const files = {
    "a.png": STRIP,
    "a.json": { frames, animations: { go: ["f0", "f1"], end: ["f0", "f1"] }, meta: { once: ["end"] } },
  };
  assert.deepEqual((await played("a.json", files, "go")).shown, ["f0", "f0", "f1", "f0"]);
  assert.deepEqual((await played("a.json", files, "end")).shown, ["f0", "f0", "f1", "f1"]);
});

Deno.test("real damage is refused, with its line", async () => {
  const cases = [
    [sparrow('name="p" x="two" y="0" width="1" height="1"'), /a\.x:2:1: x: expected a number, found "two"/],
    [sparrow('name="p" x="0" y="0" width="1"'), /a\.x:2:1: missing key "height"/],
    [sparrow('name="p" x="3" y="0" width="1" height="1"'), /a\.x:2:1: the frame, 1x1 at \(3, 0\), reaches outside/],
    [sparrow('name="p"').slice(0, -4), /a\.x:3:\d+: malformed XML/],
    ['<!DOCTYPE a [<!ENTITY e "x">]><TextureAtlas imagePath="&e;"/>', /malformed XML: named entity isn't defined/],
    ["<a>".repeat(20_000), /nesting is deeper than 64/],
    ['<TextureAtlas><sprite n="p"/></TextureAtlas>', /no <SubTexture>, only <sprite>/],
    ["<map/>", /a Tiled map goes under "maps"/],
    ["a.png\nsize:3,1\np\nbounds:0,0,1", /a\.x:3: bounds: the list is too short/],
    ["a.png\nsize:3,1\np\nrotate:true", /a\.x:3: expected a region with "bounds"/],
    [plist({ p: { frame: "{{0,0},{1,x}}" } }), /a\.x:5:1: frame\[3\]: expected a number, found "x"/],
    [plist({ p: { frame: "{{0,0},{1,1}}", verticesUV: "0 0", triangles: "0 0 4" } }, ""), /a triangle uses vertex 4/],
    ["bplist00", /binary plist/],
  ];
  for (const [text, message] of cases) await assert.rejects(atlasOf("a.x", { "a.x": text, "a.png": STRIP }), message);
});
