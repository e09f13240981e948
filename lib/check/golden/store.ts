// The files of NAME.golden/. They are read and written a frame at a time, so their length takes no memory.
import { join } from "node:path";
import { InputError } from "../../base/errors.ts";
import { v, validate, whole } from "../../base/schema.ts";
import { encodePng } from "../../image/encode_png.ts";
import { HASH_DIGITS, type Region } from "../../output/frame_hash.ts";
import { frameFileName, FrameSelection } from "../../output/frame_selection.ts";
import { produceFrames } from "../../output/produce_frames.ts";
import { rectangleSchema } from "../../scenario/expectation_schema.ts";
import type { OutputSet } from "../../system/output_set.ts";
import { readLines } from "../../system/read_lines.ts";
import type { Workers } from "../../system/workers.ts";
import type { Scenario } from "../scenario.ts";
import { INDEX_FILE, TRACE_FILE } from "./folder.ts";

/** The format of goldens that this release writes. */
const GOLDEN_VERSION = 1;

/** What `frames.json` says, besides its hashes. */
export interface GoldenIndex {
  width: number;
  height: number;
  /** The regions that were blanked before hashing. */
  ignore: readonly Region[];
  frameCount: number;
}

const HASH = new RegExp(`"([0-9a-f]{${HASH_DIGITS}})"\\s*,?`, "g");
const indexSchema = v.object({ width: whole(1), height: whole(1), ignore: v.optional(v.array(rectangleSchema), []) });

/** Reads a folder's `frames.json`; undefined if it is damaged. One from a later release is refused. */
export function readIndex(folder: string): GoldenIndex | undefined {
  const file = join(folder, INDEX_FILE);
  let [rest, frameCount] = ["", 0];
  for (const line of readLines(file)) rest += line.replace(HASH, () => (frameCount++, "")).trim();
  let json;
  try {
    json = JSON.parse(rest);
  } catch {
    return undefined;
  }
  if (json?.version > GOLDEN_VERSION) {
    throw new InputError([{
      file,
      message: `these goldens are in format ${json.version}, from a later release; upgrade Flipbook`,
    }]);
  }
  const header = validate(indexSchema, json).value;
  return header && { ...header, frameCount };
}

/** The hashes in a folder's `frames.json`, one at a time. */
export function* readHashes(folder: string): Generator<string, undefined> {
  for (const line of readLines(join(folder, INDEX_FILE))) for (const [, hash] of line.matchAll(HASH)) yield hash;
}

/** Stages a scenario's goldens in a folder, or `only` those with some names, and returns their paths. */
export async function writeGolden(
  scenario: Scenario,
  folder: string,
  outputs: OutputSet,
  workers: Workers,
  only?: ReadonlySet<string>,
): Promise<string[]> {
  const { scene, rules: { kept, ignore } } = scenario.loaded;
  const { width, height, frameCount } = scene;
  const wants = (name: string) => only?.has(name) ?? true;
  const paths = [TRACE_FILE, INDEX_FILE, ...kept.map(frameFileName)].filter(wants).map((name) => join(folder, name));
  for (const frame of kept) {
    if (wants(frameFileName(frame))) {
      outputs.write(join(folder, frameFileName(frame)), encodePng(scenario.render(frame)));
    }
  }
  const [trace, index] = [TRACE_FILE, INDEX_FILE].map((name) =>
    wants(name) ? outputs.open(join(folder, name)) : undefined
  );
  if (!trace && !index) return paths;
  const header = Object.entries({ version: GOLDEN_VERSION, width, height, ...ignore.length && { ignore } });
  index?.(`{\n${header.map(([key, value]) => `  "${key}": ${JSON.stringify(value)},\n`).join("")}  "hashes": [\n`);
  const wanted = { trace: trace && "jsonl" as const, hash: index && ignore };
  for await (
    const output of produceFrames(scenario.loaded, new FrameSelection(frameCount), frameCount, wanted, workers)
  ) {
    trace?.(output.trace!);
    index?.(`    "${output.hash}"${output.frame < frameCount - 1 ? "," : "\n  ]\n}"}\n`);
  }
  outputs.closeStreams();
  return paths;
}
