import type { Problem } from "../base/errors.ts";
import type { JsonDocument } from "../base/json_document.ts";
import type { InputFiles } from "../scenario/input_files.ts";
import { type ReadScenario, readScenario } from "../scenario/read_scenario.ts";
import type { Breach, Check } from "./expect/expectation.ts";
import { prepareExpectation } from "./expect/kinds.ts";
import { type GoldenRules, goldenRules } from "./golden/rules.ts";

/** An expectation that does not hold. The file, line and column are the expectation's own. */
export interface ExpectationFailure extends Problem, Breach {}

/** A scenario with what it is checked by. */
export interface CheckedScenario extends ReadScenario {
  checks: Check[];
  rules: GoldenRules;
}

/** Reads a scenario with its expectations and its rules for goldens. */
export function readWithChecks(source: string | JsonDocument, inputs: InputFiles): Promise<CheckedScenario> {
  return readScenario(source, inputs, ({ expect = [], golden }, built, location) => ({
    checks: expect.map((expectation, i) => prepareExpectation(expectation, built, location.at("expect", i))),
    rules: goldenRules(
      golden,
      built.labels.sound ? built.scene.frameCount : Number.MAX_SAFE_INTEGER,
      location.at("golden"),
    ),
  }));
}

/** Tries every expectation, and returns those that fail. */
export function failuresOf({ checks, document }: CheckedScenario): ExpectationFailure[] {
  return checks.flatMap((check, i) => {
    const breach = check();
    return breach ? [{ ...document.problem(["expect", i], breach.message), ...breach }] : [];
  });
}
