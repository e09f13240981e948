import { SharedArena } from "../../base/shared_arena.ts";
import type { Sink } from "../../image/animation.ts";
import { type Bitmap, createBitmap } from "../../image/bitmap.ts";
import { LEVELS, PngWriter } from "../../image/encode_png.ts";
import bandTask, { bandsOf } from "../../image/png_band.ts";
import type { Workers } from "../../system/workers.ts";
import { from1x } from "../layout/ratio_scale.ts";
import slabTask from "./slab_task.ts";
import { mostRows, slabsOf } from "./slabs.ts";
import type { PlacedFrame, Sheet, Source } from "../sprite.ts";
import { paintTiles, type Tile, treated } from "./tile.ts";

/** What a sheet is written with. */
export interface SheetOutput {
  sink: Sink;
  /** The PNG's text chunks. */
  text: Record<string, string>;
  workers: Workers;
  onProgress(done: number, total: number): void;
}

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

/** A sheet's tiles. `bitmaps` has the sources that are already decoded, the tall ones among them. */
export function tilesOf(sheet: Sheet, bitmaps: Map<Source, Bitmap>, extrusion: number): Tile[] {
  const [reach, most, arena] = [reachOn(sheet, extrusion), mostRows(sheet.width), new SharedArena()];
  return sheet.frames.filter(({ picture }) => !picture.twin).map((frame) => {
    const { picture: { source, area }, rectangle: size, rotated } = frame;
    const plain = !rotated && !reach && size.width === area.width && size.height === area.height;
    const tile: Tile = {
      x: size.x - reach,
      y: size.y - reach,
      width: (rotated ? size.height : size.width) + 2 * reach,
      height: rowsOf(frame, reach),
      file: source.file,
      content: bitmaps.get(source) ?? source.content,
      treatment: plain ? undefined : { size, rotated, reach },
    };
    if (plain || tile.height <= most) return tile;
    const { width, height, data } = treated(bitmaps.get(source)!, tile);
    return { ...tile, content: { width, height, data: arena.copy(data) }, treatment: undefined };
  });
}

/** Writes a sheet as a PNG, a slab at a time, on every thread. */
export async function writeSheet(
  sheet: Sheet,
  tiles: Tile[],
  { sink, text, workers, onProgress }: SheetOutput,
): Promise<void> {
  const slabs = slabsOf(sheet, tiles);
  const png = new PngWriter(sink, sheet, text);
  let done = 0;
  for await (const bands of workers.map(slabTask, undefined, slabs)) {
    for (const band of bands) png.add(band);
    onProgress(++done, slabs.length);
  }
  png.finish();
}

/** The same in 256 colours. They depend on every pixel, so this sheet does exist whole. */
export async function writeIndexedSheet(
  sheet: Sheet,
  tiles: Tile[],
  { sink, text, workers, onProgress }: SheetOutput,
): Promise<void> {
  const { toPalette } = await import("../../image/palette.ts");
  const picture = toPalette(await paintTiles(tiles, 0, createBitmap(sheet.width, sheet.height)));
  const raster = { picture, depth: 1 } as const;
  const rows = bandsOf(raster);
  const png = new PngWriter(sink, sheet, text, picture.palette);
  let done = 0;
  for await (const band of workers.map(bandTask, { raster, filter: 0, level: LEVELS.kept }, rows)) {
    png.add(band);
    onProgress(++done, rows.length);
  }
  png.finish();
}
