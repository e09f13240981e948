import { VERSION } from "../../base/version.ts";
import { numberedAnimations } from "../../atlas/numbered_animations.ts";
import type { PlacedFrame, Sheet } from "../sprite.ts";
import { type FormatInput, jsonText } from "./format.ts";

function describe({ rectangle: { x, y, width: w, height: h }, picture, ...frame }: PlacedFrame): object {
  const { rotated, offset, sourceSize, pivot } = frame;
  return {
    frame: { x, y, w, h },
    rotated,
    trimmed: w !== sourceSize.width || h !== sourceSize.height,
    spriteSourceSize: { ...offset, w, h },
    sourceSize: { w: sourceSize.width, h: sourceSize.height },
    // TexturePacker's own name for it, and the one that PixiJS reads.
    pivot,
    anchor: pivot,
    duration: picture.source.duration,
  };
}

/** Engines take a path as a URL. Only what would end or garble that is escaped, since other readers take it as a file's. */
function urlFor({ paths }: FormatInput, path: string): string {
  return path.replace(/[#?%]/g, encodeURIComponent) + (paths.settings.cachebuster ? `?${paths.hash}` : "");
}

function imageOf(input: FormatInput, sheet: Sheet): object {
  const { format, paths } = input;
  return {
    image: urlFor(input, paths.link(format, "img", paths.sheetName(sheet))),
    format: "RGBA8888",
    size: { w: sheet.width, h: sheet.height },
  };
}

/** The frames of each animation, and what `meta` tells of files' own. Those win over numbered names. */
function animationsOf({ sprite }: FormatInput): { lists: object; timing?: object } {
  const numbered = numberedAnimations(sprite.sources.map(({ name }) => name));
  const own = [...sprite.animations];
  const durations = Object.fromEntries(own.map(([name, { durations }]) => [name, durations]));
  const once = own.filter(([, { loop }]) => loop === false).map(([name]) => name);
  return {
    lists: Object.fromEntries([...numbered, ...own.map(([name, { frames }]) => [name, frames])]),
    timing: own.length ? { durations, once } : undefined,
  };
}

const pagesOf = ({ sheet, sheets }: FormatInput): Sheet[] => sheets.filter(({ ratio }) => ratio === sheet.ratio);

const aboutOf = ({ paths }: FormatInput): object => ({ app: "Flipbook", version: VERSION, hash: paths.hash });

/** TexturePacker's JSON hash, as PixiJS and Phaser load it. Padding is only space here. */
export function writeAtlasJson(input: FormatInput): string {
  const { sheet, paths } = input;
  // The first page speaks for the whole atlas. PixiJS would hang if every page listed the others.
  const others = sheet.page ? [] : pagesOf(input).slice(1);
  const animations = sheet.page ? undefined : animationsOf(input);
  return jsonText({
    frames: Object.fromEntries(sheet.frames.map((frame) => [frame.name, describe(frame)])),
    animations: animations?.lists ?? {},
    meta: {
      ...aboutOf(input),
      ...imageOf(input, sheet),
      scale: String(sheet.ratio),
      related_multi_packs: others.length
        ? others.map((page) => urlFor(input, paths.formatName("atlas", page)))
        : undefined,
      ...animations?.timing,
    },
  });
}

/** TexturePacker's format for Phaser, with every page of one ratio. */
export function writeMultiatlas(input: FormatInput): string {
  const { lists, timing } = animationsOf(input);
  return jsonText({
    textures: pagesOf(input).map((page) => ({
      ...imageOf(input, page),
      scale: page.ratio,
      frames: page.frames.map((frame) => ({ filename: frame.name, ...describe(frame) })),
    })),
    animations: lists,
    meta: { ...aboutOf(input), ...timing },
  });
}
