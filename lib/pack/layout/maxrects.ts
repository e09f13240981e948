import { clamp } from "../../base/numbers.ts";
import type { Size } from "../../geometry/rectangle.ts";
import { MEASURES } from "./ordering.ts";
import { fillPage } from "./fill_page.ts";
import { areaOf, type Bounds, fits, leanest, type Page, pageOf, powerOfTwo } from "./layout.ts";

/** Taller than any page may be, and still a small integer to the engine. */
const ENDLESS = 1_000_000_000;

/** The search is bounded by a count, never by a clock, so that its result is the same everywhere. */
function widthsToTry(count: number): number {
  return clamp(Math.floor(36_000 / count), 3, 72);
}

/** The orders worth trying. Sizes with a side in common go together, so that they form even rows. */
function ordersOf(sizes: readonly Size[], indexes: readonly number[], rotate: boolean): number[][] {
  const { maxside, width, height, area } = MEASURES;
  const rules = rotate ? [[maxside, area], [area, maxside]] : [[height, width], [width, height], [area, height]];
  return rules.map(([first, second]) =>
    indexes.toSorted((a, b) => first(sizes[b]) - first(sizes[a]) || second(sizes[b]) - second(sizes[a]))
  );
}

/** Widths at which the page should come out between 1:2 and 2:1, the likeliest first. */
function candidateWidths(sizes: readonly Size[], { limit, pot, rotate }: Bounds): number[] {
  const area = sizes.reduce((sum, size) => sum + MEASURES.area(size), 0);
  const widest = sizes.reduce(
    (most, { width, height }) => Math.max(most, rotate && width <= limit.height ? Math.min(width, height) : width),
    0,
  );
  const longest = sizes.reduce((most, size) => Math.max(most, size.height), 0);
  const side = Math.sqrt(area);
  const low = Math.min(Math.max(widest, side * 0.72, area / limit.height), limit.width);
  const high = Math.min(Math.max(low * 1.1, side * 1.4, longest / 2), limit.width);
  if (pot) return [1, 2, 4].map((factor) => Math.min(powerOfTwo(low) * factor, limit.width));

  const count = widthsToTry(sizes.length);
  // By steps of the golden ratio, the first few are as well spread as the whole.
  const spread = Array.from({ length: count }, (_, i) => Math.ceil(low + (high - low) * ((0.5 + i * 0.618034) % 1)));
  // Where one size is most of the area, only a whole number of it wastes nothing, and best if the last row is full too.
  const [common] = [...Map.groupBy(sizes, ({ width, height }) => `${width}x${height}`).values()]
    .sort((a, b) => b.length * MEASURES.area(b[0]) - a.length * MEASURES.area(a[0]));
  const { width, height } = common[0];
  const slack = (across: number) => Math.ceil(area / across / height) * across * height - area;
  const multiples = [];
  for (let across = Math.ceil(low / width) * width; across <= high; across += width) multiples.push(across);
  multiples.sort((a, b) => slack(a) - slack(b) || Math.abs(a - side) - Math.abs(b - side));
  const gridlike = common.length * width * height > area / 2 && multiples.length;
  const extremes = sizes.length < 1000 ? [Math.ceil(low), Math.floor(high)] : [];
  return [
    ...new Set([
      ...gridlike ? multiples.slice(0, count) : [],
      ...gridlike && sizes.length > 1000 ? [] : spread,
      ...extremes,
    ]),
  ];
}

/** The smallest page found that holds all of these, if any does. One no longer than 2:1 is preferred. */
function tightest(sizes: readonly Size[], indexes: readonly number[], bounds: Bounds): Page | undefined {
  const { limit, pot, rotate } = bounds;
  const cost = (page: Page) => {
    const [width, height] = [page.width, page.height].map((length) => pot ? powerOfTwo(length) : length);
    const stretch = Math.max(width / height, height / width);
    return [Math.max(stretch, 2), areaOf(page, pot), stretch];
  };
  const cheaper = (a: Page, b: Page) => cost(a).map((value, i) => value - cost(b)[i]).find((gap) => gap !== 0) ?? 0;
  const widths = candidateWidths(indexes.map((index) => sizes[index]), bounds);
  const orders = ordersOf(sizes, indexes, rotate);
  let best: { page: Page; order: number[] } | undefined;
  widths.forEach((width, i) => {
    // Every order gets the first quarter of the widths, and the best of them gets the rest.
    for (const order of best && i > widths.length / 4 && !pot ? [best.order] : orders) {
      const page = pageOf(fillPage(sizes, order, { width, height: Math.min(limit.height, ENDLESS) }, rotate), sizes);
      if (page.spots.length === indexes.length && (!best || cheaper(page, best.page) < 0)) best = { page, order };
    }
  });
  return best?.page;
}

function search(sizes: readonly Size[], bounds: Bounds): Page[] {
  const { limit, rotate } = bounds;
  const areaAt = (indexes: readonly number[]) => indexes.reduce((sum, index) => sum + MEASURES.area(sizes[index]), 0);
  const indexesOf = ({ spots }: Page) => spots.map((spot) => spot.index);
  const pages: Page[] = [];
  for (let rest = [...sizes.keys()]; rest.length;) {
    const last = areaAt(rest) <= MEASURES.area(limit) ? tightest(sizes, rest, bounds) : undefined;
    if (last) return [...pages, last];
    const fullest = ordersOf(sizes, rest, rotate).map((order) => pageOf(fillPage(sizes, order, limit, rotate), sizes))
      .reduce((best, page) => areaAt(indexesOf(page)) > areaAt(indexesOf(best)) ? page : best);
    const placed = new Set(indexesOf(fullest));
    pages.push(fullest);
    rest = rest.filter((index) => !placed.has(index));
  }
  return pages;
}

/** Tries several widths and orders, and keeps the tightest. Turns are used only where they gain something. */
export function maxrects(sizes: readonly Size[], bounds: Bounds): Page[] {
  const ways = sizes.every((size) => fits(size, bounds.limit)) ? [search(sizes, { ...bounds, rotate: false })] : [];
  if (bounds.rotate) ways.push(search(sizes, bounds));
  return leanest(ways, bounds.pot);
}
