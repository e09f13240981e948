import { join } from "node:path";
import { digest } from "../../base/digest.ts";
import { JsonDocument } from "../../base/json_document.ts";
import { object, v, whole, word } from "../../base/schema.ts";
import { SCENARIO_NAME } from "../../scenario/scenario_files.ts";
import { readBytes, readText, statIfPresent } from "../../system/files.ts";
import { TEXT_FILES } from "../golden/folder.ts";
import { contentDigest } from "../golden/recording.ts";

/** The file that marks a folder as a report, and says whose goldens are in it. */
export const MANIFEST_FILE = "flipbook-report.json";
export const MANIFEST_VERSION = 2;

const shard = v.pipe(v.string(), v.regex(/^\d+\/\d+$/, "I/N"));

const manifestSchema = object({
  version: v.picklist([1, MANIFEST_VERSION]),
  /** The shards whose results it holds, unless it is of a whole run. */
  shards: v.optional(v.array(shard)),
  scenarios: v.array(object({
    /** From the folder in which the test ran. */
    file: v.pipe(word, v.regex(SCENARIO_NAME, "a .json, .jsonc or .scenario.ts file")),
    digest: word,
    /** How many of its expectations failed. */
    unmet: whole(0),
    actual: v.pipe(v.string(), v.regex(/^actual-[-\w]+$/, "the name of a folder of the report")),
    /** The `goldenDigests` of the goldens that it was tested against. Version 1 has none. */
    tested: v.optional(v.record(v.string(), v.string())),
    shard: v.optional(shard),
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

/** Tells one version of a folder's goldens from another: the digest of each text file that is there. */
export async function goldenDigests(folder: string): Promise<Record<string, string>> {
  const digests: Record<string, string> = {};
  for (const name of TEXT_FILES.filter((name) => statIfPresent(join(folder, name))?.isFile)) {
    digests[name] = await contentDigest(readBytes(join(folder, name)));
  }
  return digests;
}
