import { join } from "node:path";
import { FlipbookError } from "../../base/errors.ts";
import { JsonDocument } from "../../base/json_document.ts";
import { InputFiles } from "../../scenario/input_files.ts";
import { type ReadScenario, readScenario } from "../../scenario/read_scenario.ts";
import { readText } from "../../system/files.ts";
import { isWithin, locate, RECORDED } from "../../system/paths.ts";
import type { GoldenIndex } from "./index_file.ts";

/** The scenario that some goldens were recorded from. Nothing is believed of it until it gives the stored hashes. */
export interface Replay extends ReadScenario {
  /** Whether it has the recorded art, or else today's. */
  hasOwnArt: boolean;
}

/** The path of a folder's recorded scenario, unless the index leads out of the recording. */
export function recordedScenario(folder: string, index: GoldenIndex): string | undefined {
  const path = locate(join(folder, RECORDED), index.scenario ?? "");
  return isWithin(path, join(folder, RECORDED)) ? path : undefined;
}

/**
 * Reads a folder's recorded scenario, as JSON and never as code. If the recorded art will not do, it is read as if it
 * lay where `file` does. The result is undefined if that fails too.
 */
export async function replay(
  folder: string,
  index: GoldenIndex,
  file: string,
  jobs: number,
): Promise<Replay | undefined> {
  const recorded = recordedScenario(folder, index);
  if (!recorded) return undefined;
  for (const place of [recorded, file]) {
    try {
      const document = new JsonDocument(readText(recorded), place);
      return await readScenario(document, new InputFiles(jobs), () => ({ hasOwnArt: place === recorded }));
    } catch (error) {
      if (!(error instanceof FlipbookError)) throw error;
    }
  }
}
