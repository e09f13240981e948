import type { JsonDocument } from "../../base/json_document.ts";
import { rounded } from "../../base/numbers.ts";
import type { JsonPath } from "../../base/schema.ts";
import type { Splice } from "./splice.ts";

/** A number of a scenario: a JSON value, a part of some SVG path data, or a default that is not written yet. */
export interface WrittenNumber {
  path: JsonPath;
  value: number;
  /** Where it is in the string at `path`. */
  within?: [start: number, end: number];
  /** If its key is absent: the key of the same object to put it after. */
  after?: string;
}

/** The number under a key of the object at `path`. If that is absent, it would go after the last of some other keys. */
export function numberAt(json: object, path: JsonPath, key: string, fallback: number, after: string[]): WrittenNumber {
  const value = Reflect.get(json, key) as number | undefined;
  return {
    path: [...path, key],
    value: value ?? fallback,
    after: value === undefined ? after.findLast((each) => each in json) : undefined,
  };
}

/** A new key gets a line of its own where its neighbour has one. */
function insertion(document: JsonDocument, path: JsonPath, after: string, value: number): Splice {
  const [start, end] = document.span([...path.slice(0, -1), after]);
  const line = document.text.slice(document.text.lastIndexOf("\n", start) + 1, start);
  const indent = /^([ \t]*)"[^"]*"\s*:\s*$/.exec(line)?.[1];
  return { start: end, end, text: `,${indent === undefined ? " " : `\n${indent}`}"${path.at(-1)}": ${value}` };
}

/** Path data may run its numbers together, as in `10-20.5.5`. A new one must not join its neighbours. */
function inPathData(document: JsonDocument, path: JsonPath, within: [number, number], value: number): Splice {
  const [opening, closing] = document.span(path);
  const characters = [...document.text.slice(opening + 1, closing).matchAll(/\\u.{4}|\\.|[^]/g)];
  const [start, end] = within.map((index) => opening + 1 + characters[index].index);
  const before = value >= 0 && /[\d.]/.test(document.text[start - 1]) ? " " : "";
  const after = Number.isInteger(value) && document.text[end] === "." ? " " : "";
  return { start, end, text: before + value + after };
}

/** What gives a number a new value in the text, if it is new. */
export function rewrite(
  document: JsonDocument,
  { path, value, within, after }: WrittenNumber,
  exact: number,
): Splice[] {
  const next = rounded(exact);
  if (next === rounded(value)) return [];
  if (after !== undefined) return [insertion(document, path, after, next)];
  if (within) return [inPathData(document, path, within, next)];
  const [start, end] = document.span(path);
  return [{ start, end, text: String(next) }];
}
