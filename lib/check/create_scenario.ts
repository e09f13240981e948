import { join } from "node:path";
import { JsonDocument } from "../base/json_document.ts";
import { jsonText } from "../base/json_text.ts";
import { InputFiles } from "../scenario/input_files.ts";
import type { ScenarioJson } from "../scenario/scenario_json.ts";
import { localPath } from "../system/local_path.ts";
import { readWithChecks } from "./checked_scenario.ts";
import { Scenario } from "./scenario.ts";

/** Where a scenario that is made in code finds its files. */
export interface CreateOptions {
  /** The folder that its paths count from. The default is the working directory. */
  base?: string | URL;
}

/**
 * Checks a scenario that is given as an object, and reads its art.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 *
 * const scenario = await createScenario({
 *   stage: { width: 64, height: 64 },
 *   duration: "landed",
 *   actors: [{ id: "ball", y: 60, timeline: [{ jump: [40, 60], height: 30, duration: 800 }, { label: "landed" }] }],
 * });
 * assert.equal(scenario.at("landed-400")[0].y, 30);
 * ```
 * @throws {InputError} Listing each fault with the keys that lead to it.
 */
export async function createScenario(json: ScenarioJson, { base = "." }: CreateOptions = {}): Promise<Scenario> {
  const document = JsonDocument.generated(jsonText(json), join(localPath(base), "(scenario)"));
  return new Scenario(await readWithChecks(document, new InputFiles()));
}
