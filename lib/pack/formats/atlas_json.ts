import { VERSION } from "../../base/version.ts";
import { numberedAnimations } from "../../atlas/numbered_animations.ts";
import type { Frame } from "../sprite.ts";
import { type FormatInput, jsonText } from "./format.ts";

function describe({ rectangle: { x, y, width: w, height: h }, rotated, offset, sourceSize, pivot }: Frame): object {
  return {
    frame: { x, y, w, h },
    rotated,
    trimmed: w !== sourceSize.width || h !== sourceSize.height,
    spriteSourceSize: { ...offset, w, h },
    sourceSize: { w: sourceSize.width, h: sourceSize.height },
    // TexturePacker's own name for it, and the one that PixiJS reads.
    pivot,
    anchor: pivot,
  };
}

/** TexturePacker's JSON hash, as PixiJS and Phaser load it. Padding is only space here. */
export function writeAtlasJson({ sheet, sheets, paths }: FormatInput): string {
  // The first page speaks for the whole atlas. PixiJS would hang if every page listed the others.
  const pages = sheet.page ? [sheet] : sheets.filter(({ ratio }) => ratio === sheet.ratio);
  const animations = sheet.page
    ? undefined
    : numberedAnimations(pages.flatMap(({ frames }) => frames.map(({ name }) => name)));
  return jsonText({
    frames: Object.fromEntries(sheet.frames.map((frame) => [frame.name, describe(frame)])),
    animations: Object.fromEntries(animations ?? []),
    meta: {
      app: "Flipbook",
      version: VERSION,
      hash: paths.hash,
      image: paths.link("atlas", "img", paths.sheetName(sheet)),
      format: "RGBA8888",
      size: { w: sheet.width, h: sheet.height },
      scale: String(sheet.ratio),
      related_multi_packs: pages.length > 1 ? pages.slice(1).map((page) => paths.formatName("atlas", page)) : undefined,
    },
  });
}
