// A tint is a colour as 0xRRGGBB.
import { clamp, lerp } from "../base/numbers.ts";
import { WHITE } from "./draw.ts";

function byChannel(a: number, b: number, combine: (a: number, b: number) => number): number {
  const channel = (shift: number) => clamp(Math.round(combine(a >> shift & 255, b >> shift & 255)), 0, 255) << shift;
  return channel(16) | channel(8) | channel(0);
}

/** The tint a share of the way from one to another. */
export function mixTints(from: number, to: number, share: number): number {
  return byChannel(from, to, (a, b) => lerp(a, b, share));
}

/** The one tint that does what two do. */
export function multiplyTints(first: number, second: number): number {
  return first === WHITE ? second : second === WHITE ? first : byChannel(first, second, (a, b) => a * b / 255);
}

/** A tint as `#rrggbb`. */
export function formatTint(tint: number): string {
  return `#${tint.toString(16).padStart(6, "0")}`;
}
