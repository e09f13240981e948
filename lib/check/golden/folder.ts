import { dirname } from "node:path";
import { GOLDEN_SUFFIX, SCENARIO_NAME } from "../../scenario/scenario_files.ts";
import { attempt, remove, statIfPresent } from "../../system/files.ts";
import { listFolder } from "../../system/paths.ts";

export const TRACE_FILE = "trace.jsonl";
export const INDEX_FILE = "frames.json";

/** The folder of a scenario's goldens. */
export function goldenFolder(scenarioFile: string): string {
  return scenarioFile.replace(SCENARIO_NAME, "") + GOLDEN_SUFFIX;
}

/** The names of the golden files in a folder. Nothing else in it is ever touched. */
export function goldenFiles(folder: string): string[] {
  const isGolden = (name: string) => name === TRACE_FILE || name === INDEX_FILE || /^frame-\d{5,}\.png$/.test(name);
  const entries = statIfPresent(folder)?.isDirectory ? listFolder(folder) : [];
  return entries.filter(({ name, kind, isLink }) => kind === "file" && !isLink && isGolden(name)).map(({ name }) =>
    name
  );
}

/** Removes golden files, and then each of their folders that holds nothing else. */
export function removeGoldens(files: readonly string[]): void {
  files.forEach(remove);
  for (const folder of new Set(files.map(dirname))) {
    if (attempt("read", folder, () => [...Deno.readDirSync(folder)]).length === 0) remove(folder);
  }
}
