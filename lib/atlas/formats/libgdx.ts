// The text of libGDX's and Spine's `.atlas`: pages between blank lines, and under each name some `key: values` lines.
import { v, whole } from "../../base/schema.ts";
import type { AtlasAnimation } from "../atlas_data.ts";
import { numeric, TreeDocument } from "../tree_document.ts";
import { type AtlasFile, coordinate, type FrameEntry, MOST_COORDINATE } from "./atlas_file.ts";

const signed = whole(-MOST_COORDINATE, MOST_COORDINATE);
const two = v.tuple([coordinate, coordinate], "two numbers");

/** `bounds` and `offsets` replaced the other four in libGDX 1.9.13 and Spine 4. */
const regionSchema = v.pipe(
  v.object({
    name: v.string(),
    bounds: v.optional(v.tuple([coordinate, coordinate, coordinate, coordinate], "four numbers")),
    offsets: v.optional(v.tuple([signed, signed, coordinate, coordinate], "four numbers")),
    xy: v.optional(two),
    size: v.optional(two),
    offset: v.optional(v.tuple([signed, signed], "two numbers")),
    orig: v.optional(two),
    rotate: v.optional(v.picklist(["false", "true", 0, 90, 180, 270]), 0),
    index: v.optional(signed, -1),
  }),
  v.check(({ bounds, size }) => Boolean(bounds ?? size), 'a region with "bounds", or with "xy" and "size"'),
);

const pagesSchema = v.array(
  v.object({ name: v.string(), pma: v.optional(v.unknown()), regions: v.array(regionSchema) }),
);

function parse(text: string, file: string): TreeDocument {
  const document = new TreeDocument(file);
  const pages: { name: string; regions: object[] }[] = document.value = [];
  let page: typeof pages[number] | undefined;
  // What the next keys belong to. Those before the first page are a header, which nothing reads.
  let owner: object = {};
  for (const [i, line] of text.split("\n").map((line) => line.trim()).entries()) {
    const colon = line.indexOf(":");
    if (!line) page = undefined;
    else if (colon >= 0 && (page || !pages.length) && !/^\w:[/\\]/.test(line)) {
      const [key, values] = [
        line.slice(0, colon).trim(),
        line.slice(colon + 1).split(",").map((s) => numeric(s.trim())),
      ];
      if (!["name", "regions"].includes(key)) Object.assign(owner, { [key]: values.length > 1 ? values : values[0] });
    } else if (page) page.regions.push(owner = document.placed({ name: line }, { line: i + 1 }));
    else pages.push(owner = page = document.placed({ name: line, regions: [] }, { line: i + 1 }));
  }
  return document;
}

type Region = v.InferOutput<typeof regionSchema>;

/** The packer takes the `_3` off `walk_3.png`, and keeps it as the index. */
const nameOf = ({ name, index }: Region) => index < 0 ? name : `${name}_${index}`;

function frameOf(region: Region, path: (string | number)[]): FrameEntry {
  const [x, y, width, height] = region.bounds ?? [...region.xy ?? [0, 0], ...region.size!];
  const [left, bottom, ...original] = region.offsets ?? [...region.offset ?? [0, 0], ...region.orig ?? [0, 0]];
  const [fullWidth, fullHeight] = original.some(Boolean) ? original : [width, height];
  const anticlockwise = region.rotate === "true" ? 90 : Number(region.rotate) || 0;
  return {
    name: nameOf(region),
    path,
    frame: { x, y, width, height },
    width: fullWidth,
    height: fullHeight,
    offset: { x: left, y: fullHeight - height - bottom },
    turns: (4 - anticlockwise / 90) % 4,
  };
}

/** Reads an `.atlas`. Regions of one name are an animation, in the order of their indexes. */
export function readLibGdx(text: string, file: string): AtlasFile {
  const document = parse(text, file);
  const pages = document.read(pagesSchema);
  const indexed = pages.flatMap(({ regions }) => regions).filter(({ index }) => index >= 0);
  const animations = new Map<string, AtlasAnimation>();
  for (const [name, regions] of Map.groupBy(indexed.sort((a, b) => a.index - b.index), ({ name }) => name)) {
    animations.set(name, { frames: regions.map(nameOf) });
  }
  return {
    document,
    animations,
    pages: pages.map(({ name, pma, regions }, page) => ({
      image: name,
      premultiplied: pma === "true",
      frames: regions.map((region, i) => frameOf(region, [page, "regions", i])),
    })),
  };
}
