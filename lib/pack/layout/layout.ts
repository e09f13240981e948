import type { Point } from "../../geometry/point.ts";
import type { Size } from "../../geometry/rectangle.ts";

/** Where one of the sizes went. A turned one covers its height across and its width down. */
export interface Spot extends Point {
  index: number;
  turned: boolean;
}

/** One page, as small as its spots allow. */
export interface Page extends Size {
  spots: Spot[];
}

/** What a layout has to keep to. */
export interface Bounds {
  /** The greatest page. Every size fits in it, one way round or the other. */
  limit: Size;
  /** Whether sides will be rounded up to powers of two. */
  pot: boolean;
  /** Whether sizes may be turned. */
  rotate: boolean;
}

/** Places every size, on as many pages as it takes. */
export type Layout = (sizes: readonly Size[], bounds: Bounds) => Page[];

/** Places every size on one page, of any extent. */
export type Arrangement = (sizes: readonly Size[]) => Point[];

/** Whether a size fits in a space as it is. */
export function fits(size: Size, space: Size): boolean {
  return size.width <= space.width && size.height <= space.height;
}

/** A size after a quarter turn, if `turn` is true. */
export function turned(size: Size, turn = true): Size {
  return turn ? { width: size.height, height: size.width } : size;
}

/** The least power of two that is at least `n`. */
export function powerOfTwo(n: number): number {
  let power = 1;
  while (power < n) power *= 2;
  return power;
}

/** The page round these spots. */
export function pageOf(spots: Spot[], sizes: readonly Size[]): Page {
  let [width, height] = [0, 0];
  for (const spot of spots) {
    const size = turned(sizes[spot.index], spot.turned);
    width = Math.max(width, spot.x + size.width);
    height = Math.max(height, spot.y + size.height);
  }
  return { width, height, spots };
}

/** The pixels that a page will take. */
export function areaOf({ width, height }: Size, pot: boolean): number {
  return pot ? powerOfTwo(width) * powerOfTwo(height) : width * height;
}

/** The first way to lay out some sizes, unless a later one saves pages or area and costs neither. */
export function leanest(ways: readonly Page[][], pot: boolean): Page[] {
  const area = (pages: Page[]) => pages.reduce((sum, page) => sum + areaOf(page, pot), 0);
  const saves = (way: Page[], best: Page[]) =>
    way.length <= best.length && area(way) <= area(best) && (way.length < best.length || area(way) < area(best));
  return ways.reduce((best, way) => saves(way, best) ? way : best);
}

/** For each place in the list, the least width and the least height from there on. A smaller gap can be forgotten. */
export function smallestToCome(sizes: readonly Size[]): Size[] {
  let least = { width: Infinity, height: Infinity };
  return sizes.toReversed().map(({ width, height }) =>
    least = { width: Math.min(least.width, width), height: Math.min(least.height, height) }
  ).reverse();
}
