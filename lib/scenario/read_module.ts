import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { InputError } from "../base/errors.ts";
import { JsonDocument } from "../base/json_document.ts";
import { readText, statIfPresent } from "../system/files.ts";
import type { InputFiles } from "./input_files.ts";
import { type ModuleResult, WORKER_NAME, WORKER_URL } from "./module_worker.ts";

/** A file and those that it imports by relative paths. It is only for watching, so one too many does no harm. */
function withImports(file: string): Set<string> {
  const files = new Set([file]);
  for (const each of files) {
    for (const [, target] of readText(each).matchAll(/\b(?:from|import)\s*\(?\s*["'](\.\.?\/[^"'\n]+)["']/g)) {
      const path = join(dirname(each), target);
      if (statIfPresent(path)?.isFile) files.add(path);
    }
  }
  return files;
}

/** Runs a `NAME.scenario.ts`, and gives its default export as JSON. */
export async function readModule(file: string, inputs: InputFiles): Promise<JsonDocument> {
  inputs.files.push(...withImports(file));
  const worker = new Worker(WORKER_URL, { type: "module", name: WORKER_NAME });
  const result = await new Promise<ModuleResult>((settle) => {
    worker.onmessage = ({ data }) => settle(data);
    worker.onerror = (event) => {
      event.preventDefault();
      settle({ problems: [{ file, message: event.message }] });
    };
    worker.postMessage({ url: pathToFileURL(resolve(file)).href, file });
  });
  worker.terminate();
  if ("problems" in result) throw new InputError(result.problems);
  return JsonDocument.generated(result.text, file);
}
