// Each tool's JSON, read into one form. Keys that are of no use here are let through: the files are not ours.
import type { JsonDocument } from "../base/json_document.ts";
import { finite, isObject, type JsonPath, named, nonNegative, v, whole, word } from "../base/schema.ts";
import type { Rectangle } from "../geometry/rectangle.ts";
import type { Texture } from "./texture.ts";
import type { AtlasAnimation } from "./atlas_data.ts";

/** A frame, and where in the file it is described. */
export interface FrameEntry extends Omit<Texture, "sheet"> {
  name: string;
  path: JsonPath;
}

/** What one atlas file says. */
export interface AtlasFile {
  pages: { image?: string; frames: FrameEntry[] }[];
  animations: Map<string, AtlasAnimation>;
  /** The files of further pages. */
  related: string[];
  /** The hash in glue's and CAAT's JSON, whose further pages are known only by their names. */
  glueHash?: string;
}

const MOST = 1_000_000_000;
const coordinate = whole(0, MOST);
const side = coordinate;
const point = v.object({ x: finite, y: finite });
const size = v.object({ w: side, h: side });
const digits = v.union([coordinate, v.pipe(v.string(), v.regex(/^\d{1,9}$/, "a whole number"), v.transform(Number))]);

/** Frames as a hash by name, or as a list of those with a `filename`. */
function framesOf<const Entries extends v.ObjectEntries>(entries: Entries) {
  const [hash, list] = [named(v.object(entries)), v.array(v.object({ ...entries, filename: v.string() }))];
  return v.lazy((input) => Array.isArray(input) ? list : hash);
}

function listed<Frame>(
  frames: Map<string, Frame> | (Frame & { filename: string })[],
): [name: string, key: string | number, Frame][] {
  return Array.isArray(frames)
    ? frames.map((frame, i) => [frame.filename, i, frame])
    : [...frames].map(([name, frame]) => [name, name, frame]);
}

function plainFrame(name: string, path: JsonPath, frame: Rectangle): FrameEntry {
  return { name, path, frame, width: frame.width, height: frame.height, rotated: false, offset: { x: 0, y: 0 } };
}

const packedFrames = framesOf({
  frame: v.object({ x: coordinate, y: coordinate, w: side, h: side }),
  rotated: v.optional(v.boolean()),
  trimmed: v.optional(v.boolean()),
  spriteSourceSize: v.optional(v.object({ x: coordinate, y: coordinate })),
  sourceSize: v.optional(size),
  pivot: v.optional(point),
  anchor: v.optional(point),
  duration: v.optional(nonNegative),
});

function packedEntries(frames: v.InferOutput<typeof packedFrames>, path: JsonPath): FrameEntry[] {
  return listed(frames).map((
    [name, key, { frame: { x, y, w, h }, rotated = false, trimmed, spriteSourceSize, sourceSize, pivot, anchor }],
  ) => ({
    ...plainFrame(name, [...path, key], { x, y, width: w, height: h }),
    ...trimmed !== false && spriteSourceSize && sourceSize &&
      { offset: spriteSourceSize, width: sourceSize.w, height: sourceSize.h },
    rotated,
    pivot: anchor ?? pivot,
  }));
}

const tagSchema = v.object({
  name: v.string(),
  from: coordinate,
  to: coordinate,
  direction: v.optional(v.picklist(["forward", "reverse", "pingpong", "pingpong_reverse"])),
  repeat: v.optional(v.pipe(digits, v.maxValue(0xffff))),
});

const MOST_TAG_FRAMES = 1_000_000;

/** The frames that an Aseprite tag plays, by index. Each way of a ping-pong is one repeat, and the frame that it turns on shows once. */
function tagIndexes({ from, to, direction = "forward", repeat }: v.InferOutput<typeof tagSchema>): number[] {
  const pass = Array.from({ length: to - from + 1 }, (_, i) => direction.endsWith("reverse") ? to - i : from + i);
  const bounces = direction.startsWith("pingpong");
  if (!repeat) return bounces ? [...pass, ...pass.slice(1, -1).reverse()] : pass;
  return Array.from({ length: repeat }, (_, i) => bounces && i ? (i % 2 ? pass.toReversed() : pass).slice(1) : pass)
    .flat();
}

/** TexturePacker's hash and array, which Aseprite and `--atlas` write too. */
function readTexturePacker(document: JsonDocument): AtlasFile {
  const { frames, animations: listedAnimations = new Map<string, string[]>(), meta = {} } = document.read(v.object({
    frames: packedFrames,
    animations: v.optional(named(v.array(v.string()))),
    meta: v.optional(v.object({
      image: v.optional(word),
      related_multi_packs: v.optional(v.array(word)),
      frameTags: v.optional(v.array(tagSchema)),
    })),
  }));
  const all = listed(frames);
  const animations = new Map<string, AtlasAnimation>(
    [...listedAnimations].map(([name, names]) => [name, { frames: names }]),
  );
  const animationOf = (indexes: number[], loop: boolean) => (
    { frames: indexes.map((i) => all[i][0]), durations: indexes.map((i) => all[i][2].duration || 100), loop }
  );
  let total = 0;
  meta.frameTags?.forEach((tag, i) => {
    const fault = tag.from > tag.to || tag.to >= all.length
      ? `the tag runs from frame ${tag.from} to ${tag.to}, and the frames are 0 to ${all.length - 1}`
      : (total += (tag.to - tag.from + 1) * (tag.repeat || 1)) > MOST_TAG_FRAMES &&
        "the tags play more than 1,000,000 frames";
    if (fault) throw document.error([{ path: ["meta", "frameTags", i], message: fault }]);
    animations.set(tag.name, animationOf(tagIndexes(tag), !tag.repeat));
  });
  // An Aseprite file with no tags is one animation, with its own durations.
  if (all.some(([, , frame]) => frame.duration)) animations.set("*", animationOf([...all.keys()], true));
  return {
    pages: [{ image: meta.image, frames: packedEntries(frames, ["frames"]) }],
    animations,
    related: meta.related_multi_packs ?? [],
  };
}

/** TexturePacker's format for Phaser, with every page in one file. */
function readMultiAtlas(document: JsonDocument): AtlasFile {
  const { textures } = document.read(v.object({ textures: v.array(v.object({ image: word, frames: packedFrames })) }));
  const pages = textures.map(({ image, frames }, i) => ({
    image,
    frames: packedEntries(frames, ["textures", i, "frames"]),
  }));
  return { pages, animations: new Map(), related: [] };
}

const glueMeta = v.object({
  hash: v.optional(v.string()),
  sprite_path: v.optional(word),
  sprite_filename: v.optional(word),
});

function glueFile(meta: v.InferOutput<typeof glueMeta>, frames: FrameEntry[]): AtlasFile {
  return {
    pages: [{ image: meta.sprite_path ?? meta.sprite_filename, frames }],
    animations: new Map(),
    related: [],
    glueHash: meta.hash ?? "",
  };
}

/** glue's JSON, whose x and y are negative. */
function readGlue(document: JsonDocument): AtlasFile {
  const offset = whole(-MOST, 0);
  const { frames, meta } = document.read(
    v.object({ frames: framesOf({ frame: v.object({ x: offset, y: offset, w: side, h: side }) }), meta: glueMeta }),
  );
  return glueFile(
    meta,
    listed(frames).map(([name, key, { frame: { x, y, w, h } }]) =>
      plainFrame(name, ["frames", key], { x: 0 - x, y: 0 - y, width: w, height: h })
    ),
  );
}

/** CAAT's sprite map, whose numbers may be text. */
function readCaat(document: JsonDocument): AtlasFile {
  const { sprites, meta = {} } = document.read(
    v.object({
      sprites: named(v.object({ x: digits, y: digits, width: digits, height: digits })),
      meta: v.optional(glueMeta),
    }),
  );
  return glueFile(meta, [...sprites].map(([name, frame]) => plainFrame(name, ["sprites", name], frame)));
}

/** Reads an atlas's JSON, in whichever dialect it is. */
export function readAtlasFile(document: JsonDocument): AtlasFile {
  const { frames, sprites, textures, meta } = isObject(document.value) ? document.value : {} as Record<string, unknown>;
  if (frames) return isObject(meta) && meta.sprite_filename ? readGlue(document) : readTexturePacker(document);
  if (textures) return readMultiAtlas(document);
  if (sprites) return readCaat(document);
  throw document.error([{ path: [], message: 'this is no atlas: it has no "frames", "textures" or "sprites"' }]);
}
