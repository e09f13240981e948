import type { Size } from "../../geometry/rectangle.ts";
import type { Spot } from "./layout.ts";
import { smallestToCome } from "./layout.ts";

/** A free rectangle, by its edges. */
interface Gap {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

function contains(outer: Gap, inner: Gap): boolean {
  return outer.left <= inner.left && outer.top <= inner.top && outer.right >= inner.right &&
    outer.bottom >= inner.bottom;
}

/** The place at which a size ends highest, and of those the leftmost. */
function highestPlace(gaps: readonly Gap[], width: number, height: number): Gap | undefined {
  let best: Gap | undefined;
  for (const gap of gaps) {
    if (gap.right - gap.left < width || gap.bottom - gap.top < height) continue;
    if (!best || gap.top < best.top || (gap.top === best.top && gap.left < best.left)) best = gap;
  }
  return best && { left: best.left, top: best.top, right: best.left + width, bottom: best.top + height };
}

/**
 * Takes a rectangle out of the gaps. Each gap that it cuts gives way to the up to four largest rectangles round it,
 * which overlap one another:
 *
 *     +----+-------+-----+
 *     |    : above :     |
 *     +....+-------+.....+
 *     |left| taken |right|
 *     +....+-------+.....+
 *     |    : below :     |
 *     +----+-------+-----+
 */
function take(gaps: Gap[], taken: Gap, least: Size): void {
  const parts: Gap[] = [];
  const neighbours: Gap[] = [];
  let kept = 0;
  for (const gap of gaps) {
    const { left, top, right, bottom } = gap;
    if (right - left < least.width || bottom - top < least.height) continue;
    if (left < taken.right && right > taken.left && top < taken.bottom && bottom > taken.top) {
      if (taken.top - top >= least.height) parts.push({ left, top, right, bottom: taken.top });
      if (bottom - taken.bottom >= least.height) parts.push({ left, top: taken.bottom, right, bottom });
      if (taken.left - left >= least.width) parts.push({ left, top, right: taken.left, bottom });
      if (right - taken.right >= least.width) parts.push({ left: taken.right, top, right, bottom });
    } else {
      gaps[kept++] = gap;
      // Each part has an edge in line with the taken rectangle's, so only such a gap can hold one.
      if (left === taken.right || right === taken.left || top === taken.bottom || bottom === taken.top) {
        neighbours.push(gap);
      }
    }
  }
  gaps.length = kept;
  parts.forEach((part, i) => {
    const covered = neighbours.some((gap) => contains(gap, part)) ||
      parts.some((other, k) => contains(other, part) && (k < i || !contains(part, other)));
    if (!covered) gaps.push(part);
  });
}

/** MaxRects with the bottom-left rule (Jylänki, 2010): places the sizes in this order, leaving out any that find no room. */
export function fillPage(sizes: readonly Size[], order: readonly number[], page: Size, rotate: boolean): Spot[] {
  const gaps: Gap[] = [{ left: 0, top: 0, right: page.width, bottom: page.height }];
  const shorter = ({ width, height }: Size) => ({ width: Math.min(width, height), height: Math.min(width, height) });
  const smallest = smallestToCome(order.map((index) => rotate ? shorter(sizes[index]) : sizes[index]));
  const spots: Spot[] = [];
  order.forEach((index, i) => {
    const { width, height } = sizes[index];
    const upright = highestPlace(gaps, width, height);
    const lying = rotate && width !== height ? highestPlace(gaps, height, width) : undefined;
    const place = lying && (!upright || lying.top < upright.top || (lying.top === upright.top && height < width))
      ? lying
      : upright;
    if (!place) return;
    take(gaps, place, smallest[i]);
    spots.push({ index, x: place.left, y: place.top, turned: place === lying });
  });
  return spots;
}
