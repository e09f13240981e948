import assert from "node:assert/strict";
import { colorsOf, folder } from "../support.ts";
import { layer, objects, TILES, tmx } from "./helpers.ts";

const FENCE = '<object name="fence" x="4" y="4"><polyline points="0,0 0,2"/></object>';
const WALLS = `<group name="Walls">${layer("Rock", [[0, 0, 0], [0, 1, 0], [0, 0, 0]])}${
  objects("Thin", FENCE)
}</group>`;
const FILES = {
  "tiles.png": TILES,
  "m.tmx": tmx(WALLS + objects("Marks", '<object name="post" gid="1" x="4" y="2"/>'), { size: [3, 3] }),
};
const LEVEL = ["--map=m.tmx", "--walls=Walls"];

Deno.test("path check says where each code meets a wall or leaves the map", async () => {
  using dir = folder(FILES);
  assert.deepEqual(await dir.flipbook(["path", "check", "R2D2", "P2 R D", "D2R2", "R3", ...LEVEL]), {
    code: 1,
    out: "ok  R2D2  4 steps\n",
    err: "error: P2 R D: step 4 meets the tile in cell (1, 1)\n" +
      'error: D2R2: step 4 meets the object "fence" in cell (2, 2)\n' +
      "error: R3: step 3 is off the map, in cell (3, 0)\n",
  });
  assert.equal((await dir.flipbook(["path", "check", "L2D2", "--start=post", ...LEVEL])).code, 0);
  assert.match(
    (await dir.flipbook(["path", "check", "--start=1,1", ...LEVEL], { input: "\nU\n" })).err,
    /line 2: U: the start meets/,
  );
});

Deno.test("path draw shows the route among the walls, as text and as a picture", async () => {
  using dir = folder(FILES);
  const { out } = await dir.flipbook(["path", "draw", "R2DL", ...LEVEL]);
  assert.deepEqual(out.split("\n").slice(1, 5), [
    "██████████████",
    "████S → ↓ ████",
    "████· XX← ████",
    "████· · · ████",
  ]);
  assert.match(out, /step 4 meets the tile in cell \(1, 1\)\n$/);
  for (const name of ["a.png", "a.svg"]) await dir.flipbook(["path", "draw", "R2DL", "-o", name, ...LEVEL]);
  assert(colorsOf(dir.picture("a.png")).includes("203,213,225,255"));
  // Of 7x6 cells, 8 are open.
  assert.equal(dir.text("a.svg").match(/<rect [^>]*"#cbd5e1"/g).length, 34);
});

Deno.test("--map needs --walls, a layer that is there, and a grid code", async () => {
  using dir = folder(FILES);
  const cases = [
    [["R", "--map=m.tmx"], /go together/],
    [["R", "--map=m.tmx", "--walls=walls"], /did you mean "Walls"/],
    [["M0,0 H1", ...LEVEL], /for grid codes/],
    [["R", "--start=1,1"], /only with --map/],
  ];
  for (const [args, message] of cases) {
    const { code, err } = await dir.flipbook(["path", "check", ...args]);
    assert.equal(code, 2);
    assert.match(err, message);
  }
});
