import type { Color } from "../image/color.ts";

/** `n / 255`, rounded, for `n` up to 255². */
export function over255(n: number): number {
  return (n + 128 + (n + 128 >> 8)) >> 8;
}

/**
 * Lays a colour over another with this alpha, from 1 to 255, which stands in for its own. Pixels are not
 * premultiplied, so one that lands on nothing is kept exactly.
 */
export function blend(under: Color, color: Color, alpha: number): Color {
  const below = under >>> 24;
  if (alpha === 255 || below === 0) return color & 0xffffff | alpha << 24;
  const rest = 255 - alpha;
  if (below === 255) {
    // Red and blue share one multiplication: each product has 16 bits to itself.
    const redBlue = Math.imul(color & 0xff00ff, alpha) + Math.imul(under & 0xff00ff, rest) + 0x800080 | 0;
    const green = over255((color >> 8 & 255) * alpha + (under >> 8 & 255) * rest);
    return (redBlue + (redBlue >>> 8 & 0xff00ff)) >>> 8 & 0xff00ff | green << 8 | 255 << 24;
  }
  const top = alpha * 255;
  const bottom = below * rest;
  const total = top + bottom;
  let result = over255(total) << 24;
  for (let shift = 0; shift < 24; shift += 8) {
    result |= ((color >> shift & 255) * top + (under >> shift & 255) * bottom + (total >> 1)) / total << shift;
  }
  return result;
}
