import { InputError } from "../../base/errors.ts";
import { grouped } from "../../base/numbers.ts";
import type { Point } from "../../geometry/point.ts";
import type { Size } from "../../geometry/rectangle.ts";
import { MAX_SHEET_PIXELS } from "../../image/image_header.ts";
import { MAX_WEBP_SIDE } from "../../image/webp_chunks.ts";
import { fits, type Page, powerOfTwo, type Spot, turned } from "./layout.ts";
import { LAYOUTS } from "./layouts.ts";
import { ordered } from "./ordering.ts";
import { from1x, RatioScale } from "./ratio_scale.ts";
import type { Settings } from "../settings/table.ts";
import type { Picture, PlacedFrame, Sheet } from "../sprite.ts";

/**
 * The space that a picture takes in the layout, in source pixels.
 *
 *     +- cell ---------------------------+
 *     |  margin and extrusion            |
 *     |    +- padded ---------------+    |
 *     |    |  padding  [ picture ]  |    |
 *     |    +------------------------+    |
 *     +----------------------------------+
 */
interface Cell extends Size {
  picture: Picture;
  name: string;
  /** Where the padded box begins. */
  inner: Point;
  padded: Size;
  /** The size that glue orders by: the cell before it is aligned. */
  outer: Size;
}

function cellOf(picture: Picture, extrude: number, scale: RatioScale): Cell {
  const { area, source: { name, settings: { margin, padding } } } = picture;
  const top = scale.from1x(margin[0] + extrude);
  const right = scale.from1x(margin[1] + extrude);
  const bottom = scale.from1x(margin[2] + extrude);
  const left = scale.from1x(margin[3] + extrude);
  const padded = {
    width: area.width + scale.from1x(padding[1]) + scale.from1x(padding[3]),
    height: area.height + scale.from1x(padding[0]) + scale.from1x(padding[2]),
  };
  const inner = { x: scale.aligned(left), y: scale.aligned(top) };
  return {
    picture,
    name,
    inner,
    padded,
    outer: { width: left + padded.width + right, height: top + padded.height + bottom },
    width: inner.x + scale.aligned(padded.width) + scale.aligned(right),
    height: inner.y + scale.aligned(padded.height) + scale.aligned(bottom),
  };
}

/** What is kept of a picture at a ratio: where it lies in its source, its size, and that source's size. */
export function scaledPicture(
  { area, source }: Picture,
  ratio: number,
  scale: RatioScale,
): { offset: Point; size: Size; sourceSize: Size } {
  const offset = { x: Math.floor(scale.at(ratio, area.x)), y: Math.floor(scale.at(ratio, area.y)) };
  const size = scale.sizeAt(ratio, area);
  if (!source.drawing) return { offset, size, sourceSize: scale.sizeAt(ratio, source) };
  // From its own size, since the source's may have been rounded up already.
  const [width, height] = [source.drawing.width, source.drawing.height].map((side) => Math.ceil(from1x(ratio, side)));
  return {
    offset,
    size: { width: Math.min(size.width, width - offset.x), height: Math.min(size.height, height - offset.y) },
    sourceSize: { width, height },
  };
}

function frameOf(cell: Cell, spot: Spot, ratio: number, scale: RatioScale): PlacedFrame {
  const { picture, name, inner } = cell;
  const { padding, pivot } = picture.source.settings;
  const left = scale.at(ratio, spot.x);
  const top = scale.at(ratio, spot.y);
  const place = (x: number, y: number, { width, height }: Size) =>
    spot.turned
      ? { x: left + (scale.at(ratio, cell.height) - y - height), y: top + x, width, height }
      : { x: left + x, y: top + y, width, height };
  const { offset, size, sourceSize } = scaledPicture(picture, ratio, scale);
  const inset = { x: Math.floor(from1x(ratio, padding[3])), y: Math.floor(from1x(ratio, padding[0])) };
  const x = scale.at(ratio, inner.x);
  const y = scale.at(ratio, inner.y);
  const rectangle = place(x + inset.x, y + inset.y, size);
  const [outer, rounded] = [scale.sizeAt(ratio, cell.padded), scale.sizeAt(ratio, picture.area)];
  const padded = place(x, y, {
    width: outer.width - rounded.width + size.width,
    height: outer.height - rounded.height + size.height,
  });
  return { name, rectangle, padded, rotated: spot.turned, offset, sourceSize, pivot, picture, inset };
}

function layOut(cells: readonly Cell[], { algorithm, maxSize, pot, rotate }: Settings): Page[] {
  const { width = Infinity, height = Infinity } = maxSize ?? {};
  const usable = (side: number) => pot && side < Infinity ? powerOfTwo(side + 1) / 2 : side;
  const limit = { width: usable(width), height: usable(height) };
  const tooLarge = cells.filter((cell) => !fits(cell, limit) && !(rotate && fits(turned(cell), limit))).map((cell) => {
    const { area, source: { file } } = cell.picture;
    const spaced = fits(cell, area) ? "" : ` (${cell.width}x${cell.height} with the space round it)`;
    const page = `${limit.width}x${limit.height}${fits({ width, height }, limit) ? "" : " with --pot"}`;
    return { file, message: `the image is ${area.width}x${area.height}${spaced}, and --max-size allows ${page}` };
  });
  if (tooLarge.length) throw new InputError(tooLarge);
  return LAYOUTS[algorithm](cells, { limit, pot, rotate });
}

/** Lays the pictures out, and gives every page at every ratio. It needs no pixels. */
export function planSheets(name: string, pictures: readonly Picture[], settings: Settings): Sheet[] {
  const scale = new RatioScale(settings.ratios);
  const cells = ordered(pictures.map((picture) => cellOf(picture, settings.extrude, scale)), settings.ordering);
  const stored = cells.filter((cell) => !cell.picture.twin);
  const pages = layOut(stored, settings);
  const places = new Map(
    pages.flatMap(({ spots }, page) => spots.map((spot) => [stored[spot.index].picture, { page, spot }])),
  );
  const placeOf = ({ picture }: Cell) => places.get(picture.twin ?? picture)!;
  const cellsByPage = Map.groupBy(cells, (cell) => placeOf(cell).page);
  return pages.flatMap((size, page) =>
    settings.ratios.map((ratio) => {
      const [width, height] = [size.width, size.height].map((side) => scale.at(ratio, side)).map((side) =>
        settings.pot ? powerOfTwo(side) : side
      );
      if (width * height > MAX_SHEET_PIXELS) throw sheetTooLarge(name, `would be ${width}x${height}`);
      if (settings.webp && Math.max(width, height) > MAX_WEBP_SIDE) {
        throw sheetTooLarge(
          name,
          `would be ${width}x${height}`,
          `a WebP's limit is ${grouped(MAX_WEBP_SIDE)} px a side`,
        );
      }
      return {
        page,
        ratio,
        width,
        height,
        frames: cellsByPage.get(page)!.map((cell) => frameOf(cell, placeOf(cell).spot, ratio, scale)),
      };
    })
  );
}

/** The refusal of a sheet that is over the limit. */
export function sheetTooLarge(name: string, size: string, limit = "the limit is 500 megapixels"): InputError {
  return new InputError(
    `Cannot pack "${name}": the sheet ${size}, and ${limit}; --max-size splits it into pages`,
  );
}
