import assert from "node:assert/strict";
import { BLUE, folder, GREEN, pixel, png, RED } from "../support.ts";
import { scene } from "../scenario/helpers.ts";
import { atlasOf, played } from "./helpers.ts";

Deno.test("an animated GIF or PNG is an atlas, and plays at its own pace", async () => {
  const spans = [["red", 0, 100], ["lime", 100, 300], ["blue", 300, 400]];
  const actors = spans.map(([fill, from, until]) => ({
    id: fill,
    shape: "rect",
    width: 32,
    height: 32,
    fill,
    from,
    until,
  }));
  using dir = folder({ "s.json": scene({ duration: 300, actors }) });
  for (const name of ["a.gif", "a.png"]) {
    await dir.flipbook(["run", "s.json", `--animation=${name}`]);
    const files = { [name]: dir.bytes(name) };
    const [atlas, { shown }] = [await atlasOf(name, files), await played(name, files, "*", 5)];
    assert.equal(shown[0], "0");
    assert.deepEqual(shown.map((frame) => pixel(atlas.sprite(frame), 5, 5)), [RED, GREEN, GREEN, BLUE, RED]);
  }
});

Deno.test("a still image needs its grid, and an SVG says what it leaves out", async () => {
  await assert.rejects(atlasOf("a.png", { "a.png": png(1, 1, RED) }), /An image needs its grid/);
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"><text>A</text></svg>';
  assert.match((await played({ image: "a.svg", rows: 1, columns: 2 }, { "a.svg": svg }, "*")).warnings, /text/);
});
