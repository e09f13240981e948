import { concatBytes } from "../base/concat_bytes.ts";
import { InputError, type Problem } from "../base/errors.ts";
import { plainName } from "../base/plain_name.ts";
import { quote } from "../base/quote.ts";
import type { Bitmap } from "../image/bitmap.ts";
import { imageError } from "../image/image_header.ts";
import { buildSprite } from "./build_sprite.ts";
import { checkSprite } from "./sources/check_sprite.ts";
import { fileNameOf } from "./layout/ordering.ts";
import { PackError } from "./pack_error.ts";
import { idleSettings } from "./settings/idle_settings.ts";
import { DEFAULTS, overlay, readOptions } from "./settings/layer.ts";
import type { ImageOptions, SpriteOptions } from "./settings/options.ts";
import { SETTINGS, type Settings } from "./settings/table.ts";
import { SourceStore } from "./sources/source_store.ts";
import { type Found, sourcesOf } from "./sources/sources_of.ts";
import type { Frame } from "./sprite.ts";
import { prepareJob, type SheetSummary } from "./sprite_job.ts";
import { workersFor } from "./sheet/workers_for.ts";

/** An image to pack, with any settings of its own. */
export interface NamedImage extends ImageOptions {
  /** Its file name, such as `hero/idle.png`. */
  name: string;
  /** The bytes of a PNG, JPEG, GIF, WebP, SVG or Aseprite file, or pixels. */
  image: Uint8Array | Bitmap;
}

/** The options of `packImages`. */
export interface PackImagesOptions extends SpriteOptions {
  /** The sprite's name, which its files are named after. The default is `sprite`. */
  name?: string;
  /** The most threads to use. It changes no byte. */
  jobs?: number;
}

/** What `packImages` made. */
export interface PackedImages {
  /** Ten hex digits of the names, contents and settings. */
  hash: string;
  /** The bytes of each file, by its name. */
  files: Map<string, Uint8Array>;
  /** Each page at each ratio, with the place of every image on it. */
  sheets: (SheetSummary & { frames: Frame[] })[];
  /** What was ignored, such as the text in an SVG. */
  warnings: Problem[];
}

function find({ name, image, ...own }: NamedImage, shared: Settings, store: SourceStore): Found | Promise<Found> {
  if (typeof name !== "string" || !name) {
    throw new InputError(`Cannot pack an image named ${quote(name)}: expected a file name`);
  }
  const layer = readOptions(own, (key) => SETTINGS[key].scope === "image");
  const settings = Object.keys(layer).length ? overlay(shared, layer) : shared;
  const given = { name: plainName(name), file: name, settings };
  if (image instanceof Uint8Array) return sourcesOf({ ...given, bytes: image, own: layer, plays: false }, store);
  const { width, height, data } = image ?? {};
  if (![width, height].every((side) => Number.isInteger(side) && side > 0) || data?.length !== width * height * 4) {
    throw imageError(name, "expected the bytes of a file, or { width, height, data } with four bytes a pixel");
  }
  store.hash(data);
  return { sources: [{ ...given, shortName: fileNameOf(given.name), content: image, width, height }] };
}

/**
 * Packs images in memory, and writes nothing.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 *
 * const white = (width: number, height: number) => ({ width, height, data: new Uint8Array(width * height * 4).fill(255) });
 * const { files, sheets } = await packImages({ "wide.png": white(8, 4), "tall.png": white(4, 8) }, { name: "ui", atlas: true });
 * assert.deepEqual([...files.keys()], ["ui.atlas.json", "ui.png"]);
 * assert.equal(sheets[0].frames.length, 2);
 * ```
 */
export async function packImages(
  images: readonly NamedImage[] | Map<string, Uint8Array | Bitmap> | Record<string, Uint8Array | Bitmap>,
  { name = "sprite", ...options }: PackImagesOptions = {},
): Promise<PackedImages> {
  if (!/^[^/\\]+$/.test(name)) {
    throw new InputError(`Cannot name a sprite ${quote(name)}: expected a name with no folder`);
  }
  const ofFolders = ["recursive", "followLinks", "force", "include", "exclude"];
  const layer = readOptions(
    options,
    (key) => key === "jobs" || (SETTINGS[key].scope !== "run" && !ofFolders.includes(key)),
  );
  const settings = overlay({ ...DEFAULTS, output: "." }, layer);
  const list: readonly NamedImage[] = Array.isArray(images)
    ? images
    : [...images instanceof Map ? images : Object.entries(images)].map(([name, image]) => ({ name, image }));
  if (!list.length) throw new PackError("no-images", `Cannot pack "${name}": there are no images`);
  await using store = new SourceStore(false);
  const found: Found[] = [];
  for (const image of list) found.push(await find(image, settings, store));
  const sources = found.flatMap(({ sources }) => sources);
  const animations = new Map(found.flatMap(({ animations = [] }) => animations));
  const sprite = { name, settings, sources, animations, sums: store.takeSums() };
  checkSprite(sprite);
  const warnings = [...found.flatMap(({ warnings = [] }) => warnings), ...idleSettings([sprite])];
  const job = await prepareJob(sprite);
  using workers = workersFor(sources, settings.jobs);
  const parts = new Map<string, Uint8Array[]>();
  const open = (path: string) => {
    parts.set(path, []);
    return (bytes: Uint8Array) => void parts.get(path)!.push(bytes.slice());
  };
  const { sheets, summaries } = await buildSprite(job, open, workers);
  const files = new Map([...parts].map(([path, bytes]) => [path, concatBytes(bytes)]));
  const framesOf = (i: number) => sheets[i].frames.map(({ picture: _picture, inset: _inset, ...frame }) => frame);
  return {
    hash: job.paths.hash,
    files,
    warnings,
    sheets: summaries.map((summary, i) => ({ ...summary, frames: framesOf(i) })),
  };
}
