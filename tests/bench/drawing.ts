// Checking goldens and writing frames, beside Skia.
import assert from "node:assert/strict";
import { drawList } from "../../lib/scene/draw_list.ts";
import { loadScenario, testScenarios } from "../../mod.ts";
import { copyGameArt, parallax, still, tiles } from "./game_scenes.ts";
import { bytesOf, onOneCore, pngsIn, race } from "./measure.ts";
import { orbs, spinners } from "./scenes.ts";
import { cost, FEW_ROUNDS, flipbook, ours, peer, report, saved, theirs, versus, work } from "./session.ts";

/** Skia is spared reading the scenario and working out its motion: it is handed each frame's draws, as plain numbers. */
async function skia(file, ...output) {
  const { scene } = (await loadScenario(file)).loaded;
  const { stage } = JSON.parse(Deno.readTextFileSync(file));
  const lists = Array.from({ length: scene.frameCount }, (_, i) => drawList(scene, scene.momentAt(scene.timeOf(i))));
  const sprites = [...new Set(lists.flat().map(({ sprite }) => sprite))];
  const numbers = lists.flat().flatMap((
    { sprite, alpha, matrix: { a, b, c, d, e, f } },
  ) => [sprites.indexOf(sprite), alpha, a, b, c, d, e, f]);
  work.write("draws.bin", new Uint8Array(Float32Array.from(numbers).buffer));
  const plan = { stage, files: sprites.map((name) => work.path(name)), counts: lists.map(({ length }) => length) };
  return peer("skia.ts", saved("plan.json", plan), work.path("draws.bin"), ...output);
}

/** `flipbook test` on goldens that hold, beside Skia drawing and hashing the same frames. */
export async function check() {
  await copyGameArt(work);
  // Each has the least speed on one core, and the least gain from a second.
  const scenes = {
    "parallax": [parallax(false), 2, 1.6],
    "parallax, smooth": [parallax(true), 1.5, 1.6],
    "tiles": [tiles(), 2],
    "still": [still(), 5],
  };
  for (const [name, [json, speed, gain]] of Object.entries(scenes)) {
    const file = saved(`${name}.json`, json);
    assert((await testScenarios(file, { update: true })).ok);
    const [one, two, them] = await race(
      FEW_ROUNDS,
      onOneCore(flipbook("test", file, "--jobs=1")),
      flipbook("test", file, "--jobs=2"),
      onOneCore(await skia(file)),
    );
    report(`check ${name}`, them.ratio >= speed, versus("Skia", one, them));
    report("  on two cores", gain && 1 / two.ratio >= gain, `${(1 / two.ratio).toFixed(2)}x as fast (${cost(two)})`);
  }
}

/** Writing every frame as a PNG file, on all cores. */
export async function frames() {
  await copyGameArt(work);
  for (const [name, bytes] of Object.entries(orbs())) work.write(name, bytes);
  // Skia takes a sixth of a second over each large frame, so those stop after one second.
  const scenes = { parallax: { ...parallax(false), duration: 1000 }, spinners: spinners() };
  for (const [name, json] of Object.entries(scenes)) {
    const file = saved(`${name}.json`, json);
    const [us, them] = await race(FEW_ROUNDS, flipbook("run", file, `--frames=${ours}`), await skia(file, theirs));
    const sizes = `${bytesOf(pngsIn(ours))} bytes against ${bytesOf(pngsIn(theirs))}`;
    report(`frames ${name}`, them.ratio >= 4, versus("Skia", us, them), sizes);
  }
}
