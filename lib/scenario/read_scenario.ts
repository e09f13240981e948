import { dirname } from "node:path";
import { InputError, type Problem } from "../base/errors.ts";
import { JsonDocument } from "../base/json_document.ts";
import { quote } from "../base/quote.ts";
import { type Fault, isObject, validate } from "../base/schema.ts";
import { readText } from "../system/files.ts";
import type { Breach, Check } from "../check/expect/expectation.ts";
import { prepareExpectation } from "../check/expect/kinds.ts";
import { type GoldenRules, goldenRules } from "../check/golden/rules.ts";
import { JsonLocation, MOST_FAULTS } from "./json_location.ts";
import type { InputFiles } from "./input_files.ts";
import { salvage } from "./salvage.ts";
import { Scene, type SceneSource } from "../scene/scene.ts";
import { type ScenarioJson, scenarioSchema } from "./schema.ts";

/** An expectation that does not hold. The file, line and column are the expectation's own. */
export interface ExpectationFailure extends Problem, Breach {}

/** What loading a scenario gives. */
export interface Loaded {
  document: JsonDocument;
  scene: Scene;
  checks: Check[];
  rules: GoldenRules;
  inputs: InputFiles;
}

const MAX_ACTORS = 100_000;

function countActors(list: unknown): number {
  return Array.isArray(list) ? list.reduce((sum, actor) => sum + 1 + countActors(actor?.children), 0) : 0;
}

async function readAtlases(
  json: ScenarioJson,
  folder: string,
  inputs: InputFiles,
  location: JsonLocation,
): Promise<SceneSource["atlases"]> {
  const atlases: SceneSource["atlases"] = new Map();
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

/** Reads and checks a scenario, telling `inputs` of each file that it reads, even if it then fails. */
export async function readScenario(file: string, inputs: InputFiles): Promise<Loaded> {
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
  const scene = new Scene(
    { json, atlases: await readAtlases(json, dirname(file), inputs, location.at("atlases")) },
    location,
  );
  const checks = (json.expect ?? []).map((expectation, i) =>
    prepareExpectation(expectation, scene, location.at("expect", i))
  );
  const rules = goldenRules(json.golden, scene.frameCount, location.at("golden"));
  const all = [...faults, ...location.faults.filter(isSound)];
  if (all.length) throw failure(document, all);
  return { document, scene, checks, rules, inputs };
}

/** Tries every expectation, and returns those that fail. */
export function failuresOf({ checks, document }: Loaded): ExpectationFailure[] {
  return checks.flatMap((check, i) => {
    const breach = check();
    return breach ? [{ ...document.problem(["expect", i], breach.message), ...breach }] : [];
  });
}
