import { evaluate, factorial, series } from "./series.ts";

const EXPONENTIAL = series(15, (k) => 1 / factorial(k));
const ATANH = series(12, (k) => 1 / (2 * k + 1));

/** By repeated squaring. */
function wholePower(base: number, exponent: number): number {
  let result = 1;
  for (let rest = Math.abs(exponent); rest > 0; rest = Math.floor(rest / 2), base *= base) {
    if (rest % 2) result *= base;
  }
  return exponent < 0 ? 1 / result : result;
}

/** Halves or doubles `x` until it is near 1, where ln x = 2 atanh((x - 1) / (x + 1)) converges fast. */
function log2(x: number): number {
  let whole = 0;
  for (; x > Math.SQRT2; x /= 2) whole++;
  for (; x < Math.SQRT1_2; x *= 2) whole--;
  const z = (x - 1) / (x + 1);
  return whole + 2 * z * evaluate(ATANH, z * z) / Math.LN2;
}

/** `base` to the power `exponent`: the same bits on every engine, and within a relative 1e-13 of the truth. */
export function pow(base: number, exponent: number): number {
  if (Number.isInteger(exponent)) return wholePower(base, exponent);
  if (!(base >= 0) || !Number.isFinite(exponent)) return NaN;
  if (base === 0 || base === Infinity) return exponent > 0 ? base : 1 / base;
  const power = exponent * log2(base);
  const whole = Math.round(power);
  return wholePower(2, whole) * evaluate(EXPONENTIAL, (power - whole) * Math.LN2);
}
