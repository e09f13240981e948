import { join, resolve } from "node:path";
import { FlipbookError, formatProblem, InputError } from "../base/errors.ts";
import { plainName } from "../base/plain_name.ts";
import { InputFiles } from "../scenario/input_files.ts";
import { checkNoScenario } from "../scenario/scenario_files.ts";
import { localPath } from "../system/local_path.ts";
import { writeWhole } from "../system/output_set.ts";
import { Workers } from "../system/workers.ts";
import { findScenarios } from "./find_scenarios.ts";
import { goldenFolder, removeGoldens } from "./golden/folder.ts";
import { junitXml } from "./report/junit.ts";
import type { ScenarioResult } from "./result.ts";
import { testInTurn } from "./test_in_turn.ts";

/** The options of `testScenarios`, named after the flags of `flipbook test`. */
export interface TestOptions {
  /** Rewrites the goldens that differ or are in an earlier format, unless an expectation fails. */
  update?: boolean;
  /** Removes orphaned goldens. With `filter` or `shard` it does nothing. */
  prune?: boolean;
  /** A folder for the report. */
  report?: string;
  /** A file for JUnit XML. */
  junit?: string;
  /** Runs only the scenarios whose paths hold this text. */
  filter?: string;
  /** Runs only one share of the scenarios: `[1, 3]` is the first of three. */
  shard?: readonly [index: number, count: number];
  /** The most threads to use. It changes no result. */
  jobs?: number;
  /** Called as each scenario ends. */
  onResult?(result: ScenarioResult): void;
}

/** What `testScenarios` found. */
export interface TestSummary {
  /** Whether every scenario passed, or was updated. */
  ok: boolean;
  /** One for each scenario, in order. */
  results: ScenarioResult[];
  /** Golden folders with no scenario, and golden files that are no longer kept. Only a full run looks for them. */
  orphans: string[];
  /** Whether those were removed. */
  pruned: boolean;
  /** The path of the report's page, if there is one. */
  report?: string;
}

function select(files: string[], { filter, shard: [index, count] = [1, 1] }: TestOptions, where: string): string[] {
  if (![index, count].every(Number.isInteger) || index < 1 || index > count) {
    throw new InputError(`Cannot run shard ${index}/${count}: expected I/N, with I from 1 to N`);
  }
  for (const [first, second] of Map.groupBy(files, (file) => resolve(goldenFolder(file))).values()) {
    if (second) {
      throw new InputError(`Cannot test both "${first}" and "${second}": they would share ${goldenFolder(first)}`);
    }
  }
  const chosen = files.filter((file) => matchesFilter(file, filter));
  if (!chosen.length) {
    throw new InputError(`There are no scenarios in ${where}${files.length ? ` that match "${filter}"` : ""}`);
  }
  return chosen.filter((_, i) => i % count === index - 1);
}

/** Whether a scenario's path holds the text of `--filter`. */
export function matchesFilter(file: string, filter = ""): boolean {
  return plainName(file).includes(plainName(filter));
}

/** `testScenarios`, telling `inputs` of each file that it reads. With `onlyFailures`, a run that passes writes a report only over an earlier one. */
export async function runTests(
  paths: string[],
  options: TestOptions,
  inputs: InputFiles,
  onlyFailures = false,
): Promise<TestSummary> {
  const { update = false, prune = false, junit, filter, shard, jobs } = options;
  if (junit !== undefined) checkNoScenario(junit);
  const found = findScenarios(paths);
  const onlyOrphans = prune && !found.files.length && found.orphans.length > 0;
  const files = onlyOrphans ? [] : select(found.files, options, paths.map((path) => `"${path}"`).join(", "));
  using workers = new Workers(jobs);
  using report = options.report === undefined
    ? undefined
    : new (await import("./report/report.ts")).Report(options.report, shard);
  const results: ScenarioResult[] = [];
  const unused = new Map<string, string[]>();
  for await (const outcome of testInTurn(files, { update, withComparisons: report !== undefined }, workers)) {
    inputs.add(outcome.read);
    results.push(outcome.result);
    options.onResult?.(outcome.result);
    if (outcome.unused) unused.set(outcome.unused.folder, outcome.unused.names);
    await report?.add(outcome);
  }
  if (junit !== undefined) {
    if (inputs.includes(junit)) {
      throw new InputError(`Cannot write "${junit}": it is one of the sources`);
    }
    writeWhole(junit, junitXml(results));
  }
  const full = filter === undefined && shard === undefined;
  if (full && prune) {
    for (const folder of found.orphans) removeGoldens(folder);
    unused.forEach((names, folder) => removeGoldens(folder, names));
  }
  const leftovers = [...unused].flatMap(([folder, names]) => names.map((name) => join(folder, name)));
  const ok = results.every(({ problems }) => !problems.length);
  return {
    ok,
    results,
    orphans: full ? [...found.orphans, ...leftovers] : [],
    pruned: full && prune,
    report: ok && onlyFailures && !report?.replacesAnother ? undefined : await report?.commit(),
  };
}

/**
 * Checks scenarios against their expectations and their goldens, as `flipbook test` does. A scenario that fails, or
 * that cannot be read, is a result: it does not stop the rest.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 *
 * const { ok, results } = await testScenarios("scenarios", { filter: "patrol" });
 * assert(ok, JSON.stringify(results));
 * ```
 */
export function testScenarios(
  paths: string | URL | readonly (string | URL)[] = ".",
  options: TestOptions = {},
): Promise<TestSummary> {
  return runTests([paths].flat().map(localPath), options, new InputFiles(options.jobs));
}

/** What `assertScenario` throws. */
export class ScenarioAssertionError extends FlipbookError {
  /** The class's name. */
  override name = "ScenarioAssertionError";
  /** The scenarios that did not pass. */
  readonly results: readonly ScenarioResult[];

  /** Takes those scenarios. */
  constructor(results: readonly ScenarioResult[]) {
    super(results.flatMap(({ problems }) => problems.map(formatProblem)).join("\n"));
    this.results = results;
  }
}

/**
 * Throws unless a scenario meets its expectations and matches its goldens. `deno test -- --update` records them.
 *
 * @example
 * ```ts
 * Deno.test("the guard keeps to the patrol", () => assertScenario("scenarios/patrol.json"));
 * ```
 */
export async function assertScenario(
  file: string | URL,
  options: Pick<TestOptions, "update" | "report" | "jobs"> = {},
): Promise<void> {
  const { ok, results } = await testScenarios(file, { update: Deno.args.includes("--update"), ...options });
  if (!ok) throw new ScenarioAssertionError(results.filter(({ problems }) => problems.length));
}
