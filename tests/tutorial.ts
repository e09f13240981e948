// The scenario of docs/tutorial.md after each of its steps. Run this file to draw the tutorial's pictures again.
import { join } from "node:path";
import { createScenario } from "../mod.ts";
import { flipbook, ROOT } from "./support.ts";

export const TUTORIAL = Deno.readTextFileSync(join(ROOT, "docs/tutorial.md"));

/** Adds or replaces the keys that a step shows. Actors are matched by their ids. */
function merge(scenario, { actors = [], ...keys }) {
  const byId = new Map(scenario.actors?.map((actor) => [actor.id, actor]));
  for (const actor of actors) byId.set(actor.id, { ...byId.get(actor.id), ...actor });
  return { ...scenario, ...keys, actors: [...byId.values()] };
}

export const STAGES = [...TUTORIAL.matchAll(/```jsonc\n([^`]*)```/g)]
  .reduce((stages, [, text]) => [...stages, merge(stages.at(-1) ?? {}, JSON.parse(text))], []);

if (import.meta.main) {
  const picture = (step) => join(ROOT, `docs/images/tutorial-${step}.png`);
  for (const [i, frame] of [30, 32, 42, 50, 50, 90].entries()) {
    const scenario = await createScenario(STAGES[i], { base: join(ROOT, "scenarios") });
    Deno.writeFileSync(picture(i + 1), scenario.render(frame, { scale: 2, overlay: i < 5 && i !== 3 }).toPng());
  }
  await flipbook(["run", join(ROOT, "scenarios/cutscene.json"), `--sheet=${picture(7)}`]);
}
