// Goldens and reports that several runs, machines or people have a hand in.
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { dataOfPage } from "../../lib/check/report/report_page.ts";
import { testScenarios } from "../../mod.ts";
import { caseBlindDisk } from "../system/disks.ts";
import { exec, folder, ROOT } from "../support.ts";
import { bat, BAT_ART, flat, recorded } from "./helpers.ts";

const NAMES = ["a/s.json", "b/s.json", "c/s.json"];
const shown = (dir) => dataOfPage(dir.text("report/index.html")).entries.map(({ file, status }) => `${file} ${status}`);

Deno.test("shards that share a report keep one another's results, at once or in turn", async () => {
  using dir = folder(Object.fromEntries(NAMES.map((name) => [name, flat("red")])));
  const shard = (which, ...flags) => dir.flipbook(["test", `--shard=${which}`, "--report=report", ...flags]);
  await Promise.all([shard("1/2"), shard("2/2")]);
  assert.deepEqual(shown(dir), NAMES.map((name) => `${name} failed`));
  await shard("2/2", "--update");
  assert.deepEqual(shown(dir), ["a/s.json failed", "b/s.json updated", "c/s.json failed"]);
  const { out, err } = await dir.flipbook(["test", "--accept=report"]);
  assert.deepEqual([out, err], ["accepted a/s.json\naccepted c/s.json\n", ""]);
  assert((await testScenarios(dir.root)).ok);
  await shard("1/3");
  assert.deepEqual([shown(dir), dir.list("report")], [["a/s.json passed"], ["flipbook-report.json", "index.html"]]);
});

Deno.test("two shards in one process share a report too, with the art of both", async () => {
  using dir = folder({ ...BAT_ART, "a.json": bat(), "b.json": flat("red") });
  await Promise.all([1, 2].map((i) => testScenarios(dir.root, { shard: [i, 2], report: dir.path("report") })));
  await testScenarios(dir.root, { shard: [2, 2], report: dir.path("report") });
  const { entries, bitmaps } = dataOfPage(dir.text("report/index.html"));
  assert.deepEqual([entries.length, Object.keys(bitmaps)], [2, [entries[0].review.now.textures[0][1].sheet]]);
});

Deno.test("--accept says when it has only some of the shards", async () => {
  using dir = folder(Object.fromEntries(NAMES.map((name) => [name, flat("red")])));
  await dir.flipbook(["test", "--shard=2/3", "--report=report"]);
  assert.match((await dir.flipbook(["test", "--accept=report"])).err, /report is of shard 2\/3 alone/);
});

Deno.test("--accept refuses a report that is older than the goldens, and may be run twice", async () => {
  using dir = await recorded({ "a.json": flat("red"), "b.json": flat("red") });
  for (const name of ["a.json", "b.json"]) dir.write(name, flat("green"));
  await dir.flipbook(["test", "--report=report"]);
  dir.write("b.json", flat("blue"));
  await testScenarios(dir.path("b.json"), { update: true });
  const { code, err } = await dir.flipbook(["test", "--accept=report"]);
  assert(code === 2 && /"b\.json": they have changed since the report was made/.test(err), err);
  const statuses = async () => (await testScenarios(dir.root)).results.map(({ status }) => status);
  assert.deepEqual(await statuses(), ["failed", "passed"]);
  for (const _ of [1, 2]) assert.equal((await dir.flipbook(["test", "--accept=report", "a.json"])).code, 0);
  assert.deepEqual(await statuses(), ["passed", "passed"]);
});

Deno.test("a report of the first release is accepted, but not over goldens in format 2", async () => {
  using dir = folder({
    "report/flipbook-report.json": {
      version: 1,
      scenarios: [{ file: "pixels.json", digest: "0", unmet: 0, actual: "actual-1-pixels" }],
    },
  });
  cpSync(join(ROOT, "tests/fixtures/released"), dir.root, { recursive: true });
  Deno.renameSync(dir.path("pixels.golden"), dir.path("report/actual-1-pixels"));
  assert.equal((await dir.flipbook(["test", "--accept=report"])).code, 0);
  assert((await testScenarios(dir.root)).ok);
  await testScenarios(dir.root, { update: true });
  assert.equal((await dir.flipbook(["test", "--accept=report"])).code, 2);
});

for (const [kind, mount] of Object.entries({ "tells case apart": () => undefined, "ignores case": caseBlindDisk })) {
  Deno.test(`goldens in another case are found, and not pruned, on a disk that ${kind}`, async () => {
    using dir = await recorded({ "Patrol.json": flat("red") });
    Deno.renameSync(dir.path("Patrol.json"), dir.path("patrol.json"));
    const before = dir.list();
    using _ = mount();
    const { ok, orphans } = await testScenarios(dir.root, { prune: true });
    assert.deepEqual([ok, orphans, dir.list()], [true, [], before]);
  });
}

Deno.test("where case counts, a scenario does not take the goldens of its namesake", async () => {
  using dir = await recorded({ "A.json": flat("red"), "a.json": flat("blue") });
  assert.deepEqual([dir.list("A.golden/recorded"), dir.list("a.golden/recorded")], [["A.json"], ["a.json"]]);
});

Deno.test("with leave for only the user's folder, a report still has the messages and can be accepted", async () => {
  using dir = folder({ "s.json": flat("red") });
  const run = (...args) =>
    exec(Deno.execPath(), [
      "run",
      "-q",
      "--no-prompt",
      "-E",
      `-R=${dir.root}`,
      `-W=${dir.root}`,
      "--config",
      join(ROOT, "deno.json"),
      join(ROOT, "cli.ts"),
      "test",
      ...args,
    ], { cwd: dir.root });
  assert.equal((await run("--report=report")).code, 1);
  assert.match(dir.text("report/index.html"), /There are no goldens/);
  assert.deepEqual([(await run("--accept=report")).code, (await run()).code], [0, 0]);
});
