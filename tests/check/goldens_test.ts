import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { assertScenario, testScenarios } from "../../mod.ts";
import { CLEAR, folder, picture, pixel, png, RED, ROOT } from "../support.ts";
import { box, scene, slider } from "../scenario/helpers.ts";
import { complaints, flat, recorded, said } from "./helpers.ts";

const PICTURES = ["frame-00000.png", "frame-00005.png", "frame-00010.png"];
const GOLDENS = [...PICTURES, "frames.json", "motion.txt", "recorded/s.json"];

Deno.test("the examples match their goldens", () => assertScenario(`${ROOT}/scenarios`));

Deno.test("goldens are the motion, the scenario, three frames, and the SHA-256 of every frame", async () => {
  using dir = await recorded({ "s.json": scene({ actors: [slider(10)] }) });
  assert.deepEqual(dir.list("s.golden"), GOLDENS);
  const frames = Array.from(
    { length: 11 },
    (_, frame) => picture(32, 32, (x, y) => x >= frame && x < frame + 4 && y < 4 ? RED : CLEAR),
  );
  const hashes = frames.map(({ data }) => createHash("sha256").update(data).digest("hex").slice(0, 16));
  assert.deepEqual([dir.json("s.golden/frames.json"), dir.picture("s.golden/frame-00005.png")], [{
    version: 2,
    width: 32,
    height: 32,
    fps: 10,
    scenario: "s.json",
    inputs: { "s.json": createHash("sha256").update(dir.bytes("s.json")).digest("hex").slice(0, 12) },
    hashes,
  }, frames[5]]);
});

Deno.test("moving an end point by 1 px fails, naming the actor, and how far off it is at the most", async () => {
  using dir = await recorded({ "s.json": scene({ actors: [slider(20)] }) });
  assert.equal((await dir.flipbook(["test"])).code, 0);
  dir.write("s.json", scene({ actors: [slider(21)] }));
  const { code, out } = await dir.flipbook(["test", "s.json"]);
  assert.match(
    out,
    /FAIL +s\.json.*\n.*path was "M0,0 H20", and is "M0,0 H21"\n.*\n.*\n {2}"box" is up to 1 px off, at 1000 ms\n/,
  );
  assert.equal(code, 1);
});

Deno.test("with no golden, a test in CI fails, writes none, and keeps the actual output", async () => {
  using dir = folder({ "s.json": flat("red") });
  const { code, out } = await dir.flipbook(["test"], { env: { CI: "true" } });
  assert(code === 1 && out.includes("--update"));
  assert.deepEqual(
    dir.list(),
    [...GOLDENS.map((name) => `actual-1-s/${name}`), "flipbook-report.json", "index.html"].map((name) =>
      `flipbook-report/${name}`
    ).concat("s.json"),
  );
});

Deno.test("each missing or damaged golden fails, and --update writes only that", async () => {
  using dir = await recorded({ "s.json": scene({ actors: [slider()] }) });
  for (const name of GOLDENS.slice(2, -1)) {
    const original = dir.bytes(`s.golden/${name}`);
    for (const spoil of [(path) => Deno.removeSync(path), (path) => Deno.writeTextFileSync(path, "<<<<<<< HEAD\n")]) {
      spoil(dir.path("s.golden", name));
      assert.equal((await testScenarios(dir.root)).results[0].status, "failed");
      assert.deepEqual([
        (await testScenarios(dir.root, { update: true })).results[0].written,
        dir.bytes(`s.golden/${name}`),
      ], [[dir.path("s.golden", name)], original]);
    }
  }
});

Deno.test("transparent differs in every pixel from black and from white, and a colour off by 1 fails", async () => {
  for (const color of ["black", "white"]) {
    assert.match(await complaints(flat(), flat(color)), /11 of 11 frames, by up to 64 pixels/);
  }
  assert.match(
    await complaints(flat("#808080"), flat("#808180")),
    /\(0, 0\) is #808180ff, and the golden has #808080ff/,
  );
});

Deno.test("one flat colour in another size fails, and gives both sizes", async () => {
  assert.match(await complaints(flat("red"), flat("red", {}, 9)), /8x9, and the golden's is 8x8/);
});

Deno.test("a frame that is not kept is checked too, and so are the count of frames and the cast", async () => {
  const flash = (fill) => flat("black", { actors: [box("a", { from: 300, to: 300, fill })] });
  assert.equal(
    await complaints(flash("red"), flash("blue")),
    'The fill of "a" has changed\nThe pixels differ in 1 of 11 frames, by up to 16 pixels at frame 3 (300 ms)',
  );
  assert.match(await complaints(flat("red"), flat("red", { duration: 900 })), /10 frames, and the golden has 11/);
  assert.match(await complaints(flat("red", { actors: [{ id: "a" }] }), flat("red")), /^"a" was removed$/);
});

Deno.test("the same pixels recompressed, and goldens checked out with CRLF or reformatted, pass", async () => {
  using dir = await recorded({ "s.json": scene({ actors: [slider()] }) });
  const frame = dir.picture("s.golden/frame-00005.png");
  dir.write(
    "s.golden/frame-00005.png",
    png(32, 32, (x, y) => pixel(frame, x, y)[3] ? pixel(frame, x, y) : [9, 9, 9, 0]),
  );
  for (const name of ["s.json", "s.golden/motion.txt"]) dir.write(name, dir.text(name).replaceAll("\n", "\r\n"));
  dir.write(
    "s.golden/frames.json",
    JSON.stringify(Object.fromEntries(Object.entries(dir.json("s.golden/frames.json")).reverse())),
  );
  assert.equal((await testScenarios(dir.root, { update: true })).results[0].status, "passed");
});

Deno.test("a kept picture's seal vouches neither for other pixels, nor for another frame", async () => {
  using dir = await recorded({ "s.json": scene({ actors: [slider()] }) });
  const [first, middle] = PICTURES.map((name) => Deno.readFileSync(dir.path("s.golden", name)));
  assert.equal(new TextDecoder().decode(middle.subarray(-52, -48)), "flIP");
  for (const forged of [first, Uint8Array.from([...first.subarray(0, -56), ...middle.subarray(-56)])]) {
    dir.write(`s.golden/${PICTURES[1]}`, forged);
    assert.match((await said(dir)).join(), /^Frame 5 differs in/);
  }
});

Deno.test("tolerance and ignored regions are opt-in, and go only so far", async () => {
  const dotted = (golden, fill, x = 0) =>
    flat("black", { golden, actors: [box("a", { fill, x, width: 2, height: 1 })] });
  const cases = [
    [{ tolerance: 2 }, ["#820000"], ["#830000"]],
    [{ tolerance: { pixels: 2 } }, ["blue"], ["maroon", 4]],
    [{ tolerance: { trace: 0.01 } }, ["maroon", 0.01], ["maroon", 0.02]],
    [{ ignore: [[0, 0, 2, 1]] }, ["blue"], ["blue", 1]],
  ];
  for (const [golden, allowed, refused] of cases) {
    assert.equal(await complaints(dotted(golden, "maroon"), dotted(golden, ...allowed)), "");
    assert.match(await complaints(dotted(golden, "maroon"), dotted(golden, ...refused)), /differ in|px off/);
  }
});

Deno.test("goldens are not updated while an expectation fails, nor when they are from a later release", async () => {
  using dir = folder({
    "s.json": scene({ actors: [slider()], expect: [{ actor: "box", maxSpeed: 1 }] }),
    "t.json": flat(),
    "t.golden/frames.json": { version: 3 },
  });
  const { results } = await testScenarios(dir.root, { update: true });
  assert.deepEqual([results.map(({ status }) => status), dir.list()], [["failed", "error"], [
    "s.json",
    "t.golden/frames.json",
    "t.json",
  ]]);
});

Deno.test("a full run lists orphans, only a full run prunes, and pruning touches only goldens", async () => {
  using dir = await recorded({ "old.json": flat("red"), "kept.json": flat("red") });
  Deno.renameSync(dir.path("old.json"), dir.path("new.json"));
  dir.write("old.golden/notes.txt", "mine");
  dir.write("kept.json", flat("red", { golden: { frames: [0, 5] } }));
  const before = dir.list();
  assert.deepEqual((await testScenarios(dir.root)).orphans, [
    dir.path("old.golden"),
    dir.path("kept.golden/frame-00010.png"),
  ]);
  for (const flag of ["--filter=kept", "--shard=1/1"]) {
    assert.match((await dir.flipbook(["test", "--prune", flag])).err, /--prune did nothing/);
  }
  assert.deepEqual(dir.list(), before);
  await dir.flipbook(["test", "--prune"]);
  assert.deepEqual([dir.list("old.golden"), dir.list("kept.golden").slice(0, -1)], [
    ["notes.txt"],
    GOLDENS.toSpliced(2, 1).slice(0, -1),
  ]);
});

Deno.test("a folder's scenarios are found, shards run each once, and a bad one stops no other", async () => {
  const names = ["a.json", "b.JSONC", "bad.json", "deep/c.json", "deep/d.json"];
  const others = {
    "package.json": { name: "x" },
    "list.json": [1],
    "node_modules/x/s.json": flat(),
    ".hidden/s.json": flat(),
  };
  using dir = folder({ ...Object.fromEntries(names.map((name) => [name, flat()])), "bad.json": "{ nope", ...others });
  const run = async (options) =>
    (await testScenarios(dir.root, { update: true, ...options })).results.map(({ file, status }) =>
      `${file.slice(dir.root.length + 1)} ${status}`
    );
  const shards = [await run({ shard: [1, 3] }), await run({ shard: [2, 3] }), await run({ shard: [3, 3] })];
  assert.deepEqual(shards.flat().sort(), names.map((name) => `${name} ${name === "bad.json" ? "error" : "updated"}`));
  assert.deepEqual([await run({ filter: "deep\\c" }), await run({ shard: [9, 9] })], [["deep/c.json passed"], []]);
  await assert.rejects(run({ filter: "zzz" }), /no scenarios .* that match "zzz"/);
});

Deno.test("--accept adopts a report from elsewhere, with no rerun", async () => {
  const changed = scene({ atlases: { art: "art" }, actors: [{ id: "a", sprite: "art/a.png" }] });
  using ci = await recorded({ "game/s.json": flat("red") });
  using home = await recorded({ "game/s.json": flat("red") });
  for (const dir of [ci, home]) dir.write("game/s.json", changed);
  ci.write("game/art/a.png", png(2, 2, RED));
  assert.equal((await ci.flipbook(["test", "--report=artifacts/shard-1"])).code, 1);
  assert.equal((await home.flipbook(["test", `--accept=${ci.path("artifacts")}`])).out, "accepted game/s.json\n");
  home.write("game/art/a.png", png(2, 2, RED));
  await assertScenario(home.path("game/s.json"));
});

Deno.test("a report can steer --accept to nothing but a scenario's goldens", async () => {
  using dir = folder({ "work/s.json": flat("red"), "work/package.json": {}, "outside.json": flat("blue") });
  const run = (...args) => dir.flipbook(["test", ...args], { cwd: dir.path("work") });
  await run("--report=../report");
  const manifest = dir.json("report/flipbook-report.json");
  for (
    const name of ["run.sh", "recorded/a_test.ts", "recorded/a_test.tsx", "recorded/deno.json", "recorded/.x/a.png"]
  ) {
    dir.write(`report/actual-1-s/${name}`, "");
  }
  for (const change of [{ file: "../outside.json" }, { file: "package.json" }, { actual: "../work" }]) {
    dir.write("report/flipbook-report.json", { ...manifest, scenarios: [{ ...manifest.scenarios[0], ...change }] });
    assert.equal((await run("--accept=../report")).code, 2);
  }
  assert(!dir.list().some((name) => name.includes(".golden")));
  dir.write("report/flipbook-report.json", manifest);
  await run("--accept=../report");
  assert.deepEqual(dir.list("work/s.golden"), GOLDENS);
});

Deno.test("a new report replaces the old one's outputs, and no page but a report", async () => {
  using dir = folder({ "s.json": flat("red"), "site/index.html": "mine" });
  await testScenarios(dir.root, { report: dir.path("report") });
  await testScenarios(dir.root, { report: dir.path("report"), update: true });
  assert.deepEqual(dir.list("report"), ["flipbook-report.json", "index.html"]);
  await assert.rejects(testScenarios(dir.root, { report: dir.path("site") }), /no report/);
});

Deno.test("ids and names stay text in JUnit XML, annotations and the report", async () => {
  const id = "</script><b>]]>&\n::warning::%";
  using dir = folder({ "a,b: <c>.json": scene({ actors: [box(id)], expect: [{ actor: id, x: 1 }] }) });
  const { out } = await dir.flipbook(["test", "--junit=junit.xml", "--report=report"], {
    env: { GITHUB_ACTIONS: "true" },
  });
  const [annotation, ...others] = out.split("\n").filter((line) => line.trim().startsWith("::"));
  assert.match(
    annotation,
    /^::error file=a%2Cb%3A <c>\.json,line=\d+,col=5::Expected ".*\\n::warning::%25" to have x 1/,
  );
  assert.equal(others.length, 1);
  assert.match(
    dir.text("junit.xml"),
    /<testsuite name="flipbook" tests="1" failures="1" errors="0">\s+<testcase classname="flipbook" name="a,b: &lt;c&gt;\.json"/,
  );
  for (const name of ["junit.xml", "report/index.html"]) assert(!/<b>|<c>|]]>/.test(dir.text(name)));
});

Deno.test("assertScenario throws with the causes", async () => {
  using dir = folder({ "s.json": flat("red") });
  await assert.rejects(assertScenario(new URL(`file://${dir.path("s.json")}`)), {
    name: "ScenarioAssertionError",
    message: /s\.json: There are no goldens/,
  });
});

Deno.test("linked folders are searched once, a broken link keeps its goldens, and a trace is no scenario", async () => {
  using dir = await recorded({ "game/a.json": flat("red"), "elsewhere/b.json": flat("red") });
  Deno.removeSync(dir.path("game/a.json"));
  for (const [target, link] of [["gone", "game/a.json"], ["elsewhere", "game/more"], ["game", "elsewhere/back"]]) {
    Deno.symlinkSync(dir.path(target), dir.path(link));
  }
  dir.write("game/trace.json", '{"frame":0}\n{"frame":1}\n');
  const { results, orphans } = await testScenarios(dir.path("game"), { prune: true });
  assert.deepEqual([results.map(({ status }) => status), orphans], [["error", "passed"], []]);
});

Deno.test("--update and --accept replace the pictures of a scenario whose length has changed", async () => {
  using dir = await recorded({ "s.json": flat("red") });
  dir.write("s.golden/frame-mine.png", "mine");
  const pictures = () => dir.list("s.golden").filter((name) => name.endsWith(".png")).map((name) => name.slice(6, -4));
  dir.write("s.json", flat("red", { duration: 2000 }));
  assert.deepEqual((await testScenarios(dir.root, { update: true })).orphans, []);
  assert.deepEqual(pictures(), ["00000", "00010", "00020", "mine"]);
  dir.write("s.json", flat("red", { duration: 400 }));
  await dir.flipbook(["test", "--report=report", "--prune"]);
  assert.deepEqual(pictures(), ["00000", "00010", "00020", "mine"]);
  await dir.flipbook(["test", "--accept=report"]);
  assert.deepEqual(pictures(), ["00000", "00002", "00004", "mine"]);
});
