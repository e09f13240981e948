import { compareNatural } from "../base/order.ts";

/** A stem, a separator and a number; then perhaps a ratio, and an extension. A size such as `16x32` is no number. */
const NUMBERED = /^(.*?)([-_. /]?)(?<!\d|\dx)(?:\d+|\(\d+\))(?:@[\d.]+x)?(?:\.[a-z]+)?$/is;

/**
 * Groups names that end in a number, in natural order: `walk-1.png` and `walk-2.png` are `walk`, and `run/0.png` and
 * `run/1.png` are `run`. One name alone is no animation. A second series with the same stem keeps its separator.
 */
export function numberedAnimations(names: Iterable<string>): Map<string, string[]> {
  const animations = new Map<string, string[]>();
  const series = Map.groupBy([...names].sort(compareNatural), (name) => NUMBERED.exec(name)?.slice(1).join(""));
  for (const [prefix, frames] of series) {
    const stem = NUMBERED.exec(frames[0])?.[1];
    if (stem && frames.length > 1) animations.set(animations.has(stem) ? prefix! : stem, frames);
  }
  return animations;
}
