// What the first release stored must go on opening, with the same results.
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { loadScenario, pack, testScenarios } from "../mod.ts";
import { folder, readPng, ROOT } from "./support.ts";

const RELEASED = join(ROOT, "tests/fixtures/released");

Deno.test("the release's scenarios pass on the release's goldens", async () => {
  const { results } = await testScenarios(RELEASED);
  assert.deepEqual(results.map(({ status, problems }) => [status, problems]), [["passed", []], ["passed", []]]);
});

Deno.test("their traces are the release's, byte for byte", async () => {
  for (const name of ["behaviors", "pixels"]) {
    const lines = (await loadScenario(join(RELEASED, `${name}.json`))).trace().map((line) =>
      `${JSON.stringify(line)}\n`
    );
    assert.equal([...lines].join(""), Deno.readTextFileSync(join(RELEASED, `${name}.golden/trace.jsonl`)));
  }
});

Deno.test("the release's sprite.conf gives the release's sheet and frames", async () => {
  using dir = folder();
  cpSync(join(RELEASED, "art"), dir.path("art"), { recursive: true });
  await pack(dir.path("art"), dir.path("packed"));
  const stored = (name) => Deno.readFileSync(join(RELEASED, "packed", name));
  assert.deepEqual(dir.picture("packed/art.png"), readPng(stored("art.png")));
  assert.deepEqual(
    dir.json("packed/art.atlas.json").frames,
    JSON.parse(new TextDecoder().decode(stored("art.atlas.json"))).frames,
  );
});
