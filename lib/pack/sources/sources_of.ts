import type { AtlasAnimation } from "../../atlas/atlas_data.ts";
import type { Problem } from "../../base/errors.ts";
import type { Point } from "../../geometry/point.ts";
import { svgOmissions } from "../../image/headers/svg_header.ts";
import { checkPixels, readImageHeader } from "../../image/image_header.ts";
import type { TimedFrame } from "../../image/patch.ts";
import { fileNameOf } from "../layout/ordering.ts";
import { RatioScale } from "../layout/ratio_scale.ts";
import type { Layer } from "../settings/layer.ts";
import type { Source } from "../sprite.ts";
import { stemOf } from "./source_names.ts";
import type { SourceStore } from "./source_store.ts";

/** A file that is to be packed. */
export interface SourceFile extends Pick<Source, "name" | "file" | "settings"> {
  bytes: Uint8Array;
  /** The settings that are its alone. They are in `settings` too. */
  own?: Layer;
  /** Whether an animated image gives all of its frames, or one. */
  plays: boolean;
}

/** What a file brings to its sprite. */
export interface Found {
  sources: Source[];
  animations?: [string, AtlasAnimation][];
  /** What of it is not packed. */
  warnings?: Problem[];
  /** Whether it is an animation of which only one picture is taken. */
  isStill?: boolean;
}

/** The frames of `hero.aseprite` are `hero/0`, `hero/1`, ...; its animations are `hero/TAG`, and `hero` is all of it. */
function framesOf(
  { name, file, settings, own }: SourceFile,
  frames: readonly (TimedFrame & { pivot?: Point })[],
  tags: Iterable<[string, AtlasAnimation]>,
  store: SourceStore,
): Found {
  const stem = stemOf(name);
  const sources = frames.map(({ bitmap, duration, pivot }, i): Source => ({
    name: `${stem}/${i}`,
    shortName: `${fileNameOf(stem)}/${i}`,
    file,
    content: bitmap,
    width: bitmap.width,
    height: bitmap.height,
    settings: pivot && !own?.pivot ? { ...settings, pivot } : settings,
    duration,
  }));
  for (const { bitmap } of frames) store.hash(bitmap.data);
  const whole = { frames: sources.map(({ name }) => name), durations: frames.map(({ duration }) => duration) };
  const found: Required<Found> = { sources, animations: [[stem, whole]], warnings: [], isStill: false };
  for (const [tag, { fault, warning, ...animation }] of tags) {
    if (fault ?? warning) found.warnings.push({ file, message: (fault ?? warning)! });
    if (fault || tag === "*") continue;
    found.animations.push([`${stem}/${tag}`, { ...animation, frames: animation.frames.map((i) => `${stem}/${i}`) }]);
  }
  return found;
}

async function fromAseprite(given: SourceFile, store: SourceStore): Promise<Found> {
  const { flatten } = await import("../../atlas/aseprite/flatten.ts");
  const { parseAseprite } = await import("../../atlas/aseprite/parse_aseprite.ts");
  const { framePivot, tagAnimations } = await import("../../atlas/aseprite/read_aseprite.ts");
  const sprite = parseAseprite(given.bytes, given.file);
  const frames = Array.from(
    flatten(sprite),
    (bitmap, i) => ({ bitmap, duration: sprite.frames[i].duration, pivot: framePivot(sprite, i) }),
  );
  return framesOf(given, frames, tagAnimations(sprite), store);
}

async function fromAnimation(given: SourceFile, store: SourceStore): Promise<Found> {
  const { decodeFrames } = await import("../../image/decode_frames.ts");
  return framesOf(given, await decodeFrames(given.bytes, given.file), [], store);
}

/** Its mark alone is not enough: a WebP has its length in those two bytes. */
function isAseprite({ name, bytes }: SourceFile): boolean {
  const hasFrame = bytes[132] === 0xfa && bytes[133] === 0xf1;
  return bytes[4] === 0xe0 && bytes[5] === 0xa5 && (hasFrame || /\.ase(prite)?$/i.test(name));
}

/** The images in a file. A still one is known by its header alone, and is decoded later. */
export function sourcesOf(given: SourceFile, store: SourceStore): Found | Promise<Found> {
  const { name, file, bytes, settings, plays } = given;
  if (isAseprite(given)) return fromAseprite(given, store);
  const { format, width, height, frames } = readImageHeader(bytes, file);
  if (frames > 1 && plays) return fromAnimation(given, store);
  const source = { name, shortName: fileNameOf(name), file, content: store.keep(bytes), width, height, settings };
  if (format !== "SVG") return { sources: [source], isStill: frames > 1 };
  const scale = new RatioScale(settings.ratios);
  const largest = { width: Math.ceil(scale.from1x(width)), height: Math.ceil(scale.from1x(height)) };
  checkPixels(largest, file);
  const warnings = svgOmissions(bytes).map((message) => ({ file, message }));
  return { sources: [{ ...source, ...largest, drawing: { width, height } }], warnings };
}
