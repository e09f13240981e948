import { formatProblem, InputError } from "../../base/errors.ts";
import type { CheckedScenario } from "../../check/checked_scenario.ts";
import { goldenFolder } from "../../check/golden/folder.ts";
import { readIndex } from "../../check/golden/index_file.ts";
import { Recording } from "../../check/golden/recording.ts";
import { replay } from "../../check/golden/replay.ts";
import { testScenarios } from "../../check/test_scenarios.ts";
import type { Checks, Failure, Playable } from "../protocol.ts";
import type { OpenScenario } from "./open_scenario.ts";

async function goldenState(loaded: CheckedScenario): Promise<Checks["golden"]> {
  const index = readIndex(goldenFolder(loaded.document.file));
  if (!index?.scenario) return index ? "old" : "none";
  return (await Recording.of(loaded)).made(index) ? "current" : "stale";
}

/** Tries a scenario's expectations. It gives way between them, and gives up once the scenario has been read again. */
export async function checksOf(open: OpenScenario): Promise<Checks | undefined> {
  const { loaded } = open;
  if (!loaded) return undefined;
  const failures: Failure[] = [];
  for (const [i, check] of loaded.checks.entries()) {
    await new Promise((resolve) => setTimeout(resolve));
    if (open.loaded !== loaded) return undefined;
    const breach = check();
    if (breach) failures.push({ ...breach, line: loaded.document.problem(["expect", i], "").line });
  }
  return { expectations: loaded.checks.length, failures, golden: open.made ? undefined : await goldenState(loaded) };
}

/** The scene that the goldens were recorded from. */
export async function ghostOf({ path, art, made }: OpenScenario): Promise<Playable | undefined> {
  const index = made ? undefined : readIndex(goldenFolder(path));
  const recorded = index?.scenario ? await replay(goldenFolder(path), index, path, 1) : undefined;
  return recorded && art.playable(recorded);
}

/** Does what `flipbook test --update` would. */
export async function recordGolden({ path, made }: OpenScenario): Promise<void> {
  if (made) throw new InputError("A scenario that was made in code has no goldens");
  const { results: [{ problems }] } = await testScenarios(path, { update: true });
  if (problems.length) throw new InputError(problems.map(formatProblem).join("\n"));
}
