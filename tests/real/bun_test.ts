import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { loadScenario } from "../../mod.ts";
import { exec, folder, ROOT } from "../support.ts";

const flatten = (_, value) => value instanceof Uint8Array ? { bytes: value.toBase64() } : value;

Deno.test("on Bun's JavaScriptCore, every example gives Deno's trace and pixels, and its numbers to the last bit", async () => {
  using dir = folder({ "package.json": { private: true } });
  for (const path of ["lib", "tests/real/bun_runner.ts"]) cpSync(join(ROOT, path), dir.path(path), { recursive: true });
  const installed = await exec("npm", ["install", "bun@1.5.0"], { cwd: dir.root });
  assert.equal(installed.code, 0, installed.err);

  const examples = [...Deno.readDirSync(join(ROOT, "scenarios"))].filter(({ name }) => name.endsWith(".json")).map((
    { name },
  ) => join(ROOT, "scenarios", name));
  assert(examples.length >= 6);
  for (const file of examples) {
    const scenario = await loadScenario(file);
    const { scene, textures } = scenario.loaded;
    dir.write("source.json", JSON.stringify({ data: scene.data, textures: [...textures] }, flatten));
    const { out, err } = await exec(dir.path("node_modules/.bin/bun"), ["tests/real/bun_runner.ts", "source.json"], {
      cwd: dir.root,
    });
    const { engine, frames } = JSON.parse(out || JSON.stringify({ engine: err }));
    const golden = (name) => Deno.readTextFileSync(file.replace(/\.json$/, `.golden/${name}`));
    assert.equal(engine, "Bun");
    assert.deepEqual([frames.map(({ hash }) => hash), frames.map(({ line }) => line).join("")], [
      JSON.parse(golden("frames.json")).hashes,
      [...scenario.trace()].map((frame) => `${JSON.stringify(frame)}\n`).join(""),
    ]);
    frames.forEach(({ exact }, frame) =>
      assert.equal(
        exact,
        scene.momentAt(scene.timeOf(frame)).states.map((
          { x, y, rotation, scaleX, alpha },
        ) => [x, y, rotation, scaleX, alpha]).join(),
      )
    );
  }
});
