// `frames.json`. It is read and written a line at a time, and a hash takes 8 bytes, so a million frames are no burden.
import { join } from "node:path";
import { InputError } from "../../base/errors.ts";
import { inPieces } from "../../base/in_pieces.ts";
import { positive, v, validate, whole } from "../../base/schema.ts";
import { HASH_DIGITS, type Region } from "../../output/frame_hash.ts";
import { rectangleSchema } from "../../scenario/expectation_schema.ts";
import { statIfPresent } from "../../system/files.ts";
import { readLines } from "../../system/read_lines.ts";
import { INDEX_FILE } from "./folder.ts";

/** The format of goldens that this release writes. */
export const GOLDEN_VERSION = 2;

/** What `frames.json` says. Format 1 has no `fps`, `scenario` or `inputs`. */
export interface GoldenIndex {
  version: number;
  width: number;
  height: number;
  fps?: number;
  /** The regions that were blanked before hashing. */
  ignore: readonly Region[];
  /** Where the scenario lies in `recorded/`. */
  scenario?: string;
  /** The digest of the scenario and of each file that it used, by the way to it from the scenario's folder. */
  inputs?: Record<string, string>;
  hashes: BigUint64Array;
}

const HASH = new RegExp(`"([0-9a-f]{${HASH_DIGITS}})"(?!\\s*:)\\s*,?`, "g");
const first = { width: whole(1), height: whole(1), ignore: v.optional(v.array(rectangleSchema), []) };
const headerSchema = v.union([
  v.object({ version: v.optional(v.literal(1), 1), ...first }),
  v.object({
    version: v.literal(2),
    ...first,
    fps: positive,
    scenario: v.string(),
    inputs: v.record(v.string(), v.string()),
  }),
]);

/** A hash as the index holds it. */
export const parseHash = (hex: string): bigint => BigInt(`0x${hex}`);

/** Reads a folder's `frames.json`; undefined if it is missing or damaged. One from a later release is refused. */
export function readIndex(folder: string): GoldenIndex | undefined {
  const file = join(folder, INDEX_FILE);
  const info = statIfPresent(file);
  if (!info) return undefined;
  const hashes = new BigUint64Array(Math.floor(info.size / (HASH_DIGITS + 2)));
  let [rest, count, json] = ["", 0, undefined as { version: number } | undefined];
  for (const line of readLines(file)) rest += line.replace(HASH, (_, hex) => (hashes[count++] = parseHash(hex), ""));
  try {
    json = JSON.parse(rest);
  } catch {
    return undefined;
  }
  if (json && json.version > GOLDEN_VERSION) {
    const message = `these goldens are in format ${json.version}, from a later release; upgrade Flipbook`;
    throw new InputError([{ file, message }]);
  }
  const header = validate(headerSchema, json).value;
  return header && { ...header, hashes: hashes.subarray(0, count) };
}

/** The text of `frames.json`, in pieces. */
export function* indexText({ hashes, ignore, inputs, scenario, ...header }: GoldenIndex): Generator<string> {
  const start = JSON.stringify({ ...header, ...ignore.length && { ignore }, scenario, inputs }, null, 2);
  yield `${start.slice(0, -2)},\n  "hashes": [`;
  let comma = "";
  for (const piece of inPieces(hashes, 4096)) {
    yield comma + piece.map((hash) => `\n    "${hash.toString(16).padStart(HASH_DIGITS, "0")}"`).join();
    comma = ",";
  }
  yield "\n  ]\n}\n";
}
