import type { Size } from "../../geometry/rectangle.ts";

/** For each place in the list, the least width and the least height from there on. A smaller gap can be forgotten. */
export function smallestToCome(sizes: readonly Size[]): Size[] {
  let least = { width: Infinity, height: Infinity };
  return sizes.toReversed().map(({ width, height }) =>
    least = { width: Math.min(least.width, width), height: Math.min(least.height, height) }
  ).reverse();
}
