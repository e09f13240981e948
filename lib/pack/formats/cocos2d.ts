import { escapeMarkup } from "../../base/escape_markup.ts";
import type { PlacedFrame } from "../sprite.ts";
import type { FormatInput } from "./format.ts";

type Value = string | number | boolean | { [key: string]: Value };

function plist(value: Value, indent = ""): string {
  if (typeof value === "boolean") return `${indent}<${value}/>\n`;
  if (typeof value === "number") return `${indent}<integer>${value}</integer>\n`;
  if (typeof value === "string") return `${indent}<string>${escapeMarkup(value)}</string>\n`;
  const entries = Object.entries(value).map(([key, inner]) =>
    `${indent}\t<key>${escapeMarkup(key)}</key>\n${plist(inner, `${indent}\t`)}`
  );
  return `${indent}<dict>\n${entries.join("")}${indent}</dict>\n`;
}

/** Padding counts as part of the image, so it widens the frame and the source alike. */
function describe({ padded, rectangle, rotated, offset, sourceSize }: PlacedFrame): Value {
  const size = `{${padded.width},${padded.height}}`;
  // From the source's centre to the frame's, with y upward.
  const across = offset.x + (rectangle.width - sourceSize.width) / 2;
  const up = (sourceSize.height - rectangle.height) / 2 - offset.y;
  return {
    frame: `{{${padded.x},${padded.y}},${size}}`,
    offset: `{${across},${up}}`,
    rotated,
    sourceColorRect: `{{${offset.x},${offset.y}},${size}}`,
    sourceSize: `{${sourceSize.width + padded.width - rectangle.width},${
      sourceSize.height + padded.height - rectangle.height
    }}`,
  };
}

/** A cocos2d plist, in format 2. */
export function writeCocos2d({ sprite, sheet, paths }: FormatInput): string {
  const content = plist({
    frames: Object.fromEntries(sheet.frames.map((frame) => [frame.picture.source.shortName, describe(frame)])),
    metadata: {
      format: 2,
      hash: paths.hash,
      name: sprite.name,
      realTextureFileName: paths.sheetName(sheet),
      size: `{${sheet.width},${sheet.height}}`,
      textureFileName: paths.link("cocos2d", "img", paths.sheetName(sheet)),
    },
  });
  return `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "http://www.apple.com/DTDs/PropertyList-1.0.dtd">
<plist version="1.0">
${content}</plist>
`;
}
