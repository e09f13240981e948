import { VERSION } from "../../base/version.ts";
import { type FormatInput, jsonText } from "./format.ts";

/** A sprite map for CAAT, whose `initializeFromMap` takes the `sprites`. */
export function writeCaat({ sheet, paths }: FormatInput): string {
  return jsonText({
    sprites: Object.fromEntries(sheet.frames.map(({ picture, padded }) => [picture.source.shortName, padded])),
    meta: {
      version: VERSION,
      hash: paths.hash,
      sprite_filename: paths.sheetName(sheet),
      width: sheet.width,
      height: sheet.height,
    },
  });
}
