import { basename, dirname, join } from "node:path";
import { GOLDEN_SUFFIX, SCENARIO_NAME } from "../../scenario/scenario_files.ts";
import { remove, statIfPresent } from "../../system/files.ts";
import { filesUnder, listFolder, nameAmong, namesIn, realPath, RECORDED } from "../../system/paths.ts";

export const INDEX_FILE = "frames.json";
export const MOTION_FILE = "motion.txt";
export const TRACE_FILE = "trace.jsonl";
export const TEXT_FILES = [TRACE_FILE, MOTION_FILE, INDEX_FILE];
export const PICTURE_NAME = /^frame-\d{5,}\.png$/;

/** The folder of a scenario's goldens. If its name is in another case, it is found on every system. */
export function goldenFolder(scenarioFile: string): string {
  const [parent, name] = [dirname(scenarioFile), basename(scenarioFile).replace(SCENARIO_NAME, "") + GOLDEN_SUFFIX];
  const start = scenarioFile.slice(0, -basename(scenarioFile).length);
  if (statIfPresent(start + name)) return start + name;
  const found = nameAmong(namesIn(parent), name) ?? name;
  // Where case counts, `A.golden` may be the goldens of an `A.json` that lies beside `a.json`.
  const isAnothers = namesIn(parent).some((other) =>
    SCENARIO_NAME.test(other) && other.replace(SCENARIO_NAME, GOLDEN_SUFFIX) === found
  );
  return start + (isAnothers ? name : found);
}

/** The names of the golden files in a folder, the recorded ones among them. Nothing else in it is ever touched. */
export function goldenFiles(folder: string): string[] {
  if (!statIfPresent(folder)?.isDirectory) return [];
  const own = listFolder(folder).filter(({ name, kind, isLink }) =>
    kind === "file" && !isLink && (TEXT_FILES.includes(name) || PICTURE_NAME.test(name))
  );
  // A link by that name leads to files that are not ours.
  const copies = join(realPath(folder), RECORDED);
  const recorded = statIfPresent(copies)?.isDirectory && realPath(copies) === copies ? filesUnder(copies) : [];
  return [...own.map(({ name }) => name), ...recorded.map((name) => `${RECORDED}/${name}`)];
}

/**
 * Removes what new goldens, whose files are `names`, have no use for: the trace, and `withPictures` the pictures. Call it
 * once they are in place, since the old ones need those until then.
 */
export function removeReplaced(folder: string, names: ReadonlySet<string>, withPictures: boolean): void {
  const isReplaced = (name: string) => name === TRACE_FILE || withPictures && PICTURE_NAME.test(name);
  removeGoldens(folder, goldenFiles(folder).filter((name) => isReplaced(name) && !names.has(name)));
}

/** Removes some golden files of a folder, or all, and then each folder up to that one that holds nothing else. */
export function removeGoldens(folder: string, names: readonly string[] = goldenFiles(folder)): void {
  for (const name of names) {
    remove(join(folder, name));
    for (let at = name; at !== "." && !namesIn(join(folder, at = dirname(at))).length;) remove(join(folder, at));
  }
}
