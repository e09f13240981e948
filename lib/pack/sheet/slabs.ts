// A sheet is made in slabs of rows, each of which decodes its own images straight into place. So it need not exist whole.
import { lastAtMost } from "../../base/numbers.ts";
import type { Size } from "../../geometry/rectangle.ts";
import type { Settings } from "../settings/table.ts";
import { overlapFor, type Tile } from "./tile.ts";

/** Some whole rows of a sheet, and the tiles that reach into them. */
export interface Slab extends Size {
  top: number;
  tiles: Tile[];
  transparent: Settings["transparent"];
}

const LEAST_PIXELS = 500_000;
const MOST_PIXELS = 1_250_000;
/** A cut is good enough if the work that it doubles is at most this share of the slab's. */
const GOOD_CUT = 0.25;

/** The most rows in a slab. A taller tile is made ready beforehand, or it would be decoded again and again. */
export function mostRows(width: number): number {
  return Math.ceil(MOST_PIXELS / width);
}

/** For each row, the pixels of the tiles that a cut above it would have made twice. */
function costsOfCuts(height: number, tiles: readonly Tile[]): Float64Array {
  const costs = new Float64Array(height + 1);
  for (const tile of tiles) {
    if ("data" in tile.content && !tile.treatment) continue;
    costs[tile.y + 1] += tile.width * tile.height;
    costs[tile.y + tile.height] -= tile.width * tile.height;
  }
  for (let y = 1; y <= height; y++) costs[y] += costs[y - 1];
  return costs;
}

/** Cuts a sheet where it splits few tiles. The cuts depend on the sheet alone, so the number of threads changes no byte. */
export function slabsOf({ width, height }: Size, tiles: readonly Tile[], transparent: Slab["transparent"]): Slab[] {
  const costs = costsOfCuts(height, tiles);
  const slabs: Slab[] = [];
  for (let top = 0, cut; top < height; top = cut) {
    const waste = (y: number) => costs[y] / (width * (y - top));
    const last = Math.min(top + mostRows(width), height);
    cut = Math.min(top + Math.ceil(LEAST_PIXELS / width), height);
    for (let y = cut + 1; y <= last && (waste(cut) > GOOD_CUT || waste(y) < waste(cut) / 2); y++) {
      if (waste(y) < waste(cut)) cut = y;
    }
    slabs.push({ top, width, height: cut - top, tiles: [], transparent });
  }
  const tops = slabs.map(({ top }) => top);
  const overlap = overlapFor(transparent);
  for (const tile of tiles) {
    const [first, end] = [tile.y - overlap, tile.y + tile.height + overlap];
    for (let i = lastAtMost(tops, first); tops[i] < end; i++) slabs[i].tiles.push(tile);
  }
  return slabs;
}
