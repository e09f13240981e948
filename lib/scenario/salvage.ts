import { type Fault, type JsonPath, validate } from "../base/schema.ts";
import { type ScenarioJson, scenarioSchema } from "./schema.ts";

/** What stands in for a required part that has a fault, so that the rest can still be read. */
const STAND_INS: Record<string, unknown> = { stage: { width: 1, height: 1 }, duration: 1e6 };

/** The part to give up for a fault: the behavior, expectation, path or atlas that it is in, or else the key that it is under. */
function partAround({ path, atKey }: Fault): JsonPath {
  if (atKey) return path;
  const behavior = path.lastIndexOf("behaviors");
  if (behavior > 0 && behavior + 1 < path.length) return path.slice(0, behavior + 2);
  if (path[0] === "actors") return path.slice(0, Math.max(path.lastIndexOf("children"), 0) + 3);
  return path.slice(0, ["expect", "paths", "atlases"].includes(String(path[0])) ? 2 : 1);
}

/**
 * A scenario without the parts that failed its schema, so that the references in the rest can be checked in the same
 * run. `isSound` tells a fault of the file from one that the surgery caused. It changes `raw`.
 */
export function salvage(
  raw: unknown,
  faults: readonly Fault[],
): { json: ScenarioJson; isSound(fault: Fault): boolean } | undefined {
  const parts = faults.map(partAround);
  for (const part of parts) {
    const parent = part.slice(0, -1).reduce((value, key) => Object(value)[key], raw) as
      | Record<string, unknown>
      | undefined;
    const [list, key] = [part.at(-2), String(part.at(-1))];
    if (!part.length || typeof parent !== "object" || !parent) continue;
    if (list === "behaviors") {
      parent[key] = { type: "base", id: String(Object(parent[key]).id || Object(parent[key]).type) };
    } else if (part.length === 2 && list === "expect") parent[key] = { actor: "?" };
    else if (part.length === 2 && list === "paths") parent[key] = "M0,0";
    else if (part.length === 2 && list === "atlases") parent[key] = "\0";
    else if (part.length === 1 && Object.hasOwn(STAND_INS, key)) parent[key] = STAND_INS[key];
    else delete parent[key];
  }
  const json = validate(scenarioSchema, raw).value;
  // Without one of the scenario's own keys, whatever refers to it would be blamed.
  if (
    !json ||
    parts.some((part) => part.length === 1 && !["stage", "golden", "expect", "version"].includes(String(part[0])))
  ) return undefined;
  const causes = parts.map((part) => typeof part.at(-1) === "number" || part.length <= 2 ? part : part.slice(0, -1));
  const blames = (fault: Fault, cause: JsonPath) => cause.every((key, i) => key === fault.path[i]);
  const isEcho = (fault: Fault, part: JsonPath, i: number) =>
    blames(fault, part) || (blames(fault, causes[i]) && / needs /.test(fault.message));
  return { json, isSound: (fault) => !parts.some((part, i) => isEcho(fault, part, i)) };
}
