import assert from "node:assert/strict";
import { loadScenario, pack } from "../../mod.ts";
import { BLUE, CLEAR, cut, folder, GREEN, pattern, picture, pixel, png, RED } from "../support.ts";
import { box, load, scene } from "../scenario/helpers.ts";

const plain = ({ width, height, data }) => ({ width, height, data });
const SPRITE = picture(6, 4, pattern(2));
const ART = { "art/a.png": png(6, 4, pattern(2)) };
const drawn = async (keys, files = ART) =>
  (await load({ atlases: { art: "art" }, actors: [{ id: "a", sprite: "art/a.png", ...keys }] }, files)).render(0);

Deno.test("a sprite comes out pixel for pixel on a transparent stage", async () => {
  assert.deepEqual(
    plain(await drawn({ x: 3, y: 5 })),
    picture(32, 32, (x, y) => x >= 3 && x < 9 && y >= 5 && y < 9 ? pixel(SPRITE, x - 3, y - 5) : CLEAR),
  );
});

Deno.test("flips, turns, sizes and anchors put each pixel where they should", async () => {
  const cases = [
    [{ flip: true }, [0, 0, 6, 4], (x, y) => [5 - x, y]],
    [{ flip: "y" }, [0, 0, 6, 4], (x, y) => [x, 3 - y]],
    [{ x: 10, y: 10, rotation: "90deg" }, [11, 9, 4, 6], (x, y) => [y, 3 - x]],
    [{ x: 16, y: 16, anchor: [1, 1], scaleX: 2, scaleY: 3 }, [4, 4, 12, 12], (x, y) => [x >> 1, Math.floor(y / 3)]],
    [{ width: 12 }, [0, 0, 12, 4], (x, y) => [x >> 1, y]],
    [{ x: 9, y: 9, anchor: "pivot" }, [6, 5, 6, 4], (x, y) => [x, y]],
  ];
  for (const [keys, area, sourceOf] of cases) {
    const frame = await drawn(keys, { ...ART, "art/sprite.conf": "[a.png]\npivot=0.5,1" });
    assert.deepEqual(
      cut(frame, ...area),
      picture(area[2], area[3], (x, y) => pixel(SPRITE, ...sourceOf(x, y))),
      JSON.stringify(keys),
    );
  }
});

Deno.test("children inherit transform, alpha and hiding, and later actors are drawn on top", async () => {
  const parent = (keys) => ({
    id: "p",
    x: 10,
    scaleX: 2,
    alpha: 0.5,
    children: [box("c", { x: 1, alpha: 0.4, fill: "white" })],
    ...keys,
  });
  const stage = { width: 32, height: 8, background: "#000" };
  const frame = (await load({ stage, actors: [parent(), box("top", { x: 19, fill: "blue" })] })).render(0);
  assert.deepEqual([11, 12, 18, 19].map((x) => pixel(frame, x, 0)), [[0, 0, 0, 255], [51, 51, 51, 255], [
    51,
    51,
    51,
    255,
  ], BLUE]);
  assert.deepEqual(
    plain((await load({ stage, actors: [parent({ visible: false })] })).render(0)),
    picture(32, 8, [0, 0, 0, 255]),
  );
});

Deno.test("a folder renders the same pixels as any atlas packed from it, whatever the flips and turns", async () => {
  const sizes = [[24, 9], [9, 22], [24, 9], [13, 13], [20, 7]];
  const sprites = sizes.map((
    [width, height],
    i,
  ) => [`art/s${i}.png`, png(width, height, pattern(i % 2, i === 3 ? 99 : 2))]);
  const actors = sizes.flatMap((_, i) =>
    [false, true].map((smooth) => ({
      id: `${i} ${smooth}`,
      sprite: `art/s${i}.png`,
      x: 6 * i + 0.5,
      y: smooth ? 3 : 20,
      smooth,
      flip: [false, "x", "y", "both"][i % 4],
      behaviors: [{ type: "rotate", end: "360deg", duration: 800 }, {
        type: "scale",
        scaleX: { start: 1, end: -2 },
        scaleY: { start: 1, end: 1.5 },
      }],
    }))
  );
  using dir = folder(Object.fromEntries(sprites));
  const frames = async (art) => {
    dir.write("s.json", scene({ stage: { width: 56, height: 48 }, atlases: { art }, actors }));
    const scenario = await loadScenario(dir.path("s.json"));
    return Array.from(
      { length: scenario.frameCount },
      (_, frame) => [scenario.frame(frame), plain(scenario.render(frame))],
    );
  };
  const expected = await frames("art");
  const ways = [
    { atlas: true },
    {
      atlas: true,
      crop: true,
      rotate: true,
      algorithm: "maxrects",
      extrude: 1,
      padding: 1,
      dedupe: true,
      maxSize: "18x64",
    },
    { json: true, crop: true, padding: [1, 2], margin: 1, maxSize: 40 },
    { json: true, jsonFormat: "hash", img: dir.path("sheets") },
    { caat: true, crop: true },
  ];
  for (const [i, options] of ways.entries()) {
    await pack(dir.path("art"), dir.path(`out${i}`), options);
    assert.deepEqual(
      await frames(`out${i}/art${options.atlas ? ".atlas" : ""}.json`),
      expected,
      JSON.stringify(options),
    );
  }
  assert(
    dir.list("out1").length > 2 &&
      dir.list("out1").some((name) => dir.text(`out1/${name}`).includes('"rotated": true')),
  );
});

/** Three pixels in a row: red, green and blue. */
const STRIP = png(3, 1, (x) => [RED, GREEN, BLUE][x]);
const atlasOf = async (source, files) => (await load({ atlases: { art: source } }, files)).atlases.get("art");

Deno.test("TexturePacker's hash, array and multi-atlas are read: trimmed, rotated, and on pages that list each other", async () => {
  // Stored turned clockwise, so the row from left to right is the sprite's column from the bottom up.
  const turned = {
    frame: { x: 0, y: 0, w: 1, h: 3 },
    rotated: true,
    trimmed: true,
    spriteSourceSize: { x: 1, y: 0, w: 1, h: 3 },
    sourceSize: { w: 2, h: 4 },
  };
  const dot = { frame: { x: 1, y: 0, w: 1, h: 1 } };
  const files = {
    "t/strip.png": STRIP,
    "t/0.json": { frames: { "a.png": turned }, meta: { image: "strip.png", related_multi_packs: ["1.json"] } },
    "t/1.json": {
      frames: [{ filename: "b.png", ...dot }],
      meta: { image: "strip.png", related_multi_packs: ["0.json"] },
    },
    "t/multi.json": {
      textures: [["a.png", turned], ["b.png", dot]].map(([filename, frame]) => ({
        image: "strip.png",
        frames: [{ filename, ...frame }],
      })),
    },
  };
  for (const source of ["t/0.json", "t\\1.json", "t/multi.json"]) {
    const atlas = await atlasOf(source, files);
    assert.deepEqual([plain(atlas.sprite("a.png")), plain(atlas.sprite("b.png"))], [
      picture(2, 4, (x, y) => x ? [BLUE, GREEN, RED, CLEAR][y] : CLEAR),
      picture(1, 1, GREEN),
    ]);
  }
});

Deno.test("Aseprite's tags are animations, with their directions, repeats and durations", async () => {
  const frames = [100, 200, 100].map((duration, x) => ({
    filename: `hero ${x}.aseprite`,
    frame: { x, y: 0, w: 1, h: 1 },
    duration,
  }));
  const cases = [
    [{ direction: "forward" }, "01120112011"],
    [{ direction: "reverse" }, "21102110211"],
    [{ direction: "pingpong" }, "01121101121"],
    [{ direction: "pingpong_reverse" }, "21101121101"],
    [{ direction: "forward", repeat: "2" }, "01120112222"],
    [{ direction: "pingpong", repeat: "2" }, "01121100000"],
  ];
  const meta = {
    image: "C:\\art\\strip.png",
    frameTags: cases.map(([tag], i) => ({ name: `tag ${i}`, from: 0, to: 2, ...tag })),
  };
  const actors = cases.map((_, i) => ({ id: `${i}`, animation: `art/tag ${i}` }));
  const trace = [
    ...(await load({ atlases: { art: "hero.json" }, actors }, { "strip.png": STRIP, "hero.json": { frames, meta } }))
      .trace(),
  ];
  assert.deepEqual(
    cases.map((_, i) => trace.map(({ actors }) => actors[i].sprite[9]).join("")),
    cases.map(([, shown]) => shown),
  );
});

Deno.test("a grid sheet's cells count from 0 along the rows, and CAAT's numbers may be text", async () => {
  const grid = await atlasOf({ image: "g.png", rows: 2, columns: 3 }, { "g.png": png(7, 4, pattern(1)) });
  assert.deepEqual([grid.frames.join(""), plain(grid.sprite("4"))], [
    "012345",
    cut(picture(7, 4, pattern(1)), 2, 2, 2, 2),
  ]);
  const map = await atlasOf({ json: "m.json", image: "strip.png" }, {
    "strip.png": STRIP,
    "m.json": { sprites: { b: { x: "2", y: "0", width: "1", height: 1 } } },
  });
  assert.deepEqual(plain(map.sprite("b")), picture(1, 1, BLUE));
});
