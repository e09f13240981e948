import { FlipbookError, InputError } from "../base/errors.ts";
import { JsonDocument } from "../base/json_document.ts";
import { isObject } from "../base/schema.ts";
import { readText, statIfPresent } from "../system/files.ts";

/** The ending of a scenario's name, which that of its goldens replaces. */
export const SCENARIO_NAME = /(\.jsonc?|(?<=\.scenario)\.ts)$/i;
/** The name of a scenario that is written in TypeScript. */
export const MODULE_NAME = /\.scenario\.ts$/i;
export const GOLDEN_SUFFIX = ".golden";

/** Whether a file has a scenario's keys, or the name of one in TypeScript; undefined if it cannot be read. */
export function looksLikeScenario(file: string): boolean | undefined {
  if (MODULE_NAME.test(file)) return Boolean(statIfPresent(file));
  let value: unknown;
  try {
    const text = readText(file);
    if (text.startsWith('{"frame":')) return false; // A trace
    try {
      value = JSON.parse(text);
    } catch {
      value = new JsonDocument(text, file).value;
    }
  } catch (error) {
    if (error instanceof FlipbookError) return undefined;
    throw error;
  }
  return isObject(value) &&
    (isObject(value.stage) || (Array.isArray(value.actors) && ("duration" in value || "fps" in value)));
}

/** Refuses to let an output replace a scenario. */
export function checkNoScenario(output: string): void {
  if (SCENARIO_NAME.test(output) && looksLikeScenario(output)) {
    throw new InputError(`Cannot write "${output}": it is a scenario`);
  }
}
