import assert from "node:assert/strict";
import { Player } from "../../lib/player/mod.ts";
import { BLUE, folder, png, RED, running } from "../support.ts";

const SCENARIO = {
  stage: { width: 20, height: 10 },
  duration: 1000,
  atlases: { art: "art" },
  actors: [{ id: "a", sprite: "art/a", timeline: [{ to: { x: 10 }, duration: 1000 }] }],
};
const FILES = { "scenes/s.json": SCENARIO, "scenes/art/a.png": png(4, 4, RED) };

Deno.test("build writes a clip that plays, the same from any folder, which test does not take for a scenario", async () => {
  using dir = folder(FILES);
  const { code, out } = await dir.flipbook(["build", "scenes/s.json", "out"]);
  assert.deepEqual([code, dir.list("out")], [0, ["s.clip.json", "s.clip.png"]]);
  assert.match(out, /1,000 ms of 20x10, 1 actor, 1 sprite\n {2}out.s\.clip\.png \(\d+ bytes\)/);
  assert.equal(new Player(dir.json("out/s.clip.json")).seek(250).actor("a").x, 2.5);
  await dir.flipbook(["build", "s.json", "."], { cwd: dir.path("scenes") });
  for (const name of dir.list("out")) assert.deepEqual(dir.bytes(`scenes/${name}`), dir.bytes(`out/${name}`));
  await dir.flipbook(["test", "--update"]);
  assert.match((await dir.flipbook(["test"])).out, /1 passed, 0 failed/);
});

Deno.test("build keeps the last clip if the scenario is wrong or fails, unless it is forced", async () => {
  using dir = folder({ ...FILES, "out/s.clip.json": "old" });
  const build = (...flags) => dir.flipbook(["build", "scenes/s.json", "out", ...flags]);
  dir.write("scenes/s.json", { ...SCENARIO, fps: 0 });
  const wrong = await build("--force");
  dir.write("scenes/s.json", { ...SCENARIO, expect: [{ at: 1000, actor: "a", x: 11 }] });
  const failing = await build();
  assert.deepEqual([wrong.code, failing.code, dir.list("out"), dir.text("out/s.clip.json")], [
    2,
    1,
    ["s.clip.json"],
    "old",
  ]);
  assert.match(wrong.err, /s\.json:\d+:\d+: fps/);
  assert.match(failing.err, /FAIL[^]*No clip was written/);
  assert.deepEqual([(await build("--force")).code, new Player(dir.json("out/s.clip.json")).duration], [0, 1000]);
});

Deno.test("build refuses to write among the art, and says what arguments it takes", async () => {
  using dir = folder(FILES);
  const [among, lacking] = [
    await dir.flipbook(["build", "scenes/s.json", "scenes/art"]),
    await dir.flipbook(["build", "s.json"]),
  ];
  assert.deepEqual([among.code, lacking.code, dir.list("scenes/art")], [2, 2, ["a.png"]]);
  assert.match(among.err, /the scenario reads its art from/);
  assert.match(lacking.err, /Give one scenario and a folder/);
});

Deno.test("build --html replaces its own page, and no other", async () => {
  using dir = folder({ ...FILES, "game/s.html": "<h1>My game</h1>" });
  const build = (out) => dir.flipbook(["build", "scenes/s.json", out, "--html"]);
  assert.deepEqual([(await build("out")).code, (await build("out")).code], [0, 0]);
  assert.match((await build("game")).err, /s\.html": it is a page that build did not write/);
  assert.deepEqual([dir.list("game"), dir.text("game/s.html")], [["s.html"], "<h1>My game</h1>"]);
});

Deno.test("large art takes several pages, and those that a later build does not need go", async () => {
  const actors = ["a", "b"].map((id) => ({ id, sprite: `art/${id}` }));
  using dir = folder({
    "s.json": { ...SCENARIO, actors },
    "art/a.png": png(4100, 2, RED),
    "art/b.png": png(3, 2046, BLUE),
  });
  const { err } = await dir.flipbook(["build", "s.json", "out"]);
  assert.deepEqual(dir.list("out"), ["s.clip-1.png", "s.clip.json", "s.clip.png"]);
  assert.match(err, /: "art\/a\.png" makes \S+ 4102x4, and WebGL on many phones stops at 4096/);
  dir.write("s.json", SCENARIO);
  await dir.flipbook(["build", "s.json", "out"]);
  assert.deepEqual(dir.list("out"), ["s.clip.json", "s.clip.png"]);
});

Deno.test("build --watch builds again when the art changes", async () => {
  using dir = folder(FILES);
  await using build = running(["build", "scenes/s.json", "out", "--watch"], dir.root);
  await build.until(/Watching/);
  dir.write("scenes/art/a.png", png(7, 4, BLUE));
  await build.until(/s\.clip\.json/);
  assert.equal(dir.picture("out/s.clip.png").width, 9);
});
