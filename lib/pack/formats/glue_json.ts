import { VERSION } from "../../base/version.ts";
import { type FormatInput, jsonText } from "./format.ts";

/** glue's JSON. Its readers rely on its oddities: x and y are negative, like CSS offsets, and it holds no crop offset. */
export function writeGlueJson({ sprite, sheet, paths }: FormatInput): string {
  const frames = sheet.frames.map(({ padded: { x, y, width, height }, picture: { source } }) => {
    const frame = { x: -x, y: -y, w: width, h: height };
    const sourceSize = { w: source.width, h: source.height };
    return { filename: source.shortName, frame, rotated: false, trimmed: false, spriteSourceSize: frame, sourceSize };
  });
  return jsonText({
    frames: sprite.settings.jsonFormat === "hash"
      ? Object.fromEntries(frames.map((frame) => [frame.filename, frame]))
      : frames,
    meta: {
      version: VERSION,
      hash: paths.hash,
      name: sprite.name,
      sprite_path: paths.link("json", "img", paths.sheetName(sheet)),
      sprite_filename: paths.sheetName(sheet),
      width: sheet.width,
      height: sheet.height,
    },
  });
}
