import assert from "node:assert/strict";
import { GifReader } from "omggif";
import { box, scene, slider } from "../scenario/helpers.ts";
import { CLEAR, CLI, colorsOf, exec, folder, picture, pixel, png, RED, running } from "../support.ts";

const SLIDE = { "s.json": scene({ actors: [slider(10)] }) };
const frameAt = (left, scale = 1) =>
  picture(32 * scale, 32 * scale, (x, y) => x >= left * scale && x < (left + 4) * scale && y < 4 * scale ? RED : CLEAR);

Deno.test("--only picks the frames of every output, and --scale enlarges them", async () => {
  using dir = folder(SLIDE);
  const { code, out } = await dir.flipbook([
    "run",
    "s.json",
    "--frames",
    "f",
    "--trace=t.jsonl",
    "--animation=a.gif",
    "--only=9,2-3,3",
    "--scale=2",
  ]);
  assert(code === 0 && out.includes("f (3 files)"));
  assert.deepEqual(dir.list("f"), ["frame-00002.png", "frame-00003.png", "frame-00009.png"]);
  assert.deepEqual([dir.picture("f/frame-00009.png"), dir.text("t.jsonl").match(/(?<="frame":)\d+/g)], [frameAt(9, 2), [
    "2",
    "3",
    "9",
  ]]);
  assert.equal(new GifReader(dir.bytes("a.gif")).numFrames(), 3);
});

Deno.test("a contact sheet holds each chosen frame, and an overlay draws the path", async () => {
  using dir = folder({
    "s.json": scene({ actors: [box("a", { behaviors: [{ type: "path", path: "M0,20.5 H30" }] })] }),
  });
  await dir.flipbook(["run", "s.json", "--sheet=sheet.png", "--only=0,4,8"]);
  const { data } = dir.picture("sheet.png");
  assert.equal(new Uint32Array(data.buffer).filter((color) => color === 0xff0000ff).length, 3 * 16);
  await dir.flipbook(["run", "s.json", "--frames=f", "--only=0", "--overlay"]);
  assert.deepEqual(pixel(dir.picture("f/frame-00000.png"), 22, 20), [0x22, 0xd3, 0xee, 255]);
});

Deno.test("the number of threads changes no byte", async () => {
  const actors = Array.from(
    { length: 30 },
    (_, i) => slider(400, { id: `a${i}`, y: 9 * i, rotation: i, width: 30, alpha: 0.5 }),
  );
  using dir = folder({ "s.json": scene({ stage: { width: 640, height: 360 }, fps: 240, actors }) });
  for (const jobs of [1, 3]) {
    await dir.flipbook(["run", "s.json", `--frames=${jobs}`, `--trace=${jobs}/t.jsonl`, `--jobs=${jobs}`]);
  }
  assert.equal(dir.list("3").length, 242);
  for (const name of dir.list("1")) assert.deepEqual(dir.bytes(`3/${name}`), dir.bytes(`1/${name}`));
});

Deno.test("bad usage exits with 2 and writes nothing; no output replaces or joins a source", async () => {
  using dir = folder({ "s.json": scene({ atlases: { art: "art" } }), "art/a.png": png(1, 1, RED) });
  const cases = {
    "--frame=f": /did you mean "--frames"/,
    "--frames": /needs a value/,
    "--frames=f --only=5-11": /the frames are 0 to 10/,
    "--frames=f --only=x": /as in 0,30,60-90/,
    "--frames=f --scale=1.5": /whole number/,
    "--animation=a.mp4": /\.gif or \.png/,
    "--trace=./s.json": /one of the scenario's sources/,
    "--sheet=art/a.png": /one of the scenario's sources/,
    "--frames=art/out": /would become a sprite/,
    "--sheet=x.png --animation=x.png": /two outputs have that name/,
  };
  await Promise.all(
    Object.entries(cases).map(async ([flags, message]) => {
      using own = folder({ "s.json": dir.text("s.json"), "art/a.png": dir.bytes("art/a.png") });
      const { code, err } = await own.flipbook(["run", "s.json", ...flags.split(" ")]);
      assert(code === 2 && message.test(err), `${flags}: ${err}`);
      assert.deepEqual(own.list(), dir.list());
    }),
  );
});

Deno.test("a closed pipe ends a trace quietly, and hides no failure", async () => {
  using dir = folder({ "s.json": scene({ duration: 2e6, stage: { width: 1, height: 1 }, actors: [slider()] }) });
  const piped = (args, reader) =>
    exec("bash", ["-o", "pipefail", "-c", `"$@" | ${reader}`, "-", Deno.execPath(), ...CLI, ...args], {
      cwd: dir.root,
    });
  assert.deepEqual(await piped(["run", "s.json", "--trace=-"], "head -c 10"), { code: 0, out: '{"frame":0', err: "" });
  dir.write("bad.json", scene({ actors: [slider()], duration: 90_000, expect: [{ actor: "box", x: 1 }] }));
  assert.equal((await piped(["run", "bad.json", "--trace=-", "--animation=a.gif"], "true")).code, 1);
  assert.equal(new GifReader(dir.bytes("a.gif")).numFrames(), 901);
  assert.deepEqual(await piped(["test"], "true"), { code: 1, out: "", err: "" });
});

Deno.test("a kill part-way leaves the old outputs, and the next run recovers", async () => {
  using dir = folder(SLIDE);
  const args = ["run", "s.json", "--frames=out", "--trace=out/t.jsonl"];
  await dir.flipbook(args);
  const before = dir.list("out").map((name) => [name, dir.bytes(`out/${name}`)]);
  dir.write("s.json", scene({ duration: 9e7, actors: [box("other", { fill: "blue" })] }));
  {
    await using _ = running(args, dir.root);
    while (dir.list("out").length < before.length + 20) await new Promise((resolve) => setTimeout(resolve, 10));
  }
  assert.deepEqual(before.map(([name]) => [name, dir.bytes(`out/${name}`)]), before);
  dir.write("s.json", SLIDE["s.json"]);
  await dir.flipbook(args);
  assert.deepEqual([dir.list("out"), colorsOf(dir.picture("out/frame-00001.png"))], [
    before.map(([name]) => name),
    [CLEAR, RED].map(String),
  ]);
});

Deno.test("a shorter run leaves no later frames, and no output replaces another scenario or a golden", async () => {
  using dir = folder({ ...SLIDE, "short.json": scene({ duration: 100 }) });
  for (const name of ["s.json", "short.json"]) await dir.flipbook(["run", name, "--frames=f"]);
  assert.deepEqual(dir.list("f"), ["frame-00000.png", "frame-00001.png"]);
  for (
    const args of [["run", "s.json", "--trace=short.json"], ["test", "s.json", "--junit=short.json"], [
      "run",
      "s.json",
      "--frames=s.golden",
    ]]
  ) {
    assert.match((await dir.flipbook(args)).err, /^error: Cannot write/);
  }
});
