import type { Size } from "../../geometry/rectangle.ts";
import { type Arrangement, fits, type Layout, leanest, type Page, pageOf, turned } from "./layout.ts";

/** Gives each page the longest run of sizes that the arrangement keeps within the limit, found by doubling and halving. */
function fillPages(arrange: Arrangement, sizes: readonly Size[], turns: boolean[], limit: Size): Page[] {
  const placed = sizes.map((size, i) => turned(size, turns[i]));
  const pageFor = (first: number, count: number): Page => {
    const points = arrange(placed.slice(first, first + count));
    return pageOf(points.map(({ x, y }, i) => ({ x, y, index: first + i, turned: turns[first + i] })), sizes);
  };
  const whole = pageFor(0, sizes.length);
  if (fits(whole, limit)) return [whole];
  const pages: Page[] = [];
  for (let first = 0; first < sizes.length; first += pages[pages.length - 1].spots.length) {
    let best = pageFor(first, 1);
    for (let tooMany = sizes.length - first + 1; tooMany - best.spots.length > 1;) {
      const count = Math.min(2 * best.spots.length, (best.spots.length + tooMany) >> 1);
      const page = pageFor(first, count);
      if (fits(page, limit)) best = page;
      else tooMany = count;
    }
    pages.push(best);
  }
  return pages;
}

/** Makes a layout of an arrangement. Where turns are allowed, it also tries every size lying down, and every size standing. */
export function paginate(arrange: Arrangement): Layout {
  return (sizes, { limit, pot, rotate }) => {
    const wishes: ((size: Size) => boolean)[] = [() => false];
    if (rotate) wishes.push((size) => size.height > size.width, (size) => size.width > size.height);
    const turnsFor = (wish: (size: Size) => boolean) =>
      sizes.map((size) => fits(turned(size, wish(size)), limit) === wish(size));
    return leanest(wishes.map((wish) => fillPages(arrange, sizes, turnsFor(wish), limit)), pot);
  };
}
