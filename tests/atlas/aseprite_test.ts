import assert from "node:assert/strict";
import { readAseprite } from "../../lib/atlas/aseprite/read_aseprite.ts";
import { BLUE, CLEAR, GREEN, near, picture, pixel, RED } from "../support.ts";
import { atlasOf, plain, played, withAtlas } from "./helpers.ts";
import * as ase from "./write_aseprite.ts";

const { aseprite, cel, layer } = ase;
const WHITE = [255, 255, 255, 255];
const rowsOf = (rows) => picture(rows[0].length, rows.length, (x, y) => rows[y][x]);

async function framesOf(bytes) {
  const atlas = await atlasOf("a.aseprite", { "a.aseprite": bytes });
  return atlas.frames.map((name) => plain(atlas.sprite(name)));
}

/** The pixel of a file that is one pixel large. */
const pixelOf = (
  chunks,
  options,
) => [...readAseprite(aseprite(1, 1, [chunks], options), "f").textures.get("0").sheet.data];

Deno.test("cels lie where they are put, raw, compressed or linked, and are cut at the frame's edges", async () => {
  const file = aseprite(3, 2, [
    [layer(), ase.userData("note"), cel(0, [[RED, GREEN], [BLUE, WHITE]], { x: -1, y: 1 })],
    [cel(0, [[BLUE, RED]], { x: 2, raw: true })],
    [ase.link(0, 0, { x: -1, y: 1 })],
    [],
  ]);
  const [first, none] = [[[CLEAR, CLEAR, CLEAR], [GREEN, CLEAR, CLEAR]], [CLEAR, CLEAR, CLEAR]];
  assert.deepEqual(await framesOf(file), [first, [[CLEAR, CLEAR, BLUE], none], first, [none, none]].map(rowsOf));
});

Deno.test("grey and indexed files are read, with each frame's palette and any form of it", async () => {
  assert.deepEqual(pixelOf([layer(), cel(0, [[[90, 200]]])], { depth: 16 }), [90, 90, 90, 200]);
  const colors = [RED, GREEN, [1, 2, 3, 128]];
  const file = aseprite(3, 1, [
    [ase.palette(colors), ase.oldPalette([BLUE]), layer(), cel(0, [[0, 1, 2]])],
    [ase.palette([WHITE], 2), ase.link(0, 0)],
  ], { depth: 8, clear: 1 });
  assert.deepEqual(await framesOf(file), [[[RED, CLEAR, colors[2]]], [[RED, CLEAR, WHITE]]].map(rowsOf));
  assert.deepEqual(pixelOf([ase.oldPalette([BLUE]), layer({ flags: 9 }), cel(0, [[0]])], { depth: 8 }), BLUE);
  assert.deepEqual(pixelOf([ase.oldPalette([RED, [63, 0, 32]], 0x11), layer(), cel(0, [[1]])], { depth: 8 }), [
    255,
    0,
    130,
    255,
  ]);
});

Deno.test("hidden layers, layers in hidden groups and reference layers are left out", () => {
  const layers = [
    layer(),
    layer({ flags: 0 }),
    layer({ type: 1, flags: 0 }),
    layer({ type: 1, depth: 1 }),
    layer({ depth: 2 }),
    layer({ flags: 65 }),
  ];
  const cels = [cel(0, [[RED]]), ...[1, 4, 5].map((index) => cel(index, [[BLUE]]))];
  assert.deepEqual(pixelOf([...layers, ...cels]), RED);
  assert.deepEqual(pixelOf([...layers, layer(), ...cels, cel(6, [[GREEN]])]), GREEN);
});

Deno.test("a cel's z moves it among the layers", () => {
  const stack = (z0, z2) =>
    pixelOf([layer(), layer(), layer(), cel(0, [[RED]], { z: z0 }), cel(1, [[GREEN]]), cel(2, [[BLUE]], { z: z2 })]);
  assert.deepEqual([stack(0, 0), stack(1, 0), stack(2, 0), stack(0, -1)], [BLUE, BLUE, RED, GREEN]);
});

Deno.test("opacities multiply, and a group's counts only in files that blend groups apart", () => {
  const half = [layer({ opacity: 128 }), cel(0, [[RED]], { opacity: 128 })];
  assert.deepEqual([pixelOf(half), pixelOf(half, { flags: 0 })], [[255, 0, 0, 64], [255, 0, 0, 128]]);
  const group = [
    layer({ type: 1, opacity: 51 }),
    layer({ depth: 1 }),
    layer({ depth: 1 }),
    cel(1, [[RED]]),
    cel(2, [[BLUE]]),
  ];
  assert.deepEqual([pixelOf(group), pixelOf(group, { flags: 3 })], [BLUE, [0, 0, 255, 51]]);
});

Deno.test("blend modes follow the W3C's formulas, and the two that cannot are refused by name", () => {
  const hard = (b, s) => s <= 0.5 ? 2 * b * s : 1 - 2 * (1 - b) * (1 - s);
  const formulas = {
    0: (_, s) => s,
    1: (b, s) => b * s,
    2: (b, s) => b + s - b * s,
    3: (b, s) => hard(s, b),
    4: Math.min,
    5: Math.max,
    6: (b, s) => Math.min(1, b / (1 - s)),
    7: (b, s) => 1 - Math.min(1, (1 - b) / s),
    8: hard,
    9: (b, s) =>
      s <= 0.5
        ? b - (1 - 2 * s) * b * (1 - b)
        : b + (2 * s - 1) * ((b <= 0.25 ? 16 * b ** 3 - 12 * b * b + 4 * b : b ** 0.5) - b),
    10: (b, s) => Math.abs(b - s),
    11: (b, s) => b + s - 2 * b * s,
    16: (b, s) => Math.min(1, b + s),
    17: (b, s) => Math.max(0, b - s),
    18: (b, s) => Math.min(1, b / s),
  };
  const blended = (mode, under, over, opacity = 255) =>
    pixelOf([layer(), layer({ name: "Glow", mode, opacity }), cel(0, [[under]]), cel(1, [[over]])]);
  const [under, over] = [[200, 40, 130, 255], [90, 180, 240, 255]];
  for (const [mode, mix] of Object.entries(formulas)) {
    for (const opacity of [255, 102]) {
      const expected = [0, 1, 2].map((i) =>
        under[i] + (255 * mix(under[i] / 255, over[i] / 255) - under[i]) * opacity / 255
      );
      near(blended(Number(mode), under, over, opacity), [...expected, 255], 1.5, `mode ${mode}`);
    }
    assert.deepEqual(blended(Number(mode), CLEAR, over), over);
  }
  // The luminosities are 97.9 and 159.6. Lifted by the difference, the first's red passes 255 and is drawn in.
  near(blended(14, under, over), [28.3, 118.3, 178.3], 1);
  near(blended(15, under, over), [255, 105.5, 189.6], 1);
  assert.throws(() => blended(12, under, over), /layer "Glow" has the blend mode "hue"/);
  assert.throws(() => blended(13, under, over), /"saturation"/);
});

Deno.test("tilemap layers are drawn, with their flips", async () => {
  const tiles = [[[CLEAR, CLEAR], [CLEAR, CLEAR]], [[RED, GREEN], [BLUE, WHITE]]];
  const cells = [[1, 0, 1 + ase.FLIP_X], [1 + ase.FLIP_Y, 1 + ase.FLIP_DIAGONAL, 1 + ase.FLIP_DIAGONAL + ase.FLIP_X]];
  const chunks = [layer({ type: 2, name: "Ground" }), ase.tilemap(0, cells, { x: -1 })];
  assert.deepEqual(await framesOf(aseprite(5, 4, [[ase.tileset(tiles), ...chunks]])), [rowsOf([
    [GREEN, CLEAR, CLEAR, GREEN, RED],
    [WHITE, CLEAR, CLEAR, WHITE, BLUE],
    [WHITE, RED, BLUE, BLUE, RED],
    [GREEN, GREEN, WHITE, WHITE, GREEN],
  ])]);
  assert.throws(() => pixelOf([ase.tileset(tiles, { external: true }), ...chunks]), /"Ground" are not in this file/);
});

Deno.test("tags play with their directions, repeats and durations, and only a bad one that is played is an error", async () => {
  const tags = ase.tags(["on", 1, 2], ["back", 0, 2, 1], ["to and fro", 0, 2, 2], ["fro", 0, 2, 3, 2], ["gone", 7, 9]);
  const files = { "h.ase": aseprite(1, 1, [[layer(), tags], [], []], { durations: [100, 200, 100] }) };
  const expected = {
    "on": "11211211",
    "back": "21102110",
    "to and fro": "01121101",
    "fro": "21101122",
    "*": "01120112",
  };
  for (const [tag, shown] of Object.entries(expected)) {
    assert.equal((await played("h.ase", files, tag, 8)).shown.join(""), shown);
  }
  await assert.rejects(played("h.ase", files, "gone"), /Cannot play the tag "gone"/);
});

Deno.test("slices are sprites that follow their keys, and a pivot is where an actor is held", async () => {
  const files = {
    "h.aseprite": aseprite(4, 2, [
      [
        layer(),
        cel(0, [[RED, GREEN, BLUE]], { x: 1 }),
        ase.slice("head", [0, 0, 0, 2, 1], [1, 3, 0, 2, 1], [2, 0, 0, 0, 0]),
      ],
      [ase.link(0, 0, { x: 1 }), ase.slice("feet", [0, 2, 0, 2, 2, 0, 0, 1, 1, 1, 2])],
      [],
    ]),
  };
  const atlas = await atlasOf("h.aseprite", files);
  assert.deepEqual(atlas.frames, ["0", "1", "2", "head", "head/0", "head/1", "feet", "feet/0", "feet/1", "feet/2"]);
  assert.deepEqual(
    ["head", "head/1"].map((name) => plain(atlas.sprite(name))),
    [[[CLEAR, RED]], [[BLUE, CLEAR]]].map(rowsOf),
  );
  for (const sprite of ["art/0", "art/feet"]) {
    const scenario = await withAtlas("h.aseprite", files, [{ id: "a", sprite, anchor: "pivot", x: 10, y: 10 }]);
    assert.deepEqual(pixel(scenario.render(0), 10, 8), BLUE);
  }
});

Deno.test("damage and sizes past the limits are refused before anything is inflated", () => {
  const whole = aseprite(1, 1, [[layer(), cel(0, [[RED]])]]);
  const cases = [
    [new Uint8Array(), /it is empty/],
    [whole.subarray(0, -3), /damaged or cut short/],
    [aseprite(60000, 60000, [[]]), /60000x60000.*limit/],
    [aseprite(9000, 9000, Array(7).fill([])), /frames come to more than the limit/],
    [aseprite(1, 1, [[layer(), cel(0, [[RED]], { size: [60000, 60000] })]]), /a cel is over the limit/],
    [aseprite(1, 1, [[layer({ name: "Ink" }), cel(0, [Array(999).fill(RED)], { size: [1, 1] })]]), /"Ink" are damaged/],
  ];
  for (const [bytes, message] of cases) assert.throws(() => readAseprite(bytes, "f"), message);
});
