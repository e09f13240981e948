// Each tool's JSON, read into one form. Keys that are of no use here are let through: the files are not ours.
import { JsonDocument } from "../../base/json_document.ts";
import { finite, isObject, type JsonPath, named, nonNegative, pair, v, whole, word } from "../../base/schema.ts";
import { copyOf } from "../../geometry/point.ts";
import { exportedTags } from "../aseprite/exported_tags.ts";
import { timedAnimation } from "../aseprite/tag.ts";
import type { AtlasAnimation } from "../atlas_data.ts";
import { type AtlasFile, coordinate, type FrameEntry, MOST_COORDINATE, plainFrame } from "./atlas_file.ts";
import { FrameNames } from "./frame_names.ts";

const side = coordinate;
const sideIfAny = v.fallback(v.optional(side), undefined);
const signed = whole(-MOST_COORDINATE, MOST_COORDINATE);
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

const packedFrames = framesOf({
  frame: v.object({ x: coordinate, y: coordinate, w: side, h: side }),
  rotated: v.nullish(v.boolean()),
  trimmed: v.nullish(v.boolean()),
  spriteSourceSize: v.nullish(v.object({ x: signed, y: signed, w: sideIfAny, h: sideIfAny })),
  sourceSize: v.nullish(size),
  pivot: v.nullish(point),
  anchor: v.nullish(point),
  duration: v.nullish(nonNegative),
  verticesUV: v.nullish(v.array(pair)),
  triangles: v.nullish(v.array(v.tuple([coordinate, coordinate, coordinate]))),
});

/** Aseprite counts its "inner padding" into a frame, on every side of the picture that `spriteSourceSize` measures. */
function innerPadding(frame: { w: number; h: number }, picture?: { w?: number; h?: number } | null): number {
  const [across, down] = [frame.w - Number(picture?.w), frame.h - Number(picture?.h)];
  return across === down && across > 0 && across % 2 === 0 && across < Math.min(frame.w, frame.h) ? across / 2 : 0;
}

function packedEntries(frames: v.InferOutput<typeof packedFrames>, path: JsonPath, app?: unknown): FrameEntry[] {
  const isAseprite = typeof app === "string" && /aseprite|libresprite/i.test(app);
  return listed(frames).map(([name, key, entry]) => {
    const { frame: { x, y, w, h }, trimmed, spriteSourceSize, sourceSize, verticesUV, triangles } = entry;
    const pad = isAseprite ? innerPadding(entry.frame, spriteSourceSize) : 0;
    return {
      ...plainFrame(name, [...path, key], { x: x + pad, y: y + pad, width: w - 2 * pad, height: h - 2 * pad }),
      ...trimmed !== false && spriteSourceSize && sourceSize &&
        { offset: copyOf(spriteSourceSize), width: sourceSize.w, height: sourceSize.h },
      ...verticesUV && triangles &&
        { mesh: { points: verticesUV.map(([x, y]) => ({ x, y })), triangles: triangles.flat() } },
      turns: entry.rotated ? 1 : 0,
      pivot: entry.anchor ?? entry.pivot ?? undefined,
    };
  });
}

const listsEntry = v.nullish(named(v.array(v.string())));
/** `--atlas` names here the animations that do not loop. */
const onceEntry = v.optional(v.fallback(v.array(v.string()), []), []);

/** The animations that a file lists. One whose frames all have durations plays by those. */
function listedAnimations(
  lists: v.InferOutput<typeof listsEntry>,
  { once, durations: given }: { once: string[]; durations?: Map<string, number[]> },
  pages: v.InferOutput<typeof packedFrames>[],
): Map<string, AtlasAnimation> {
  const durationOf = new Map(
    pages.flatMap((frames) => listed(frames)).map(([name, , { duration }]) => [name, duration]),
  );
  return new Map([...lists ?? []].map(([name, frames]) => {
    const durations = frames.map((frame, i) => durationOf.get(frame) ?? given?.get(name)?.[i] ?? 0);
    return [name, { frames, durations: durations.every(Boolean) ? durations : undefined, loop: !once.includes(name) }];
  }));
}

/** TexturePacker's hash and array, which Aseprite and `--atlas` write too. */
function readTexturePacker(document: JsonDocument): AtlasFile {
  const metaSchema = v.object({
    image: v.nullish(v.string()),
    related_multi_packs: v.nullish(v.array(word), []),
    app: v.optional(v.unknown()),
    once: onceEntry,
    // `--atlas` gives each animation's here too, as its frames may be on other pages.
    durations: v.fallback(v.optional(named(v.array(nonNegative))), undefined),
    frameTags: v.nullish(v.array(v.unknown()), []),
  });
  const { frames, animations: lists, meta } = document.read(
    v.object({ frames: packedFrames, animations: listsEntry, meta: v.nullish(metaSchema, {}) }),
  );
  const entries = packedEntries(frames, ["frames"], meta.app);
  const durations = listed(frames).map(([, , { duration }]) => duration);
  const animations = listedAnimations(lists, meta, [frames]);
  if (meta.frameTags.length || (durations.some(Boolean) && meta.app !== "Flipbook")) {
    const names = new FrameNames();
    const timed = entries.map((entry, i) => ({
      name: names.nameOf(entry),
      written: entry.name,
      duration: durations[i] || 100,
    }));
    for (const [name, animation] of exportedTags(meta.frameTags, timed)) animations.set(name, animation);
    // An Aseprite file with no tags is one animation, with its own durations.
    if (durations.some(Boolean)) animations.set("*", timedAnimation(timed));
  }
  const pages = [{ image: meta.image || undefined, frames: entries }];
  return { document, pages, animations, related: meta.related_multi_packs };
}

/** TexturePacker's format for Phaser, with every page in one file. */
function readMultiAtlas(document: JsonDocument): AtlasFile {
  const { textures, animations, meta } = document.read(v.object({
    textures: v.array(v.object({ image: word, frames: packedFrames })),
    // Phaser reads neither of these, so they may be anything.
    animations: v.fallback(listsEntry, undefined),
    meta: v.fallback(v.object({ once: onceEntry }), { once: [] }),
  }));
  const pages = textures.map(({ image, frames }, i) => ({
    image,
    frames: packedEntries(frames, ["textures", i, "frames"]),
  }));
  return { document, pages, animations: listedAnimations(animations, meta, textures.map(({ frames }) => frames)) };
}

const glueMeta = v.object({
  hash: v.optional(v.string()),
  sprite_path: v.optional(word),
  sprite_filename: v.optional(word),
});

function glueFile(document: JsonDocument, meta: v.InferOutput<typeof glueMeta>, frames: FrameEntry[]): AtlasFile {
  return { document, pages: [{ image: meta.sprite_path ?? meta.sprite_filename, frames }], glueHash: meta.hash ?? "" };
}

/** glue's JSON, whose x and y are negative. */
function readGlue(document: JsonDocument): AtlasFile {
  const offset = whole(-MOST_COORDINATE, 0);
  const { frames, meta } = document.read(
    v.object({ frames: framesOf({ frame: v.object({ x: offset, y: offset, w: side, h: side }) }), meta: glueMeta }),
  );
  return glueFile(
    document,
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
  return glueFile(document, meta, [...sprites].map(([name, frame]) => plainFrame(name, ["sprites", name], frame)));
}

function readDialect(document: JsonDocument): AtlasFile {
  const { frames, sprites, textures, meta, layers } = isObject(document.value)
    ? document.value
    : {} as Record<string, unknown>;
  if (frames) return isObject(meta) && meta.sprite_filename ? readGlue(document) : readTexturePacker(document);
  if (textures) return readMultiAtlas(document);
  if (sprites) return readCaat(document);
  const hint = layers ? '; a Tiled map goes under "maps"' : "";
  throw document.error([{ path: [], message: `this is no atlas: it has no "frames", "textures" or "sprites"${hint}` }]);
}

/** Reads an atlas's JSON, in whichever dialect it is. Of a repeated key the last value counts, as in every engine. */
export function readJsonAtlas(text: string, file: string): AtlasFile {
  const repeated: JsonPath[] = [];
  const atlas = readDialect(new JsonDocument(text, file, repeated));
  return { ...atlas, replaced: repeated.filter((path) => path.at(-2) === "frames" || path.at(-2) === "sprites") };
}
