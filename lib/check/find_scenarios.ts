import { basename, dirname, join, resolve } from "node:path";
import { InputError } from "../base/errors.ts";
import { compareText } from "../base/order.ts";
import { plainName } from "../base/plain_name.ts";
import { GOLDEN_SUFFIX, looksLikeScenario, SCENARIO_NAME } from "../scenario/scenario_files.ts";
import { statIfPresent } from "../system/files.ts";
import { isRecorded, listFolder, nameAmong, realPath } from "../system/paths.ts";
import { goldenFiles, goldenFolder } from "./golden/folder.ts";

/** Whether a JSON file is a scenario. One that does not parse may be, so it is taken, and then reported. */
export function isScenarioFile(file: string): boolean {
  return (looksLikeScenario(file) ?? true) || goldenFiles(goldenFolder(file)).length > 0;
}

/** The scenarios in some files and folders, in an order that is the same everywhere, and the golden folders that have none. */
export function findScenarios(paths: readonly string[]): { files: string[]; orphans: string[] } {
  const visited = new Set<string>();
  const [files, orphans] = [new Map<string, string>(), new Map<string, string>()];
  const visit = (folder: string) => {
    if (visited.has(realPath(folder))) return;
    visited.add(realPath(folder));
    const entries = listFolder(folder);
    const json = entries.filter(({ name, kind }) => kind !== "folder" && SCENARIO_NAME.test(name));
    const folders = entries.filter(({ name, kind }) => kind === "folder" && name !== "node_modules");
    const goldens = folders.map(({ name }) => name).filter((name) => name.endsWith(GOLDEN_SUFFIX));
    const owned = new Set(json.map(({ name }) => nameAmong(goldens, name.replace(SCENARIO_NAME, GOLDEN_SUFFIX))));
    for (const { name } of json) {
      if (isScenarioFile(join(folder, name))) files.set(resolve(folder, name), join(folder, name));
    }
    for (const { name, isLink } of folders) {
      const path = join(folder, name);
      if (!name.endsWith(GOLDEN_SUFFIX)) visit(path);
      else if (!isLink && !owned.has(name) && goldenFiles(path).length) orphans.set(resolve(path), path);
    }
  };
  // A shell's `**/*.json` names the files of goldens too.
  for (const path of paths.filter((path) => !isRecorded(path) && !dirname(path).endsWith(GOLDEN_SUFFIX))) {
    const found = statIfPresent(path);
    if (!found) throw new InputError(`Cannot test "${path}": there is no such file or folder`);
    if (!found.isDirectory && !SCENARIO_NAME.test(path)) {
      throw new InputError(`Cannot test "${path}": a scenario's name ends in .json, .jsonc or .scenario.ts`);
    }
    if (!found.isDirectory) files.set(resolve(path), path);
    else if (!basename(path).endsWith(GOLDEN_SUFFIX)) visit(path);
  }
  const inOrder = (found: Map<string, string>) =>
    [...found].sort(([a], [b]) => compareText(plainName(a), plainName(b))).map(([, path]) => path);
  return { files: inOrder(files), orphans: inOrder(orphans) };
}
