import { InputFiles } from "../scenario/input_files.ts";
import { localPath } from "../system/local_path.ts";
import { readWithChecks } from "./checked_scenario.ts";
import { Scenario } from "./scenario.ts";

/**
 * Reads a scenario and its art, and checks them. A `NAME.scenario.ts` is run, and its default export is the scenario.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 *
 * const scenario = await loadScenario("scenarios/patrol.json");
 * assert.equal(scenario.frame(30).time, 1000);
 * assert.equal(scenario.render(30).width, scenario.width);
 * assert.deepEqual(scenario.check(), []);
 * ```
 * @throws {InputError} Listing each fault with its line and column.
 */
export async function loadScenario(file: string | URL): Promise<Scenario> {
  return new Scenario(await readWithChecks(localPath(file), new InputFiles()));
}
