// Valibot, with the messages and strictness that every JSON format here shares.
import * as v from "npm:valibot@1.6.0";
import { didYouMean } from "./did_you_mean.ts";
import { InputError } from "./errors.ts";
import { quote } from "./quote.ts";

export { v };

/** The keys and indexes that lead to a value inside a JSON document. */
export type JsonPath = readonly (string | number)[];

/** A fault in a JSON value. */
export interface Fault {
  path: JsonPath;
  message: string;
  /** The fault is the last key of the path, not the value under it. */
  atKey?: boolean;
}

type Issue = v.BaseIssue<unknown>;

/** Valibot stops at an object's first unknown key and forgets the known ones; this keeps them for `faultsOf`. */
const knownKeys = new WeakMap<Issue, string[]>();

/** Whether a value is a JSON object: not an array, and not null. */
export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** An object with exactly these keys. Each unknown key is reported with its nearest spelling. */
export function object<const Entries extends v.ObjectEntries>(
  entries: Entries,
): v.StrictObjectSchema<Entries, v.ErrorMessage<v.StrictObjectIssue>> {
  // Without a prototype, "constructor" and "toString" are unknown keys like any other.
  return v.strictObject(Object.assign(Object.create(null) as Entries, entries), (issue) => {
    knownKeys.set(issue, Object.keys(entries));
    return "";
  });
}

/** An object that may have other keys too, `__proto__` among them. So it is kept as it is, and no entry may transform. */
export function openObject<const Entries extends v.ObjectEntries>(
  entries: Entries,
): v.GenericSchema<v.InferOutput<v.LooseObjectSchema<Entries, undefined>>> {
  const loose = v.looseObject(entries);
  const schemaFor = (input: unknown) =>
    isObject(input) ? v.pipe(loose, v.transform(() => input)) : Array.isArray(input) ? v.never("an object") : loose;
  return v.lazy(schemaFor) as v.GenericSchema<v.InferOutput<typeof loose>>;
}

/** An object whose keys the user chooses, read into a Map so that `__proto__` is an ordinary name. */
export function named<Input, Output>(
  value: v.GenericSchema<Input, Output>,
): v.GenericSchema<Record<string, Input>, Map<string, Output>> {
  const toMap = v.transform((input: unknown) => new Map(Object.entries(input as object)));
  const asMap = v.pipe(v.unknown(), toMap, v.map(v.string(), value));
  // The record is what JSON Schema shows, and what refuses a value that is no object.
  const asRecord = v.record(v.string(), value);
  const schema = v.lazy((input) => isObject(input) ? asMap : Array.isArray(input) ? v.never("an object") : asRecord);
  return schema as v.GenericSchema<Record<string, Input>, Map<string, Output>>;
}

/** Adds the text that editors show for a key. */
export function described<Input, Output>(
  schema: v.GenericSchema<Input, Output>,
  text: string,
): v.GenericSchema<Input, Output> {
  return v.pipe(schema, v.description(text));
}

/** A key that may be left out, with the text that editors show for it. */
export function optional<Input, Output>(
  schema: v.GenericSchema<Input, Output>,
  text: string,
): v.OptionalSchema<v.GenericSchema<Input, Output>, undefined> {
  return v.optional(described(schema, text));
}

/** Products of such numbers stay finite, and each keeps the four decimals of a trace. */
const LARGEST = 1e11;

/** A finite number. */
export const finite: v.GenericSchema<number> = v.pipe(v.number(), v.minValue(-LARGEST), v.maxValue(LARGEST));
/** A finite number from 0 up. */
export const nonNegative: v.GenericSchema<number> = v.pipe(v.number(), v.minValue(0), v.maxValue(LARGEST));
/** A finite number above 0. */
export const positive: v.GenericSchema<number> = v.pipe(v.number(), v.gtValue(0), v.maxValue(LARGEST));
/** A number from 0 to 1. */
export const share: v.GenericSchema<number> = v.pipe(v.number(), v.minValue(0), v.maxValue(1));
/** A whole number in a range, both ends included. */
export function whole(least: number, most = LARGEST): v.GenericSchema<number> {
  return v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
}
/** Text that is not empty. */
export const word: v.GenericSchema<string> = v.pipe(v.string(), v.nonEmpty());
/** A time: such a number of ms, or text that refers to a label. */
export function timeSchema(ms = nonNegative): v.GenericSchema<number | string> {
  return v.union([ms, word], "ms, or a label");
}
/** `[x, y]`. */
export const pair: v.GenericSchema<[number, number]> = v.strictTuple([finite, finite], "a pair [x, y]");

const TYPE_NAMES: Record<string, string> = {
  number: "a number",
  string: "a string",
  boolean: "true or false",
  Array: "a list",
  Object: "an object",
};

function expectation(issue: Issue): string {
  if (issue.message) return issue.message;
  switch (issue.type) {
    case "integer":
      return "a whole number";
    case "min_value":
      return `at least ${issue.requirement}`;
    case "max_value":
      return `at most ${issue.requirement}`;
    case "gt_value":
      return `more than ${issue.requirement}`;
    case "non_empty":
      return "something";
    case "union":
      return [...new Set(issue.issues?.map(expectation))].join(" or ");
  }
  return TYPE_NAMES[issue.expected ?? ""] ??
    (issue.expected ?? "another value").replace(/[()]/g, "").replaceAll(" | ", " or ");
}

function faultsOf(issue: Issue, base: JsonPath): Fault[] {
  const path = [...base, ...(issue.path ?? []).map((step) => step.key as string | number)];
  const [parent, key, last] = [path.slice(0, -1), path.at(-1), issue.path?.at(-1)];
  const known = knownKeys.get(issue);
  if (known && issue.expected === "never") {
    if (Array.isArray(last?.input)) return [{ path: parent, message: "expected an object, found a list" }];
    return Object.keys(last?.input ?? {}).filter((name) => !known.includes(name)).map((name) => (
      { path: [...parent, name], message: `unknown key ${quote(name)}${didYouMean(name, known)}`, atKey: true }
    ));
  }
  if (last?.type === "object" && issue.input === undefined) return [{ path: parent, message: `missing key "${key}"` }];
  if (issue.type === "strict_tuple" && issue.expected === "never") {
    return [{ path: parent, message: `expected ${expectation(issue)}, found ${quote(last?.input)}` }];
  }
  if (last?.type === "array" && issue.input === undefined) {
    return [{ path: parent, message: `the list is too short: item ${Number(key) + 1} is missing` }];
  }
  // Of a union's options, the one whose outer shape fits has the useful complaints.
  const inner = issue.issues?.filter((option) => option.path || option.kind !== "schema") ?? [];
  if (inner.length) return inner.flatMap((option) => faultsOf(option, path));

  if (issue.type === "never" && isObject(issue.input)) return [{ path, message: `expected ${expectation(issue)}` }];
  const words = issue.expected?.match(/"[^"]*"/g)?.map((quoted) => quoted.slice(1, -1));
  const hint = words && typeof issue.input === "string" ? didYouMean(issue.input, words) : "";
  if (hint && !issue.message) return [{ path, message: `unknown value ${quote(issue.input)}${hint}` }];
  return [{ path, message: `expected ${expectation(issue)}, found ${quote(issue.input)}` }];
}

/**
 * Checks a value and lists all of its faults.
 *
 * A message given to a schema or action completes "expected ..., found 3".
 */
export function validate<Output>(
  schema: v.GenericSchema<unknown, Output>,
  input: unknown,
): { value: Output; faults?: undefined } | { value?: undefined; faults: Fault[] } {
  const result = v.safeParse(schema, input, { message: () => "" });
  return result.success ? { value: result.output } : { faults: result.issues.flatMap((issue) => faultsOf(issue, [])) };
}

/** A place in a document: `actors[0].x`. */
export function formatPath(path: JsonPath): string {
  const steps = path.map((step) =>
    typeof step === "string" && /^[A-Za-z_]\w*$/.test(step) ? `.${step}` : `[${JSON.stringify(step)}]`
  );
  return steps.join("").replace(/^\./, "");
}

/** A fault with its place in the document: `actors[0].x: expected a number, found "3"`. */
export function formatFault({ path, message, atKey }: Fault): string {
  const place = formatPath(atKey ? path.slice(0, -1) : path);
  return place ? `${place}: ${message}` : message;
}

/** Checks a value that a program passed. Each fault reads `Cannot ACTION: PLACE: CAUSE`. */
export function checked<Output>(action: string, schema: v.GenericSchema<unknown, Output>, input: unknown): Output {
  const result = validate(schema, input);
  if (!result.faults) return result.value;
  throw new InputError(result.faults.map((fault) => ({ message: `Cannot ${action}: ${formatFault(fault)}` })));
}
