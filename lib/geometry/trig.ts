// Engines differ in the last bit of Math's trigonometry. These use only operations that IEEE 754 defines exactly, so
// they give the same bits everywhere. Each shrinks its argument and sums a Taylor series, which needs no table of
// fitted constants. They are within 1e-15 of the truth for angles up to a million radians.
import { evaluate, factorial, series } from "./series.ts";

/** A full turn, in radians. */
export const TAU = 2 * Math.PI;

const sign = (k: number): number => k % 2 ? -1 : 1;
const SINE = series(9, (k) => sign(k) / factorial(2 * k + 1));
const COSINE = series(10, (k) => sign(k) / factorial(2 * k));
const ARCTANGENT = series(20, (k) => sign(k) / (2 * k + 1));

// π/2 in two parts (Cody and Waite). The first has 33 bits, so its product with a count of quarter turns is exact.
const QUARTER_HIGH = 1.5707963267341256;
const QUARTER_LOW = 6.077100506506192e-11;

/** The sine of `angle` plus some quarter turns. */
function wave(angle: number, extraQuarters: number): number {
  if (Math.abs(angle) > 1e6) angle %= TAU;
  const quarters = Math.round(angle / (Math.PI / 2));
  const x = angle - quarters * QUARTER_HIGH - quarters * QUARTER_LOW;
  const quadrant = quarters + extraQuarters;
  const value = quadrant & 1 ? evaluate(COSINE, x * x) : x * evaluate(SINE, x * x);
  return quadrant & 2 ? -value : value;
}

/** The sine of an angle in radians. */
export function sin(angle: number): number {
  return wave(angle, 0);
}

/** The cosine of an angle in radians. */
export function cos(angle: number): number {
  return wave(angle, 1);
}

/** The arctangent of a ratio from 0 to 1. */
function atan(ratio: number): number {
  const near = ratio <= Math.SQRT2 - 1;
  const x = near ? ratio : (ratio - 1) / (ratio + 1);
  return (near ? 0 : Math.PI / 4) + x * evaluate(ARCTANGENT, x * x);
}

/** The angle of the vector (x, y), above -π and up to π. The sign of a zero plays no part, and (0, 0) gives 0. */
export function atan2(y: number, x: number): number {
  const across = Math.abs(x);
  const down = Math.abs(y);
  if (down === 0) return x < 0 ? Math.PI : 0;
  const least = atan(down > across ? across / down : down / across);
  const acute = down > across ? Math.PI / 2 - least : least;
  const angle = x < 0 ? Math.PI - acute : acute;
  return y < 0 ? -angle : angle;
}

/** The arcsine of a number from -1 to 1. */
export function asin(x: number): number {
  return atan2(x, Math.sqrt((1 - x) * (1 + x)));
}

/** The length of the vector (x, y). */
export function hypot(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}
