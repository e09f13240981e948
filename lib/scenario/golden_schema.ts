import { nonNegative, object, optional, v, whole } from "../base/schema.ts";
import type { RectangleJson } from "./expectation_json.ts";
import { rectangleSchema } from "./expectation_schema.ts";

/** How a scenario's goldens are kept and compared. */
export interface GoldenJson {
  /** The frames kept as pictures. The default is the first, middle and last. */
  frames?: number[] | "all";
  /** What may differ. A number is the same as `{ channel }`. */
  tolerance?: number | { channel?: number; pixels?: number; trace?: number };
  /** Regions whose pixels are not compared. */
  ignore?: RectangleJson[];
  /** Keeps the whole trace too, as `trace.jsonl`. */
  trace?: boolean;
  /** With `false`, the goldens keep only the hashes of the art, and no copy. */
  art?: boolean;
}

const tolerance = object({
  channel: optional(whole(0, 255), "How far each colour channel of a pixel may be off."),
  pixels: optional(whole(0), "How many pixels of a frame may be further off than that."),
  trace: optional(nonNegative, "How far each number of the trace may be off."),
});

/** Checks a scenario's `golden`. */
export const goldenSchema: v.GenericSchema<GoldenJson> = object({
  frames: optional(
    v.union([v.array(whole(0)), v.literal("all")]),
    "The frames kept as pictures. The default is the first, middle and last.",
  ),
  tolerance: optional(v.union([whole(0, 255), tolerance]), "What may differ. A number is the same as { channel }."),
  ignore: optional(v.array(rectangleSchema), "Regions whose pixels are not compared."),
  trace: optional(v.boolean(), "Keeps the whole trace too, as trace.jsonl."),
  art: optional(v.boolean(), "With false, the goldens keep only the hashes of the art, and no copy."),
});
