import { join } from "node:path";
import { digest } from "../../base/digest.ts";
import { JsonDocument } from "../../base/json_document.ts";
import { object, v, whole, word } from "../../base/schema.ts";
import { SCENARIO_NAME } from "../../scenario/scenario_files.ts";
import { readText } from "../../system/files.ts";

/** The file that marks a folder as a report, and says whose goldens are in it. */
export const MANIFEST_FILE = "flipbook-report.json";
export const MANIFEST_VERSION = 1;

const manifestSchema = object({
  version: v.literal(MANIFEST_VERSION),
  scenarios: v.array(object({
    /** From the folder in which the test ran. */
    file: v.pipe(word, v.regex(SCENARIO_NAME, "a .json, .jsonc or .scenario.ts file")),
    digest: word,
    /** How many of its expectations failed. */
    unmet: whole(0),
    actual: v.pipe(v.string(), v.regex(/^actual-[-\w]+$/, "the name of a folder of the report")),
  })),
});

/** What a report holds. */
export type Manifest = v.InferOutput<typeof manifestSchema>;

/** Reads the manifest of a report. */
export function readManifest(folder: string): Manifest {
  const file = join(folder, MANIFEST_FILE);
  return new JsonDocument(readText(file), file).read(manifestSchema);
}

/** Tells one version of a scenario from another, whatever its encoding and line ends. */
export function scenarioDigest(file: string): Promise<string> {
  return digest(new TextEncoder().encode(readText(file)), 16);
}
