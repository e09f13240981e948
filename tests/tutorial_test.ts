import assert from "node:assert/strict";
import { join } from "node:path";
import { createScenario } from "../mod.ts";
import { ROOT } from "./support.ts";
import { STAGES, TUTORIAL } from "./tutorial.ts";

const base = join(ROOT, "scenarios");

Deno.test("each step of the tutorial runs, and the last gives cutscene.json", async () => {
  assert.equal(STAGES.length, 7);
  for (const stage of STAGES) assert.deepEqual((await createScenario(stage, { base })).check(), []);
  const example = JSON.parse(Deno.readTextFileSync(join(base, "cutscene.json")));
  assert.deepEqual({ ...STAGES.at(-1), $schema: example.$schema }, example);
});

Deno.test("the tutorial's mistake gets the message that it quotes", async () => {
  const actors = STAGES.at(-1).actors.map((actor) => actor.id === "slime" ? { ...actor, x: 220 } : actor);
  const [{ message }] = (await createScenario({ ...STAGES.at(-1), actors }, { base })).check();
  assert(TUTORIAL.replaceAll("\n", " ").includes(message), message);
});
