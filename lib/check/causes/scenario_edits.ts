import { posix } from "node:path";
import { FlipbookError, type Problem } from "../../base/errors.ts";
import { JsonDocument } from "../../base/json_document.ts";
import { counted } from "../../base/numbers.ts";
import { quote } from "../../base/quote.ts";
import { formatPath, type JsonPath } from "../../base/schema.ts";
import { readBytes, readText } from "../../system/files.ts";
import type { GoldenIndex } from "../golden/index_file.ts";
import { contentDigest } from "../golden/recording.ts";
import { recordedScenario } from "../golden/replay.ts";

type Fields = Record<string, unknown>;

/** `path` leads into today's scenario, and `words` follow it in a sentence. */
interface Edit {
  path: JsonPath;
  words: string;
}

const MOST_EDITS = 4;
const LONGEST_VALUE = 60;
const LEAD_IN = 20;
/** These keys change no frame. */
const IDLE_KEYS = ["$schema", "expect", "golden"];

const isObject = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const idOf = (value: unknown): unknown => isObject(value) ? value.id : undefined;

function shown(value: unknown): string {
  if (idOf(value) !== undefined) return quote(idOf(value));
  const text = JSON.stringify(value);
  return typeof value === "object" && text.length <= LONGEST_VALUE ? text : quote(value);
}

/** A long text is shown cut short. So one that changes late is shown from a little before the change. */
function nearChange(was: unknown, is: unknown): unknown[] {
  if (typeof was !== "string" || typeof is !== "string") return [was, is];
  let same = 0;
  while (was[same] === is[same]) same++;
  return same < LONGEST_VALUE ? [was, is] : [was, is].map((text) => `…${text.slice(same - LEAD_IN)}`.toWellFormed());
}

/** For each item of a list, the index that it had, if any. An item is known by its id, or else by its content, or else by its place. */
function oldPlaces(was: unknown[], is: unknown[]): (number | undefined)[] {
  if (was.length === is.length && is.every((item, i) => idOf(item) === idOf(was[i]))) return [...is.keys()];
  const keyOf = (item: unknown) => JSON.stringify(idOf(item) ?? item);
  const unclaimed = Map.groupBy(was.keys(), (i) => keyOf(was[i]));
  const places = is.map((item) => unclaimed.get(keyOf(item))?.shift());
  const spare = new Set([...unclaimed.values()].flat());
  const kindOf = (item: unknown) => isObject(item) ? Object.keys(item)[0] : typeof item;
  let next = 0;
  return places.map((place, i) => {
    const isEdited = place === undefined && idOf(is[i]) === undefined && spare.has(next) &&
      kindOf(is[i]) === kindOf(was[next]) && spare.delete(next);
    if (isEdited) return next++;
    if (place !== undefined) next = place + 1;
    return place;
  });
}

function* listEdits(was: unknown[], is: unknown[], path: JsonPath): Generator<Edit> {
  const places = oldPlaces(was, is);
  for (const [i, item] of is.entries()) {
    yield* editsOf(places[i] === undefined ? undefined : was[places[i]], item, [...path, i]);
  }
  const kept = new Set(places);
  for (const [i, item] of was.entries()) if (!kept.has(i)) yield { path, words: `no longer has ${shown(item)}` };
  // Items with no id may be alike, and then which is which is a guess.
  const order = places.filter((place, i) => place !== undefined && idOf(is[i]) !== undefined) as number[];
  if (order.some((place, i) => place < order[i - 1])) yield { path, words: "is in another order" };
}

function* editsOf(was: unknown, is: unknown, path: JsonPath): Generator<Edit> {
  if (was === is) return;
  if (was === undefined) yield { path, words: `is new: ${shown(is)}` };
  else if (is === undefined) yield { path, words: `was ${shown(was)}, and is gone` };
  else if (Array.isArray(was) && Array.isArray(is)) yield* listEdits(was, is, path);
  else if (isObject(was) && isObject(is)) {
    const [old, present] = [new Map(Object.entries(was)), new Map(Object.entries(is))];
    for (const key of new Set([...present.keys(), ...old.keys()])) {
      if (path.length || !IDLE_KEYS.includes(key)) yield* editsOf(old.get(key), present.get(key), [...path, key]);
    }
  } else yield { path, words: `was ${nearChange(was, is).map(shown).join(", and is ")}` };
}

/** The JSON that some goldens were recorded from, unless their copy of it is lost or has been changed. */
async function recordedJson(folder: string, index: GoldenIndex): Promise<unknown> {
  const file = recordedScenario(folder, index);
  try {
    const isIntact = file && await contentDigest(readBytes(file)) === index.inputs?.[posix.basename(index.scenario!)];
    return isIntact ? new JsonDocument(readText(file), file).value : undefined;
  } catch (error) {
    if (!(error instanceof FlipbookError)) throw error;
  }
}

/** The first few values of a scenario that are not as they were recorded, each at its line. */
export async function scenarioEdits(document: JsonDocument, folder: string, index: GoldenIndex): Promise<Problem[]> {
  const recorded = await recordedJson(folder, index);
  if (!isObject(recorded)) return [];
  const edits = [...editsOf(recorded, document.value, [])];
  const told = edits.length > MOST_EDITS ? edits.slice(0, MOST_EDITS - 1) : edits;
  const problems = told.map(({ path, words }) => document.problem(path, `${formatPath(path)} ${words}`));
  const rest = edits.length - told.length;
  return rest ? [...problems, { file: document.file, message: `And ${counted(rest, "more edit")}` }] : problems;
}
