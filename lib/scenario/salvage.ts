// A file that fails its schema may have bad references too. To list those in the same run, each faulty part is replaced
// by a harmless one, and the rest is built as usual.
import { type Fault, isObject, type JsonPath, validate } from "../base/schema.ts";
import { type CheckedJson, scenarioSchema } from "./schema.ts";

const REQUIRED = { stage: { width: 1, height: 1 }, duration: 1000 };

const isActor = (part: JsonPath): boolean =>
  typeof part.at(-1) === "number" && ["actors", "children"].includes(String(part.at(-2)));
const isStep = (part: JsonPath): boolean =>
  typeof part.at(-1) === "number" && ["timeline", "loop"].includes(String(part.at(-2)));
const isId = (part: JsonPath): boolean => part.at(-1) === "id" && isActor(part.slice(0, -1));
const isUnder = ({ path }: Fault, part: JsonPath): boolean => part.every((key, i) => key === path[i]);

/** The part to give up for a fault: the behavior, step, expectation, path or atlas that it is in, or else the key that it is under. */
function partAround({ path, atKey }: Fault): JsonPath {
  if (atKey) return path;
  const behavior = path.lastIndexOf("behaviors");
  if (behavior > 0 && behavior + 1 < path.length) return path.slice(0, behavior + 2);
  const step = Math.max(path.lastIndexOf("timeline"), path.lastIndexOf("loop"));
  if (step > 0 && typeof path[step + 1] === "number") return path.slice(0, step + 2);
  if (path[0] === "actors") return path.slice(0, Math.max(path.lastIndexOf("children"), 0) + 3);
  return path.slice(0, ["expect", "paths", "atlases", "maps"].includes(String(path[0])) ? 2 : 1);
}

/** What replaces a part; undefined if it can simply go. */
function standIn(part: JsonPath, old: Record<string, unknown>): unknown {
  if (isId(part)) return `\0${part}`;
  if (isActor(part)) return { ...old, id: `\0${part}` };
  if (part.at(-2) === "behaviors") return { type: "base", id: String(old.id || old.type) };
  if (isStep(part)) return { wait: 1000 };
  if (part.length === 2) return { expect: { actor: "?" }, paths: "M0,0", atlases: "\0", maps: "\0" }[String(part[0])];
}

/** Whether a fault may come only of giving up a part. */
function isEcho(fault: Fault, part: JsonPath): boolean {
  // These rest on the ids and on the clock.
  const dependent = ["expect", "golden", "duration"].includes(String(fault.path[0]));
  const timed = part.some((key) =>
    ["timeline", "labels", "camera", "copies", "stagger", "children"].includes(String(key))
  );
  if (timed && (dependent || /^Unknown label|life span|before the scenario/.test(fault.message))) return true;
  if (part[0] === "fonts") return fault.message.startsWith("Unknown font");
  if (isActor(part) || isId(part) || part.length <= 1) return dependent || fault.path[1] === "follow";
  if (isActor(part.slice(0, -1)) && isUnder(fault, [...part.slice(0, -1), "timeline"])) return true;
  return isUnder(fault, part) ||
    (part.length > 2 && isUnder(fault, part.slice(0, -1)) && fault.message.includes(" needs "));
}

/** Whether one of the lists that all references lead to is faulty or misspelt. */
function losesTargets({ path, message }: Fault): boolean {
  return path.length === 1 &&
    ["atlases", "maps", "paths", "actors"].some((key) => path[0] === key || message.includes(`mean "${key}"`));
}

/** What is left of a scenario without its faulty parts, and a test for the faults in it that are the file's own. It changes `raw`. */
export function salvage(
  raw: unknown,
  faults: readonly Fault[],
): { json: CheckedJson; isSound(fault: Fault): boolean } | undefined {
  if (!isObject(raw) || faults.some(losesTargets)) return undefined;
  const parts = faults.map(partAround);
  for (const part of parts.filter(({ length }) => length)) {
    const parent = Object(part.slice(0, -1).reduce((value, key) => Object(value)[key], raw as unknown));
    const key = part[part.length - 1];
    const replacement = standIn(part, Object(parent[key]));
    if (replacement === undefined) Reflect.deleteProperty(parent, key);
    else Reflect.set(parent, key, replacement);
  }
  const json = validate(scenarioSchema, { ...REQUIRED, ...raw }).value;
  return json && { json, isSound: (fault) => !parts.some((part) => isEcho(fault, part)) };
}
