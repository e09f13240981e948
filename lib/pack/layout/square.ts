import type { Point } from "../../geometry/point.ts";
import type { Rectangle, Size } from "../../geometry/rectangle.ts";
import { fits } from "./layout.ts";
import { smallestToCome } from "./layout.ts";

/**
 * Jake Gordon's growing binary tree, which gives glue's positions. Only the tree's free leaves matter, so it is kept
 * as a list of them, in the order in which a search of the tree would meet them.
 *
 *     +-------+-------+      Each size takes the first leaf that holds it, and leaves two.
 *     | taken | right |      If none does, the sheet grows by a strip, on the side that
 *     +-------+-------+      keeps it nearer to a square.
 *     |     down      |
 *     +---------------+
 */
export function square(sizes: readonly Size[]): Point[] {
  let { width, height } = sizes[0];
  const leaves: Rectangle[] = [{ x: 0, y: 0, width, height }];
  const smallest = smallestToCome(sizes);

  function grow(size: Size): number {
    const [canRight, canDown] = [size.height <= height, size.width <= width];
    const shouldRight = canRight && height >= width + size.width;
    const shouldDown = canDown && width >= height + size.height;
    if (!shouldRight && (shouldDown || (canDown && !canRight))) {
      leaves.push({ x: 0, y: height, width, height: size.height });
      height += size.height;
      return leaves.length - 1;
    }
    // Larger than the sheet both ways, as happens in ascending order: the sheet grows down too.
    if (!canRight) leaves.push({ x: 0, y: height, width, height: size.height - height });
    height = Math.max(height, size.height);
    leaves.unshift({ x: width, y: 0, width: size.width, height });
    width += size.width;
    return 0;
  }

  return sizes.map((size, i) => {
    const found = leaves.findIndex((leaf) => fits(size, leaf));
    const at = found < 0 ? grow(size) : found;
    const leaf = leaves[at];
    const { x, y } = leaf;
    const right = { x: x + size.width, y, width: leaf.width - size.width, height: size.height };
    const down = { x, y: y + size.height, width: leaf.width, height: leaf.height - size.height };
    leaves.splice(at, 1, ...[right, down].filter((rest) => fits(smallest[i], rest)));
    return { x, y };
  });
}
