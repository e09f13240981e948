import { compareNatural } from "../base/order.ts";

/**
 * Groups names that end in a number, in natural order: `walk-1.png` and `walk-2.png` are `walk`, and `run/0.png` and
 * `run/1.png` are `run`. One name alone is no animation.
 */
export function numberedAnimations(names: Iterable<string>): Map<string, string[]> {
  const stemOf = (name: string) => /^(.*?)[-_. /]?(?:\d+|\(\d+\))(?:\.[a-z]+)?$/is.exec(name)?.[1] ?? "";
  const groups = Map.groupBy([...names].sort(compareNatural), stemOf);
  return new Map([...groups].filter(([stem, frames]) => stem && frames.length > 1));
}
