import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { loadScenario, pack, testScenarios } from "../../mod.ts";
import { box, scene, slider } from "../scenario/helpers.ts";
import { standIn } from "../system/disks.ts";
import { folder, png, RED, ROOT } from "../support.ts";
import { bat, BAT_ART, flat, recorded, said, sprite } from "./helpers.ts";

const statuses = async (path, options) =>
  (await testScenarios(path, options)).results.map(({ status }) => status).join();

function fixture(name) {
  const dir = folder();
  cpSync(join(ROOT, "tests/fixtures", name), dir.root, { recursive: true });
  return dir;
}

Deno.test("motion.txt has a row four times a second, and at each change of look but an animation's going round", async () => {
  const walker = {
    id: "a b",
    animation: { frames: "art/bat", frameTime: 100 },
    to: 800,
    behaviors: slider(10).behaviors,
  };
  using dir = await recorded({ ...BAT_ART, "s.json": scene({ atlases: { art: "art" }, actors: [walker] }) });
  assert.deepEqual(dir.text("s.golden/motion.txt").replace(/ [0-9a-f]{8}$/gm, " HASH").split("\n").slice(2), [
    'actor "a b" HASH',
    "      0 x=0 y=0 sprite=art/bat-1.png started:slide",
    "    100 sprite=art/bat-2.png",
    "    200 sprite=art/bat-1.png",
    "    300 x=3",
    "    500 x=5",
    "    800 x=8",
    "    900 visible=false",
    "",
    "scene HASH",
    "",
  ]);
});

Deno.test("forty ships for 20 s at 60 fps take under 400 kB, and a change to one is a change to its lines", async () => {
  const wave = (swerve) =>
    scene({
      stage: { width: 320, height: 180 },
      fps: 60,
      duration: 20_000,
      atlases: { art: "art" },
      actors: Array.from({ length: 40 }, (_, i) => ({
        id: `ship ${i}`,
        animation: { frames: "art/bat", frameTime: 50 },
        timeline: [{
          path: `M0,${i} C300,${i === 7 ? swerve : 0} 0,170 310,${170 - i}`,
          duration: 20_000,
          autoRotate: true,
        }],
      })),
    });
  using dir = await recorded({ ...BAT_ART, "s.json": wave(0) });
  const texts = () =>
    dir.list("s.golden").filter((name) => !name.endsWith(".png")).map((name) => dir.text(`s.golden/${name}`));
  const [index, motion] = texts();
  assert(texts().join("").length < 400_000 && !/.{201}/.test(texts().join("")));
  dir.write("s.json", wave(30));
  const { results: [{ written }] } = await testScenarios(dir.root, { update: true });
  assert.deepEqual(
    written.filter((path) => !path.endsWith(".png")),
    ["recorded/s.json", "motion.txt", "frames.json"].map((name) => dir.path("s.golden", name)),
  );
  const changed = texts()[1].split("\n\n").filter((track) => !motion.split("\n\n").includes(track));
  assert.deepEqual(changed.map((track) => track.slice(0, 14)), ['actor "ship 7"']);
  assert.equal(texts()[0].replace(/"\w{12,16}"/g, ""), index.replace(/"\w{12,16}"/g, ""));
});

Deno.test("no line of motion.txt is over 200 characters, and long ids stay apart", async () => {
  const values = Object.fromEntries(Array.from({ length: 60 }, (_, i) => [`number${i}`, i]));
  const actors = (x) => [{ id: `${"\u2028é\n".repeat(300)}1`, values }, { id: `${"\u2028é\n".repeat(300)}2`, x }, {
    id: "words",
    text: "many words ".repeat(500),
  }];
  using dir = await recorded({ "s.json": scene({ actors: actors(0) }) });
  assert(dir.text("s.golden/motion.txt").split("\n").every((line) => line.length <= 200));
  assert.deepEqual(await said(dir), []);
  dir.write("s.json", scene({ actors: actors(3) }));
  assert.match((await said(dir)).join("\n"), /^actors\[1\]\.x was 0, and is 3\n[^\n]* is up to 3 px off, at 0 ms$/);
});

Deno.test("recorded/ holds just what is used, byte for byte, and follows the scenario", async () => {
  const files = {
    ...BAT_ART,
    "art/sprite.conf": "[sprite]\r\ncrop=true\r\n",
    "game/s.json": bat(0, { atlases: { art: "../art" } }),
  };
  using dir = await recorded(files);
  const copies = ["art/bat-1.png", "art/bat-2.png", "art/sprite.conf", "game/s.json"];
  assert.deepEqual(dir.list("game/s.golden/recorded"), copies);
  for (const name of copies) assert.deepEqual(dir.bytes(`game/s.golden/recorded/${name}`), dir.bytes(name));
  dir.write("art/unused.png", sprite(true));
  assert.equal(await statuses(dir.root, { update: true }), "passed");
  dir.write("game/s.json", flat("red"));
  await testScenarios(dir.root, { update: true });
  assert.deepEqual(dir.list("game/s.golden/recorded"), ["s.json"]);
});

Deno.test("of a scenario in TypeScript, the JSON is recorded and no code", async () => {
  using dir = await recorded({
    "x.json": "3",
    "s.scenario.ts": `import x from "./x.json" with { type: "json" }; export default { ...${
      JSON.stringify(flat())
    }, actors: [{ id: "a", x }] };`,
  });
  assert.deepEqual(dir.list("s.scenario.golden/recorded"), ["s.scenario.json"]);
  dir.write("x.json", "5");
  assert.match((await dir.flipbook(["test"])).out, /"a" is up to 2 px off/);
});

Deno.test("recorded/ is taken neither for a scenario nor for art, in goldens or in a report", async () => {
  using dir = await recorded({ ...BAT_ART, "s.json": bat(0, { golden: { frames: [] } }) });
  dir.write("s.json", bat(9, { golden: { frames: [] } }));
  await testScenarios(dir.root, { report: dir.path("report") });
  const everything = dir.list().filter((name) =>
    /(s|golden\/frames)\.json$/.test(name) && !/actual[^/]*\/frames/.test(name)
  );
  assert.equal(everything.length, 4);
  assert.equal(
    await statuses([dir.root, dir.path("s.golden/recorded"), ...everything.map((name) => dir.path(name))]),
    "failed",
  );
  using out = folder();
  await pack(dir.root, out.root, { recursive: true, atlas: true });
  assert.deepEqual(
    Object.keys(out.json(out.list().find((name) => name.endsWith(".json"))).frames).sort(),
    Object.keys(BAT_ART),
  );
});

Deno.test("--update writes through no link out of the golden folder", async () => {
  using dir = await recorded({ ...BAT_ART, "s.json": bat(), "mine/bat-2.png": "mine" });
  Deno.removeSync(dir.path("s.golden/recorded/art"), { recursive: true });
  Deno.symlinkSync(dir.path("mine"), dir.path("s.golden/recorded/art"));
  assert.match((await said(dir, { update: true }))[0], /a link leads out/);
  assert.deepEqual([dir.list("mine"), dir.text("mine/bat-2.png")], [["bat-2.png"], "mine"]);
});

Deno.test('"trace": true keeps the trace and checks it, and without that it is an orphan', async () => {
  using dir = await recorded({ "s.json": scene({ actors: [slider()], golden: { trace: true } }) });
  const lines = (await loadScenario(dir.path("s.json"))).trace().map((line) => `${JSON.stringify(line)}\n`);
  assert.equal(dir.text("s.golden/trace.jsonl"), [...lines].join(""));
  dir.write("s.golden/trace.jsonl", dir.text("s.golden/trace.jsonl").replace('"x":2,', '"x":3,'));
  assert.match((await said(dir))[0], /x of "box" is 2, and the golden has 3/);
  dir.write("s.json", scene({ actors: [slider()] }));
  assert.deepEqual((await testScenarios(dir.root)).orphans, [dir.path("s.golden/trace.jsonl")]);
});

Deno.test("format 1 fails as it did, passes reformatted, and migrates under --update with the same hashes", async () => {
  using dir = fixture("released");
  const [trace, { hashes }] = [dir.text("pixels.golden/trace.jsonl"), dir.json("pixels.golden/frames.json")];
  const only = { filter: "pixels" };
  dir.write("pixels.golden/trace.jsonl", trace.replace(/"x":[-\d.]+/, '"x":777'));
  dir.write("pixels.golden/frames.json", {
    ...dir.json("pixels.golden/frames.json"),
    hashes: hashes.with(1, "0".repeat(16)),
  });
  assert.match(
    (await said(dir, only)).join("\n"),
    /^The trace differs in 1 of \d+ frames, first at frame 0 .* golden has 777\nThe pixels differ in 1 of \d+ frames, first at frame 1 /,
  );
  dir.write("pixels.golden/frames.json", { ...dir.json("pixels.golden/frames.json"), hashes });
  dir.write("pixels.golden/trace.jsonl", `\uFEFF${trace.replaceAll("\n", "\r\n").replaceAll(",", ", ")}`);
  assert.deepEqual([await statuses(dir.root), await statuses(dir.root, { update: true })], [
    "passed,passed",
    "updated,updated",
  ]);
  const { version, hashes: migrated } = dir.json("pixels.golden/frames.json");
  assert.deepEqual([version, migrated, await statuses(dir.root)], [2, hashes, "passed,passed"]);
  assert(!dir.list().some((name) => name.endsWith("trace.jsonl")));
});

/** Calls `check` with a copy of a folder as it stood before each rename of an update: what a kill there would leave. */
async function atEachKill(dir, check) {
  using copies = folder();
  let count = 0;
  {
    using _ = standIn((real) => ({
      rename(from, to) {
        cpSync(dir.root, copies.path(`${count++}`), {
          recursive: true,
          filter: (path) => !path.includes(".flipbook-"),
        });
        real.rename(from, to);
      },
    }));
    await testScenarios(dir.root, { update: true });
  }
  assert(count > 3);
  for (let i = 0; i < count; i++) await check(copies.path(`${i}`));
}

Deno.test("a kill during a migration leaves goldens that pass", async () => {
  using dir = fixture("released");
  Deno.removeSync(dir.path("behaviors.json"));
  await atEachKill(dir, async (path) => assert.equal(await statuses(path), "passed"));
});

Deno.test("a kill during an update blames nothing on Flipbook, and the next update mends it", async () => {
  using dir = await recorded({ ...BAT_ART, "s.json": bat() });
  dir.write("s.json", bat(40));
  dir.write("art/bat-2.png", png(4, 5, RED));
  await atEachKill(dir, async (path) => {
    const { results: [{ status, problems }] } = await testScenarios(path);
    assert(status === "failed" && !/Flipbook/.test(JSON.stringify(problems)));
    assert.deepEqual([await statuses(path, { update: true }), await statuses(path)], ["updated", "passed"]);
  });
});

Deno.test("goldens in format 2, as first recorded, pass, need no update, and still explain a change", async () => {
  using dir = fixture("format-2");
  assert.equal(await statuses(dir.root, { update: true }), "passed");
  dir.write("game/every.json", dir.text("game/every.json").replace('"x": 40', '"x": 47'));
  assert.match(
    (await said(dir)).join("\n"),
    /^actors\[2\]\.x was 40, and is 47\n"sign" is up to 7 px off, at 0 ms\nThe pixels differ in \d+ of \d+ frames, by up to/,
  );
});

Deno.test("a suite of small scenarios gives the same results, in order, on one thread and on three", async () => {
  const files = Array.from(
    { length: 80 },
    (_, i) => [`s${100 + i}.json`, scene({ actors: [box("a", { x: i % 20 })] })],
  );
  using dir = folder(Object.fromEntries(files));
  await testScenarios(dir.root, { update: true, jobs: 3 });
  dir.write("s150.json", "{");
  dir.write("s170.json", scene({ actors: [box("a")] }));
  const run = async (
    jobs,
  ) => [await testScenarios(dir.root, { jobs, report: dir.path(".report") }), dir.list(".report")];
  const alone = await run(1);
  assert.deepEqual(await run(3), alone);
  assert.deepEqual(alone[0].results.flatMap(({ status }, i) => status === "passed" ? [] : [i, status]), [
    50,
    "error",
    70,
    "failed",
  ]);
});
