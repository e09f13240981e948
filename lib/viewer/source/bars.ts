// How steps and behaviors look in a lane, and which number gives each its length.
import { rounded } from "../../base/numbers.ts";
import type { JsonPath } from "../../base/schema.ts";
import type { Placement } from "../../scenario/references.ts";
import type { TimedBehaviorJson } from "../../scenario/scenario_json.ts";
import { DEFAULT_DURATION } from "../../scenario/timeline/moves.ts";
import type { StepJson } from "../../scenario/timeline/step_json.ts";
import { kindOfStep } from "../../scenario/timeline/step_schema.ts";
import type { Motion } from "../../scene/motion.ts";
import type { Bar } from "../protocol.ts";
import type { Grips } from "./grips.ts";
import { numberAt } from "./written_number.ts";

function wordsFor(value: unknown): string {
  if (typeof value !== "object" || !value) return String(typeof value === "number" ? rounded(value) : value);
  if (Array.isArray(value)) return value.map(wordsFor).join(", ");
  return "frames" in value
    ? wordsFor(value.frames)
    : Object.entries(value).map((entry) => entry.map(wordsFor).join(" ")).join(", ");
}

/** The grip for the key that says how long something takes. `mark` is a key that it is sure to have. */
function endGrip(
  json: object,
  path: JsonPath,
  mark: string,
  length: number,
  grips: Grips,
  fps: number,
): number | undefined {
  const isGrid = "grid" in json || "code" in json;
  const key = ["wait", "speed", "duration"].find((each) => each in json) ?? (isGrid ? "step" : "duration");
  if (length === Infinity || (!length && (isGrid || key === "speed"))) return undefined;
  const number = numberAt(json, path, key, isGrid ? 1000 / fps : DEFAULT_DURATION, [mark, "height"]);
  return grips.end(number, length, key === "speed");
}

const endOf = (start: number, length: number): number | null => length < Infinity ? start + length : null;

/** The bar of a step. */
export function stepBar(
  json: StepJson,
  path: JsonPath,
  { start, duration }: Placement,
  grips: Grips,
  fps: number,
): Bar {
  const kind = kindOfStep(json);
  const [value, end] = [Reflect.get(json, kind), endOf(start, duration)];
  if ("loop" in json) return { kind: "loop", title: json.repeat ? `loop × ${json.repeat}` : "loop", start, end };
  if (kind === "label") return { kind, title: value, start, end };
  const title = kind === "path" && typeof value !== "string" ? kind : `${kind} ${wordsFor(value)}`;
  if (kind === "set") return { kind, title, start, end };
  return {
    kind: kind === "wait" ? kind : "move",
    title,
    start,
    end,
    grip: endGrip(json, path, kind, duration, grips, fps),
  };
}

/** The bar of a behavior. */
export function behaviorBar(json: TimedBehaviorJson, path: JsonPath, motion: Motion, grips: Grips, fps: number): Bar {
  const { name, begins, ends } = motion;
  const isSum = json.type === "container" && json.sequence && json.duration === undefined;
  const grip = isSum || json.timeOffset ? undefined : endGrip(json, path, "type", ends - begins, grips, fps);
  return {
    kind: "behavior",
    title: name === json.type ? name : `${json.type} ${name}`,
    start: begins,
    end: endOf(begins, ends - begins),
    grip,
  };
}
