// Neither order uses the locale: it differs between machines.

/** Orders text by UTF-16 code unit. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Orders text with runs of digits taken as numbers: `walk2` before `walk10`. */
export function compareNatural(a: string, b: string): number {
  const [left, right] = [a.split(/(\d+)/), b.split(/(\d+)/)];
  for (let i = 0; i < Math.min(left.length, right.length); i++) {
    const order = i % 2 ? Number(left[i]) - Number(right[i]) : compareText(left[i], right[i]);
    if (order) return order;
  }
  return left.length - right.length || compareText(a, b);
}

/** Earlier first. Sorting is stable, so ties keep the order of the list. */
export function byTime(a: { at: number }, b: { at: number }): number {
  return a.at < b.at ? -1 : a.at > b.at ? 1 : 0;
}
