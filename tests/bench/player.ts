import assert from "node:assert/strict";
import { join } from "node:path";
import { exec, flipbook } from "../support.ts";
import { median } from "./measure.ts";
import { flock } from "./scenes.ts";
import { report, ROUNDS, saved, work } from "./session.ts";

/** Ten minutes, at 60 frames a second. */
const LONG_LOOP = 36_000;

async function gameLoop(...args) {
  const [config, script] = ["deno.json", "game_loop.ts"].map((name) => join(import.meta.dirname, name));
  const { code, out, err } = await exec(Deno.execPath(), [
    "run",
    "-qA",
    "--v8-flags=--expose-gc",
    "--config",
    config,
    script,
    ...args,
  ]);
  if (code) throw new Error(err);
  return JSON.parse(out);
}

/** A game's cost of updating 1,000 actors on curves, beside GSAP's, and its memory over a long loop. */
export async function player() {
  const json = flock();
  for (const actor of json.actors) Object.assign(actor, { shape: "rect", width: 8, height: 8 });
  const [scenario, clip] = [saved("crowd.json", json), work.path("clips/crowd.clip.json")];
  await flipbook(["build", scenario, work.path("clips")]);

  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) {
    const [actors, gsap] = [await gameLoop("actors", clip, "1200"), await gameLoop("gsap", scenario, "1200")];
    const update = await gameLoop("update", clip, "1200");
    for (const { alpha } of [actors, update]) {
      assert(Math.abs(alpha / gsap.alpha - 1) < 0.01, "they did not play the same thing");
    }
    rounds.push({ actors, update, gsap, draws: await gameLoop("draws", clip, "1200") });
  }
  const ms = (way, key) => `${median(rounds.map((round) => round[way][key])).toPrecision(3)} ms`;
  const rows = [
    ["player, in place as GSAP", "update", "frame"],
    ["  in new objects", "actors", "frame"],
    ["  to the first frame", "actors", "load"],
  ];
  for (const [what, way, key] of rows) {
    const ratio = median(rounds.map((round) => round.gsap[key] / round[way][key]));
    report(
      what,
      key === "frame" ? ratio >= 1 : undefined,
      `${ratio.toFixed(2)}x GSAP (${ms(way, key)} against ${ms("gsap", key)})`,
    );
  }
  report("  with the draw list", undefined, `${ms("draws", "frame")} a frame`);
  const { before, after } = await gameLoop("draws", clip, String(LONG_LOOP));
  report(
    "  ten minutes' memory",
    after < 1.05 * before,
    `a heap of ${before.toFixed(1)} MB, then ${after.toFixed(1)} MB`,
  );
}
