import { compareNatural, compareText } from "../../base/order.ts";
import type { Size } from "../../geometry/rectangle.ts";
import type { Ordering } from "../settings/options.ts";

/** What images can be ordered by, from the largest. */
export const MEASURES: Record<string, (size: Size) => number> = {
  maxside: ({ width, height }) => Math.max(width, height),
  width: ({ width }) => width,
  height: ({ height }) => height,
  area: ({ width, height }) => width * height,
};

/** Every ordering, and its reverse. */
export const ORDERINGS = [...Object.keys(MEASURES), "filename", "natural"].flatMap((
  name,
) => [name, `-${name}`]) as Ordering[];

/** The last part of a name with `/` between its folders. */
export function fileNameOf(name: string): string {
  return name.slice(name.lastIndexOf("/") + 1);
}

/** Sorts images that are in the order of discovery. As in glue, equal sizes come out in the reverse of that order. */
export function ordered<Item extends { name: string; outer: Size }>(
  items: readonly Item[],
  ordering: Ordering,
): Item[] {
  const name = ordering.replace("-", "");
  const sign = name === ordering ? 1 : -1;
  if (name === "natural") return items.toSorted((a, b) => sign * compareNatural(a.name, b.name));
  if (name === "filename") return items.toSorted((a, b) => sign * compareText(fileNameOf(a.name), fileNameOf(b.name)));
  const measure = MEASURES[name];
  return items.toReversed().sort((a, b) => sign * (measure(b.outer) - measure(a.outer)));
}
