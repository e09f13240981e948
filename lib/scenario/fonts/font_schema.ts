import { described, object, v, word } from "../../base/schema.ts";

/** The greatest `size` of a font. */
const LARGEST_SIZE = 512;

/** Where a font comes from: a BMFont file, or a TrueType or OpenType file with a size in pixels. */
export type FontJson = string | { file: string; size: number };

/** Checks one entry of `fonts`. */
export const fontSchema: v.GenericSchema<FontJson> = v.union([
  described(word, "A BMFont file (text, XML or binary), relative to this file."),
  object({
    file: described(word, "A TrueType or OpenType file, relative to this file."),
    size: described(
      v.pipe(v.number(), v.minValue(1), v.maxValue(LARGEST_SIZE)),
      "The height of its em in pixels, as CSS's font-size.",
    ),
  }),
]);
