import { SharedArena } from "../../base/shared_arena.ts";
import type { Bitmap } from "../../image/bitmap.ts";
import { from1x } from "../layout/ratio_scale.ts";
import { withContent } from "../sources/source_store.ts";
import type { PlacedFrame, Sheet, Source } from "../sprite.ts";
import { mostRows } from "./slabs.ts";
import { type Tile, treated } from "./tile.ts";

/** The rows that a frame covers, with `reach` of extrusion. */
function rowsOf({ rectangle, rotated }: PlacedFrame, reach: number): number {
  return (rotated ? rectangle.width : rectangle.height) + 2 * reach;
}

const reachOn = ({ ratio }: Sheet, extrusion: number): number => Math.ceil(from1x(ratio, extrusion));

/** The sources on a sheet that are too tall to be decoded by the slabs that need them. `extrusion` is in 1x pixels. */
export function tallSources(sheet: Sheet, extrusion: number): Source[] {
  const [reach, most] = [reachOn(sheet, extrusion), mostRows(sheet.width)];
  return sheet.frames.filter((frame) => rowsOf(frame, reach) > most).map(({ picture }) => picture.source);
}

function tileOf(frame: PlacedFrame, ratio: number, reach: number, decoded?: Bitmap): Tile {
  const { picture: { source, area }, rectangle: size, offset, rotated } = frame;
  const scaled = size.width !== area.width || size.height !== area.height;
  const drawn = source.drawing && (!decoded || ratio !== source.settings.ratios.at(-1));
  return {
    x: size.x - reach,
    y: size.y - reach,
    width: (rotated ? size.height : size.width) + 2 * reach,
    height: rowsOf(frame, reach),
    file: source.file,
    content: drawn ? source.content : decoded ?? source.content,
    view: drawn ? { ...size, ...offset, zoom: ratio } : undefined,
    treatment: rotated || reach || scaled ? { size, rotated, reach } : undefined,
  };
}

/** A sheet's tiles. `bitmaps` has the sources that are already decoded, the tall ones among them. */
export async function tilesOf(sheet: Sheet, bitmaps: Map<Source, Bitmap>, extrusion: number): Promise<Tile[]> {
  const [reach, most, arena] = [reachOn(sheet, extrusion), mostRows(sheet.width), new SharedArena()];
  const tiles = sheet.frames.filter(({ picture }) => !picture.twin).map((frame) =>
    tileOf(frame, sheet.ratio, reach, bitmaps.get(frame.picture.source))
  );
  for (const tile of tiles.filter(({ height, treatment, view }) => height > most && (treatment || view))) {
    const { width, height, data } = await withContent(tile, (bitmap) => treated(bitmap, tile));
    Object.assign(tile, { content: { width, height, data: arena.copy(data) }, treatment: undefined, view: undefined });
  }
  return tiles;
}
