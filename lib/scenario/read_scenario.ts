import { dirname } from "node:path";
import type { AtlasData } from "../atlas/atlas_data.ts";
import { InputError, type Problem } from "../base/errors.ts";
import { JsonDocument } from "../base/json_document.ts";
import { type Fault, formatFault, validate } from "../base/schema.ts";
import { readText } from "../system/files.ts";
import { buildScene, type BuiltScene } from "./build_scene.ts";
import { checkSize } from "./check_size.ts";
import type { InputFiles } from "./input_files.ts";
import { JsonLocation, MOST_FAULTS } from "./json_location.ts";
import { readAssets } from "./read_assets.ts";
import { salvage } from "./salvage.ts";
import { MODULE_NAME } from "./scenario_files.ts";
import { type CheckedJson, scenarioSchema } from "./schema.ts";

/** A scenario that has been read, and has no fault. */
export interface ReadScenario extends BuiltScene {
  document: JsonDocument;
  json: CheckedJson;
  atlases: ReadonlyMap<string, AtlasData>;
  inputs: InputFiles;
  /** Each file that was read for its art, as often as it was. */
  filesRead: string[];
}

async function readDocument(file: string, inputs: InputFiles): Promise<JsonDocument> {
  inputs.files.push(file);
  if (MODULE_NAME.test(file)) return await (await import("./read_module.ts")).readModule(file, inputs);
  if (!/\.[mc]?[jt]s$/i.test(file)) return new JsonDocument(readText(file), file);
  throw new InputError([{ file, message: "a scenario in TypeScript needs a name that ends in .scenario.ts" }]);
}

function failure(document: JsonDocument, faults: Fault[]): InputError {
  const problems: Problem[] = [...document.error(faults.slice(0, MOST_FAULTS)).problems];
  if (faults.length >= MOST_FAULTS) {
    problems.push({ file: document.file, message: `stopped after ${MOST_FAULTS} errors` });
  }
  return new InputError(problems);
}

/**
 * Reads a scenario, telling `inputs` of each file that it reads, even if it then fails. `extend` resolves the keys
 * that a scene has no use for, so that their faults are listed with the rest.
 */
export async function readScenario<Extra>(
  source: string | JsonDocument,
  inputs: InputFiles,
  extend: (json: CheckedJson, built: BuiltScene, location: JsonLocation) => Extra,
): Promise<ReadScenario & Extra> {
  const document = typeof source === "string" ? await readDocument(source, inputs) : source;
  const [{ file }, start] = [document, inputs.files.length];
  const tooLarge = checkSize(document.value);
  if (tooLarge) throw failure(document, [tooLarge]);
  const { value, faults = [] } = validate(scenarioSchema, document.value);
  const { json, isSound = () => true } = value
    ? { json: value }
    : (faults.length < MOST_FAULTS && salvage(document.value, faults)) || {};
  if (!json) throw failure(document, faults);

  const location = new JsonLocation();
  const assets = await readAssets(json, dirname(file), inputs, location);
  const built = buildScene(json, assets, location);
  const extra = extend(json, built, location);
  const all = [...faults, ...location.faults.filter(isSound)];
  if (all.length) throw failure(document, all);
  for (const warning of location.warnings) inputs.warnings.push(document.problem(warning.path, formatFault(warning)));
  const filesRead = inputs.files.slice(start);
  return { ...built, ...extra, document, json, atlases: assets.atlases as Map<string, AtlasData>, inputs, filesRead };
}
