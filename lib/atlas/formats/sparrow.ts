// The XML of Sparrow and Starling, which Adobe Animate writes and Kenney's packs come with.
import { finite, v } from "../../base/schema.ts";
import type { Point } from "../../geometry/point.ts";
import type { AtlasAnimation } from "../atlas_data.ts";
import type { XmlElement } from "../parse_xml.ts";
import { TreeDocument } from "../tree_document.ts";
import { type AtlasFile, type FrameEntry, MOST_COORDINATE, plainFrame } from "./atlas_file.ts";

/** Starling reads fractions, and some exporters write them. */
const pixels = (least: number) =>
  v.pipe(v.number(), v.minValue(least), v.maxValue(MOST_COORDINATE), v.transform(Math.round));

const subTexture = v.object({
  name: v.string(),
  x: pixels(0),
  y: pixels(0),
  width: pixels(0),
  height: pixels(0),
  rotated: v.optional(v.pipe(v.string(), v.toLowerCase(), v.picklist(["true", "false", "1", "0"])), "false"),
  frameX: v.optional(pixels(-MOST_COORDINATE), 0),
  frameY: v.optional(pixels(-MOST_COORDINATE), 0),
  frameWidth: v.optional(pixels(0), 0),
  frameHeight: v.optional(pixels(0), 0),
  pivotX: v.optional(finite),
  pivotY: v.optional(finite),
});

/** Animate puts four digits straight after a symbol's name, which may end in a digit itself: `attack20000`. */
function symbolsOf(names: string[]): Map<string, AtlasAnimation> | undefined {
  if (!names.every((name) => /.\d{4}$/s.test(name))) return undefined;
  const symbols = Map.groupBy(new Set(names.toSorted()), (name) => name.slice(0, -4).replace(/(?<=.)[-_. /]$/s, ""));
  return new Map([...symbols].map(([symbol, frames]) => [symbol, { frames }]));
}

/** Reads a `<TextureAtlas>`. */
export function readSparrow(root: XmlElement, file: string): AtlasFile {
  const document = new TreeDocument(file);
  const elements = root.children.filter(({ name }) => name === "SubTexture");
  document.value = document.placed(elements.map((each) => document.attributesOf(each, /^(name|rotated)$/)), root);
  if (!elements.length && root.children.length) {
    const message = `this atlas has no <SubTexture>, only <${
      root.children[0].name
    }>; export it for Sparrow or Starling`;
    throw document.error([{ path: [], message }]);
  }
  // Animate gives a pivot only to the first frame of a numbered series.
  const pivots = new Map<string, Point>();
  const frames = document.read(v.array(subTexture)).map((entry, i): FrameEntry => {
    const { name, x, y, frameX, frameY, frameWidth, frameHeight, pivotX, pivotY } = entry;
    const rotated = entry.rotated === "true" || entry.rotated === "1";
    // Unlike the other formats, this one gives the size as it lies on the sheet.
    const [width, height] = rotated ? [entry.height, entry.width] : [entry.width, entry.height];
    const frame = {
      ...plainFrame(name, [i], { x, y, width, height }),
      ...frameWidth && frameHeight &&
        { offset: { x: 0 - frameX, y: 0 - frameY }, width: frameWidth, height: frameHeight },
      turns: Number(rotated),
    };
    const series = name.replace(/(?<!\d)\d+$/, "#");
    if ((pivotX ?? pivotY) !== undefined) pivots.set(series, { x: pivotX ?? 0, y: pivotY ?? 0 });
    const pivot = pivots.get(series);
    return { ...frame, pivot: pivot && { x: pivot.x / (frame.width || 1), y: pivot.y / (frame.height || 1) } };
  });
  const flipped = elements.findIndex(({ attributes }) => attributes.flipX === "true" || attributes.flipY === "true");
  const message = `HaxeFlixel's "flipX" and "flipY" are not applied; flip the actor instead`;
  return {
    document,
    pages: [{ image: root.attributes.imagePath || undefined, frames }],
    animations: symbolsOf(frames.map(({ name }) => name)),
    warnings: flipped < 0 ? [] : [document.problem([flipped], message)],
  };
}
