import { basename, join, resolve } from "node:path";
import { FlipbookError, InputError } from "../../base/errors.ts";
import { JsonDocument } from "../../base/json_document.ts";
import { compareText } from "../../base/order.ts";
import { isObject } from "../../base/schema.ts";
import { readText, statIfPresent } from "../../system/files.ts";
import { listFolder } from "../../system/paths.ts";
import { GOLDEN_SUFFIX, goldenFiles, goldenFolder } from "./store.ts";

/** Whether a JSON file is a scenario. One that does not parse may be, so it is taken, and then reported. */
export function isScenarioFile(file: string): boolean {
  let value: unknown;
  try {
    const text = readText(file);
    try {
      value = JSON.parse(text);
    } catch {
      value = new JsonDocument(text, file).value;
    }
  } catch (error) {
    if (error instanceof FlipbookError) return true;
    throw error;
  }
  const marked = isObject(value) &&
    (isObject(value.stage) || (Array.isArray(value.actors) && ("duration" in value || "fps" in value)));
  return marked || goldenFiles(goldenFolder(file)).length > 0;
}

/** The scenarios in some files and folders, in an order that is the same everywhere, and the golden folders that have none. */
export function findScenarios(paths: readonly string[]): { files: string[]; orphans: string[] } {
  const [files, orphans] = [new Map<string, string>(), new Map<string, string>()];
  const visit = (folder: string) => {
    const entries = listFolder(folder);
    const json = entries.filter(({ name, kind }) => kind === "file" && /\.jsonc?$/i.test(name));
    const owned = new Set(json.map(({ name }) => goldenFolder(name).normalize()));
    for (const { name } of json) {
      if (isScenarioFile(join(folder, name))) files.set(resolve(folder, name), join(folder, name));
    }
    for (
      const { name } of entries.filter(({ name, kind, isLink }) =>
        kind === "folder" && !isLink && name !== "node_modules"
      )
    ) {
      const path = join(folder, name);
      if (!name.endsWith(GOLDEN_SUFFIX)) visit(path);
      else if (!owned.has(name.normalize()) && goldenFiles(path).length) orphans.set(resolve(path), path);
    }
  };
  for (const path of paths) {
    const found = statIfPresent(path);
    if (!found) throw new InputError(`Cannot test "${path}": there is no such file or folder`);
    if (!found.isDirectory) files.set(resolve(path), path);
    else if (!basename(path).endsWith(GOLDEN_SUFFIX)) visit(path);
  }
  const inOrder = (found: Map<string, string>) => {
    const key = (path: string) => path.replaceAll("\\", "/").normalize();
    return [...found].sort(([a], [b]) => compareText(key(a), key(b))).map(([, path]) => path);
  };
  return { files: inOrder(files), orphans: inOrder(orphans) };
}
