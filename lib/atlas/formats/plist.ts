// cocos2d's property lists. Their y points up, and an offset leads from the sprite's centre to that of its trimmed part.
import { finite, isObject, type JsonPath, named, v } from "../../base/schema.ts";
import type { XmlElement } from "../parse_xml.ts";
import { numeric, TreeDocument } from "../tree_document.ts";
import { type AtlasFile, coordinate, type FrameEntry } from "./atlas_file.ts";

function valueOf(element: XmlElement, document: TreeDocument): unknown {
  const { name, children, text } = element;
  if (name === "array") return document.placed(children.map((child) => valueOf(child, document)), element);
  if (name === "true" || name === "false") return name === "true";
  if (name !== "dict") return name === "integer" || name === "real" ? numeric(text) : text;
  const entries = children.flatMap((key, i) =>
    key.name === "key" && children[i + 1] ? [[key.text, valueOf(children[i + 1], document)]] : []
  );
  return document.placed(Object.fromEntries(entries), element);
}

/** The numbers in text such as `{{1,2},{3,4}}` or `1 2 3`. */
const numbers = v.pipe(v.string(), v.transform((text) => text.split(/[\s,{}]+/).filter(Boolean).map(numeric)));
const point = v.pipe(numbers, v.tuple([finite, finite]));
const size = v.pipe(numbers, v.tuple([coordinate, coordinate]));
const rectangle = v.pipe(numbers, v.tuple([coordinate, coordinate, coordinate, coordinate]));
const flag = v.optional(v.union([v.boolean(), v.pipe(v.unknown(), v.transform((x) => x === "true" || x === 1))]));
const extras = {
  anchor: v.optional(point),
  aliases: v.optional(v.array(v.string())),
  verticesUV: v.optional(v.pipe(numbers, v.array(finite))),
  triangles: v.optional(v.pipe(numbers, v.array(coordinate))),
};

const format2 = v.object({
  frame: rectangle,
  rotated: flag,
  offset: v.optional(point),
  sourceSize: v.optional(size),
  sourceColorRect: v.optional(v.pipe(numbers, v.tuple([finite, finite]))),
  ...extras,
});
type Frame = v.InferOutput<typeof format2>;

const format0 = v.pipe(
  v.object({
    x: coordinate,
    y: coordinate,
    width: coordinate,
    height: coordinate,
    offsetX: v.optional(finite, 0),
    offsetY: v.optional(finite, 0),
    originalWidth: v.optional(v.pipe(finite, v.transform(Math.abs), coordinate)),
    originalHeight: v.optional(v.pipe(finite, v.transform(Math.abs), coordinate)),
  }),
  v.transform(({ x, y, width, height, offsetX, offsetY, originalWidth, originalHeight }): Frame => ({
    frame: [x, y, width, height],
    offset: [offsetX, offsetY],
    sourceSize: [originalWidth || width, originalHeight || height],
  })),
);

const format3 = v.pipe(
  v.object({
    textureRect: rectangle,
    textureRotated: flag,
    spriteSize: v.optional(size),
    spriteOffset: v.optional(point),
    spriteSourceSize: v.optional(size),
    ...extras,
  }),
  v.transform(({ textureRect: [x, y, ...stored], spriteSize = stored, ...rest }): Frame => ({
    ...rest,
    frame: [x, y, ...spriteSize],
    rotated: rest.textureRotated,
    offset: rest.spriteOffset,
    sourceSize: rest.spriteSourceSize,
  })),
);

/** A frame's keys tell its format. Format 1 is format 2 with nothing turned. */
const frameSchema = v.lazy((input) => {
  const has = (key: string) => isObject(input) && key in input;
  return has("textureRect") ? format3 : has("width") ? format0 : format2;
});

const plistSchema = v.object({
  frames: named(frameSchema),
  metadata: v.optional(v.object({ textureFileName: v.optional(v.string()), premultiplyAlpha: flag }), {}),
});

function entryOf(name: string, path: JsonPath, frame: Frame): FrameEntry {
  const { frame: [x, y, width, height], offset: [across, up] = [0, 0], anchor, verticesUV, triangles } = frame;
  const [fullWidth, fullHeight] = frame.sourceSize ?? [width, height];
  // Some packers round the offset, and so lose half a pixel that the rectangle still has.
  const [left, top] = [(fullWidth - width) / 2 + across, (fullHeight - height) / 2 - up].map((edge, axis) => {
    const exact = frame.sourceColorRect?.[axis] ?? Infinity;
    return Math.floor(Math.abs(exact - edge) < 1 ? exact : edge);
  });
  const points = verticesUV?.flatMap((x, i) => i % 2 ? [] : [{ x, y: verticesUV[i + 1] ?? 0 }]);
  return {
    name,
    path,
    frame: { x, y, width, height },
    width: fullWidth,
    height: fullHeight,
    offset: { x: left, y: top },
    turns: Number(frame.rotated ?? false),
    pivot: anchor && { x: anchor[0], y: 1 - anchor[1] },
    mesh: points && triangles && { points, triangles },
  };
}

/** Reads a `<plist>` of formats 0 to 3. */
export function readPlist(root: XmlElement, file: string): AtlasFile {
  const document = new TreeDocument(file);
  document.value = valueOf(root.children[0] ?? root, document);
  const { frames, metadata } = document.read(plistSchema);
  const entries = [...frames].flatMap(([name, frame]) =>
    [name, ...frame.aliases ?? []].map((alias) => entryOf(alias, ["frames", name], frame))
  );
  const image = metadata.textureFileName || undefined;
  return { document, pages: [{ image, premultiplied: metadata.premultiplyAlpha, frames: entries }] };
}
