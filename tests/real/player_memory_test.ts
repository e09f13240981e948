import assert from "node:assert/strict";
import { join } from "node:path";
import { built } from "../player/helpers.ts";
import { exec, folder, ROOT } from "../support.ts";

Deno.test("the player's heap is no larger after it has looped the demo for half an hour", async () => {
  using dir = folder({ "demo.clip.json": (await built(join(ROOT, "scenarios/demo.json"))).clip });
  const loop = [join(ROOT, "tests/bench/game_loop.ts"), "draws", dir.path("demo.clip.json"), String(30 * 60 * 60)];
  const { code, out, err } = await exec(Deno.execPath(), [
    "run",
    "-qA",
    "--no-config",
    "--node-modules-dir=none",
    "--v8-flags=--expose-gc",
    ...loop,
  ]);
  assert.equal(code, 0, err);
  const { before, after, alpha } = JSON.parse(out);
  // Compiled code takes a little. One object kept from each frame would take 3 MB.
  assert(alpha > 10 && after - before < 0.5, `${before} MB, then ${after} MB`);
});
