import { dirname } from "node:path";
import type { AtlasData } from "../atlas/atlas_data.ts";
import { InputError, type Problem } from "../base/errors.ts";
import { JsonDocument } from "../base/json_document.ts";
import { quote } from "../base/quote.ts";
import { type Fault, formatFault, isObject, validate } from "../base/schema.ts";
import { readText } from "../system/files.ts";
import { buildScene, type SceneWithArt } from "./build_scene.ts";
import type { InputFiles } from "./input_files.ts";
import { JsonLocation, MOST_FAULTS } from "./json_location.ts";
import { salvage } from "./salvage.ts";
import { type CheckedJson, scenarioSchema } from "./schema.ts";

/** A scenario that has been read, and has no fault. */
export interface ReadScenario extends SceneWithArt {
  document: JsonDocument;
  json: CheckedJson;
  atlases: ReadonlyMap<string, AtlasData>;
  inputs: InputFiles;
}

const MAX_ACTORS = 100_000;

function countActors(list: unknown): number {
  return Array.isArray(list) ? list.reduce((sum, actor) => sum + 1 + countActors(actor?.children), 0) : 0;
}

/** One that could not be read is undefined. */
async function readAtlases(
  json: CheckedJson,
  folder: string,
  inputs: InputFiles,
  location: JsonLocation,
): Promise<Map<string, AtlasData | undefined>> {
  const atlases = new Map<string, AtlasData | undefined>();
  for (const [name, source] of json.atlases ?? []) {
    // The packer is a third of the code, and a scenario of shapes has no need of it.
    const { readAtlas } = await import("./art/read_atlas.ts");
    if (/[/\\]/.test(name)) location.at(name).fail(`An atlas's name cannot hold a slash, as ${quote(name)} does`);
    atlases.set(
      name.normalize(),
      await readAtlas(source, folder, inputs).catch((error) => location.at(name).absorb(error)),
    );
  }
  return atlases;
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
  file: string,
  inputs: InputFiles,
  extend: (json: CheckedJson, built: SceneWithArt, location: JsonLocation) => Extra,
): Promise<ReadScenario & Extra> {
  inputs.files.push(file);
  const document = new JsonDocument(readText(file), file);
  if (isObject(document.value) && countActors(document.value.actors) > MAX_ACTORS) {
    throw failure(document, [{ path: ["actors"], message: "There are more actors than the limit of 100,000" }]);
  }
  const { value, faults = [] } = validate(scenarioSchema, document.value);
  const { json, isSound = () => true } = value
    ? { json: value }
    : (faults.length < MOST_FAULTS && salvage(document.value, faults)) || {};
  if (!json) throw failure(document, faults);

  const location = new JsonLocation();
  const atlases = await readAtlases(json, dirname(file), inputs, location.at("atlases"));
  const built = buildScene(json, atlases, location);
  const extra = extend(json, built, location);
  const all = [...faults, ...location.faults.filter(isSound)];
  if (all.length) throw failure(document, all);
  for (const warning of location.warnings) inputs.warnings.push(document.problem(warning.path, formatFault(warning)));
  return { ...built, ...extra, document, json, atlases: atlases as Map<string, AtlasData>, inputs };
}
