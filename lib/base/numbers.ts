/** `Math.round`, but never `-0`, and without its branch, which the processor guesses wrongly half the time. */
export function nearestWhole(value: number): number {
  // Adding a half is exact enough for all but huge numbers, and the last one below a half.
  return Math.abs(value) < 1e15 && value !== 0.49999999999999994 ? Math.floor(value + 0.5) : Math.round(value);
}

/** Rounds to the four decimals that traces and messages show. Never `-0`. */
export function rounded(value: number): number {
  return nearestWhole(value * 10_000) / 10_000;
}

/** A count with commas: `1,200`. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** A count with its noun: `1 frame`, `1,200 frames`. */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${grouped(count)} ${count === 1 ? noun : plural}`;
}

/** The nearest value from `low` to `high`. */
export function clamp(value: number, low: number, high: number): number {
  return value < low ? low : value > high ? high : value;
}

/** The value a share `n` of the way from `a` to `b`. It is exact at both ends, and goes on past them. */
export function lerp(a: number, b: number, n: number): number {
  return n === 1 ? b : a + n * (b - a);
}

/** Takes a value that only rounding keeps from being whole, such as 3 × (1000 / 30) / 100, as whole. */
export function snapped(value: number): number {
  const whole = Math.floor(value + 0.5);
  return Math.abs(value - whole) < 1e-9 ? whole : value;
}

/** The index of the last of some ascending numbers that is at most `value`; 0 if there is none. */
export function lastAtMost(ascending: ArrayLike<number>, value: number): number {
  let low = 0;
  for (let high = ascending.length; high - low > 1;) {
    const middle = (low + high) >> 1;
    if (ascending[middle] <= value) low = middle;
    else high = middle;
  }
  return low;
}

/** Reduces a value to 0..period. Both of those stay as they are; other multiples of the period give 0. */
export function wrapped(value: number, period: number): number {
  if (period === 0) return 0;
  return value >= 0 && value <= period ? value : (value % period + period) % period;
}
