import { grouped } from "../../base/numbers.ts";
import { INCLUDABLE_NAME, stemOf } from "./source_names.ts";

const MOST_NAMED = 6;

/** What an export adds to its working file's name: a frame's number, a ratio, or a word for its sheet. */
const EXPORT_SUFFIX = /(?:[-_. /]?\d+|[-_. ]sheet)?(?:@[\d.]+x)?$/i;

function listOf(names: readonly string[]): string {
  const rest = names.length - MOST_NAMED;
  return rest > 1 ? `${names.slice(0, MOST_NAMED).join(", ")} and ${grouped(rest)} more` : names.join(", ");
}

/** One sentence for the subfolders of images that only `--recursive` would take. */
export function skippedFoldersMessage(names: string[]): string {
  return `left out the images in ${listOf(names)}; add --recursive to take them, or --exclude to say no more of them`;
}

/**
 * One sentence for all the pictures in a sprite's folder that are not on its sheet, if there are any. `stills` are the
 * animations that gave one frame. A file whose export is `taken` is not missed.
 */
export function leftOutMessage(passed: string[], stills: string[], taken: string[]): string | undefined {
  const stems = passed.length ? taken.map(stemOf) : [];
  const exported = new Set([...stems, ...stems.map((stem) => stem.replace(EXPORT_SUFFIX, ""))]);
  const missed = passed.filter((name) => !exported.has(stemOf(name)));
  if (!missed.length && !stills.length) return undefined;
  const readable = [...missed.filter((name) => INCLUDABLE_NAME.test(name)), ...stills];
  const kinds = [...new Set(readable.map((name) => name.slice(stemOf(name).length + 1).toLowerCase()))];
  const glob = kinds.length > 1 ? `*.{${kinds}}` : `*.${kinds}`;
  const what = [listOf(missed), stills.length ? `the later frames of ${listOf(stills)}` : ""].filter(Boolean);
  const advice = [
    kinds.length ? `add --include='${glob}', or "include = ${glob}" to sprite.conf` : "",
    readable.length < missed.length + stills.length ? `export ${kinds.length ? "the other kinds" : "to PNG"}` : "",
  ].filter(Boolean);
  return `left out ${what.join(", and ")}; ${advice.join(", and ")}`;
}
