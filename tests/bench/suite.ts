// Many small scenarios, each too short to share out its frames.
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { testScenarios } from "../../mod.ts";
import { ROOT } from "../support.ts";
import { onOneCore, race } from "./measure.ts";
import { cost, FEW_ROUNDS, flipbook, report, work } from "./session.ts";

/** `flipbook test` on 200 copies of the examples, on one core and on two. */
export async function suite() {
  const copy = (from, to) => cpSync(join(ROOT, "scenarios", from), work.path("suite", to), { recursive: true });
  for (const art of ["art", "forest"]) copy(art, art);
  for (let i = 0; i < 40; i++) {
    for (const name of ["cutscene", "easings", "orbit", "patrol", "platform"]) {
      copy(`${name}.json`, `${name}-${i}.json`);
    }
  }
  assert((await testScenarios(work.path("suite"), { update: true })).ok);
  const test = (jobs) => flipbook("test", work.path("suite"), `--jobs=${jobs}`);
  const [one, two] = await race(FEW_ROUNDS, onOneCore(test(1)), test(2));
  report(
    "suite on two cores",
    1 / two.ratio >= 1.6,
    `${(1 / two.ratio).toFixed(2)}x (${cost(two)} against ${cost(one)})`,
  );
}
