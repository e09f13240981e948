import assert from "node:assert/strict";
import { drawList } from "../../lib/scene/draw_list.ts";
import { box, load } from "../scenario/helpers.ts";
import { BLUE, CLEAR, colorsOf, cut, GREEN, pattern, picture, pixel, png, RED } from "../support.ts";
import { create } from "./helpers.ts";

const TILE = pattern(3);
const opaque = (x, y) => [...TILE(x, y).slice(0, 3), 255];
const withArt = (actors, keys) =>
  load({ atlases: { art: "art" }, actors, ...keys }, {
    "art/tile.png": png(5, 3, opaque),
    "art/grey.png": png(4, 4, [200, 100, 50, 255]),
  });
const drawsAt = ({ loaded: { scene } }, time) => drawList(scene, scene.momentAt(time));
const wrap = (value, period) => (value % period + period) % period;

Deno.test("a tint multiplies a picture's colours and a shape's, and children inherit it", async () => {
  const children = [
    { id: "child", sprite: "art/grey", x: 8, tint: "#ff80ff" },
    box("shape", { x: 16, fill: "#0000ff" }),
  ];
  const frame = (await withArt([{ id: "a", sprite: "art/grey", tint: "#80ff33", children }])).render(0);
  assert.deepEqual([0, 8, 16].map((x) => pixel(frame, x, 0)), [[100, 100, 10, 255], [100, 50, 10, 255], [
    0,
    0,
    51,
    255,
  ]]);
});

Deno.test("siblings are drawn by rising z, then in order, and children stay with their parent", async () => {
  const scenario = await create({
    actors: [
      box("a", { z: 1, children: [box("a1", { z: 9 }), box("a2", { z: -9 })] }),
      box("b", { timeline: [{ to: { z: 2 } }] }),
      box("c"),
    ],
  });
  const order = (time) => drawsAt(scenario, time).map(({ actor }) => actor).join(" ");
  assert.deepEqual([0, 400, 600].map(order), ["b c a a2 a1", "c b a a2 a1", "c a a2 a1 b"]);
});

Deno.test('a z of "y" puts whoever is lower in front', async () => {
  const scenario = await create({
    actors: [box("a", { z: "y", timeline: [{ to: { y: 2 } }] }), box("b", { z: "y", y: 1, fill: "lime" })],
  });
  assert.deepEqual([0, 10].map((frame) => pixel(scenario.render(frame), 0, 3)), [GREEN, RED]);
});

Deno.test("a generic behavior's z, tint and reveal stay plain numbers", async () => {
  const behaviors = ["z", "tint", "reveal", "text", "touch"].map((property) => ({
    type: "generic",
    property,
    start: 7,
    end: 7,
  }));
  const expect = [{ actor: "a", tint: 7, text: 7, touch: 7 }];
  const scenario = await create({ actors: [box("a", { behaviors }), box("b", { x: 2, fill: "blue" })], expect });
  assert.deepEqual([0, 2].map((x) => pixel(scenario.render(5), x, 0)), [RED, BLUE]);
  assert.deepEqual([scenario.at(0)[0].tint, scenario.check()], [7, []]);
});

Deno.test("tiles fill the view along one axis or both, wherever the camera is", async () => {
  for (const tile of [true, "x", "y"]) {
    const scenario = await withArt([{ id: "a", sprite: "art/tile", x: 7, y: 9, tile }], {
      camera: { x: 16 - (tile === "y" ? 0 : 1e6 + 1) },
    });
    const left = tile === "y" ? 7 : 8;
    const inside = (x, y) => (tile !== "x" || (y >= 9 && y < 12)) && (tile !== "y" || (x >= 7 && x < 12));
    const expected = picture(32, 32, (x, y) => inside(x, y) ? opaque(wrap(x - left, 5), wrap(y - 9, 3)) : CLEAR);
    assert.deepEqual(scenario.render(0).data, expected.data, String(tile));
  }
});

Deno.test("tiles fill a width and a height, are cut at its end, and only those in view are listed", async () => {
  const small = await withArt([{ id: "a", sprite: "art/tile", x: 1, tile: true, width: 12, height: 7, flip: true }]);
  const expected = picture(32, 32, (x, y) => x >= 1 && x < 13 && y < 7 ? opaque((12 - x) % 5, y % 3) : CLEAR);
  assert.deepEqual(small.render(0).data, expected.data);
  const long = await withArt([{ id: "a", sprite: "art/tile", x: -5e8, tile: "x", width: 1e9 }]);
  assert.equal(drawsAt(long, 0).length, 7);
});

Deno.test("smooth tiles at a fraction of a pixel leave no seam, and too many are refused", async () => {
  const actor = { id: "a", sprite: "art/grey", x: 0.5, y: 0.25, scale: 1.3, tile: true, smooth: true };
  assert.deepEqual(colorsOf((await withArt([actor])).render(0)), ["200,100,50,255"]);
  const tiny = await withArt([{ ...actor, scale: 0.001 }]);
  assert.throws(() => tiny.render(0), /Cannot tile "a": it takes more than 250,000 tiles/);
});

Deno.test("a text is revealed character by character, in its fill, and can be replaced", async () => {
  const timeline = [{ to: { reveal: 1 }, duration: 400 }, { set: { text: "é" } }];
  const scenario = await create({ actors: [{ id: "a", text: "ab c", fill: "red", reveal: 0, timeline }] });
  const letters = (time) => drawsAt(scenario, time).map(({ sprite }) => sprite.at(-1)).join("");
  assert.deepEqual([0, 100, 101, 300, 399, 400].map(letters), ["", "a", "ab", "ab", "abc", "é"]);
  assert.deepEqual(colorsOf(scenario.render(3)), [CLEAR.join(), RED.join()]);
  assert.deepEqual([scenario.at(100)[0].text, scenario.at(100)[0].reveal, scenario.at(400)[0].text], [
    "ab c",
    0.25,
    "é",
  ]);
});

Deno.test("a text has a box, which its anchor and its alignment go by", async () => {
  const drawn = async (keys) => (await create({ actors: [{ id: "a", text: "Hi", ...keys }] })).render(0);
  const [plain, anchored, aligned] = await Promise.all(
    [{}, { x: 32, anchor: [1, 0] }, { width: 32, align: "right" }].map(drawn),
  );
  assert.deepEqual(anchored.data, aligned.data);
  assert.deepEqual([colorsOf(cut(plain, 16, 0, 16, 11)), colorsOf(cut(aligned, 0, 0, 16, 11))], [[CLEAR.join()], [
    CLEAR.join(),
  ]]);
  assert.equal(colorsOf(cut(aligned, 16, 0, 16, 11)).length, 2);
});

Deno.test("a flipped group mirrors its children about its anchor, as does a path that it faces along", async () => {
  const children = [box("left", { x: 1 }), box("right", { x: 5, fill: "blue" })];
  const leftward = { timeline: [{ path: "M16,0 H0", autoRotate: "left-to-right" }] };
  for (const keys of [{ x: 16, flip: true }, leftward]) {
    const frame = (await create({ actors: [{ id: "group", children, ...keys }] })).render(0);
    assert.deepEqual([6, 7, 11, 14, 15].map((x) => pixel(frame, x, 1)), [CLEAR, BLUE, RED, RED, CLEAR]);
  }
});

Deno.test("the overlay draws the routes of steps, through the camera", async () => {
  const timeline = [{ to: { x: 30 } }, { jump: [14, 28], height: 16 }];
  const scenario = await create({ camera: { x: 20 }, actors: [{ id: "a", x: 8, y: 28, timeline }] });
  const frame = scenario.render(0, { overlay: true });
  assert.deepEqual([[12, 28], [18, 12], [18, 6], [29, 28]].map(([x, y]) => pixel(frame, x, y)[3] > 0), [
    true,
    true,
    false,
    false,
  ]);
});
