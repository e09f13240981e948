import { FlipbookError, problemsOf } from "../base/errors.ts";
import { frameFileName } from "../output/frame_selection.ts";
import { InputFiles, type InputRecord } from "../scenario/input_files.ts";
import type { Workers } from "../system/workers.ts";
import { failuresOf, readWithChecks } from "./checked_scenario.ts";
import { compare, type Comparison } from "./golden/compare.ts";
import { goldenFiles, PICTURE_NAME, TRACE_FILE } from "./golden/folder.ts";
import type { ScenarioResult } from "./result.ts";

/** What came of testing one scenario. All but the `comparison` is plain data. */
export interface Outcome {
  result: ScenarioResult;
  read: InputRecord;
  /** The files in its golden folder that it no longer has a use for. */
  unused?: { folder: string; names: string[] };
  /** Present if it fails for differing from its goldens. */
  comparison?: Comparison;
}

function unusedFiles({ format, survey: { folder, loaded: { rules } } }: Comparison): Outcome["unused"] {
  const kept = new Set(rules.kept.map(frameFileName));
  const isUnused = (name: string) =>
    name === TRACE_FILE ? format > 1 && !rules.trace : PICTURE_NAME.test(name) && !kept.has(name);
  return { folder, names: goldenFiles(folder).filter(isUnused) };
}

/** Checks one scenario's expectations and goldens. With `update`, and expectations that hold, it rewrites the goldens instead. */
export async function testScenario(file: string, update: boolean, workers: Workers): Promise<Outcome> {
  const inputs = new InputFiles(workers.jobs);
  const read = { files: inputs.files, folders: inputs.folders, warnings: inputs.warnings };
  const result: ScenarioResult = { file, status: "passed", frames: 0, problems: [], written: [] };
  try {
    const loaded = await readWithChecks(file, inputs);
    [result.frames, result.problems] = [loaded.scene.frameCount, failuresOf(loaded)];
    const mayWrite = update && !result.problems.length;
    const comparison = await compare(loaded, workers, !mayWrite);
    const { messages, isTolerated, index, survey } = comparison;
    if (mayWrite) {
      // Goldens that followed each tolerated change would drift without bound.
      if (!isTolerated) result.written = await (await import("./golden/write_golden.ts")).updateGolden(survey, index);
      if (result.written.length) result.status = "updated";
    } else {
      const said = update && messages.length
        ? ["The goldens were not updated, because an expectation fails"]
        : messages;
      if (!update && messages.length) result.problems.push(...comparison.causes?.edits ?? []);
      result.problems.push(...said.map((message) => ({ file, message })));
      if (result.problems.length) result.status = "failed";
    }
    // A new length has other pictures, but until it is recorded the old ones may be needed again.
    const isRetimed = result.status === "failed" && index?.hashes.length !== result.frames;
    const unused = isRetimed ? undefined : unusedFiles(comparison);
    return { result, read, unused, ...!mayWrite && messages.length && { comparison } };
  } catch (error) {
    if (!(error instanceof FlipbookError)) throw error;
    return { result: { ...result, status: "error", problems: [...problemsOf(error, file)] }, read };
  }
}
