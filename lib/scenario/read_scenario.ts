import { dirname } from "node:path";
import type { AtlasData } from "../atlas/atlas_data.ts";
import type { Font } from "../atlas/fonts/font.ts";
import type { TileMap } from "../atlas/tiled/tile_map.ts";
import { InputError, type Problem } from "../base/errors.ts";
import { JsonDocument } from "../base/json_document.ts";
import { quote } from "../base/quote.ts";
import { type Fault, formatFault, validate } from "../base/schema.ts";
import { readText } from "../system/files.ts";
import { buildScene, type BuiltScene } from "./build_scene.ts";
import { checkSize } from "./check_size.ts";
import type { InputFiles } from "./input_files.ts";
import { JsonLocation, MOST_FAULTS } from "./json_location.ts";
import { salvage } from "./salvage.ts";
import { MODULE_NAME } from "./scenario_files.ts";
import { type CheckedJson, scenarioSchema } from "./schema.ts";

/** A scenario that has been read, and has no fault. */
export interface ReadScenario extends BuiltScene {
  document: JsonDocument;
  json: CheckedJson;
  atlases: ReadonlyMap<string, AtlasData>;
  inputs: InputFiles;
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

/** One that could not be read is undefined. */
async function readFonts(
  json: CheckedJson,
  folder: string,
  inputs: InputFiles,
  location: JsonLocation,
): Promise<Map<string, Font | undefined>> {
  const fonts = new Map<string, Font | undefined>();
  for (const [written, source] of json.fonts ?? []) {
    const [name, { readFont }] = [written.normalize(), await import("./fonts/read_font.ts")];
    fonts.set(name, await readFont(name, source, folder, inputs).catch((error) => location.at(written).absorb(error)));
  }
  return fonts;
}

/** One that could not be read is undefined. */
async function readMaps(
  json: CheckedJson,
  folder: string,
  inputs: InputFiles,
  location: JsonLocation,
): Promise<Map<string, TileMap | undefined>> {
  const maps = new Map<string, TileMap | undefined>();
  for (const [name, source] of json.maps ?? []) {
    const { loadMap } = await import("./maps/load_map.ts");
    if (name.includes("/")) location.at(name).fail(`A map's name cannot hold a slash, as ${quote(name)} does`);
    maps.set(name.normalize(), await loadMap(source, folder, inputs).catch((error) => location.at(name).absorb(error)));
  }
  return maps;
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
  const { file } = document;
  const tooLarge = checkSize(document.value);
  if (tooLarge) throw failure(document, [tooLarge]);
  const { value, faults = [] } = validate(scenarioSchema, document.value);
  const { json, isSound = () => true } = value
    ? { json: value }
    : (faults.length < MOST_FAULTS && salvage(document.value, faults)) || {};
  if (!json) throw failure(document, faults);

  const location = new JsonLocation();
  const atlases = await readAtlases(json, dirname(file), inputs, location.at("atlases"));
  const fonts = await readFonts(json, dirname(file), inputs, location.at("fonts"));
  const maps = await readMaps(json, dirname(file), inputs, location.at("maps"));
  const built = buildScene(json, { atlases, fonts, maps }, location);
  const extra = extend(json, built, location);
  const all = [...faults, ...location.faults.filter(isSound)];
  if (all.length) throw failure(document, all);
  for (const warning of location.warnings) inputs.warnings.push(document.problem(warning.path, formatFault(warning)));
  return { ...built, ...extra, document, json, atlases: atlases as Map<string, AtlasData>, inputs };
}
