import type { Color } from "../image/color.ts";

/** `n / 255`, rounded, for `n` up to 255². */
export function over255(n: number): number {
  return Math.imul(n + 128 | 0, 257) >> 16;
}

/** Red and blue share one multiplication, since each product has 16 bits to itself. */
function overOpaque(under: Color, color: Color, alpha: number): Color {
  const redBlue = Math.imul(color & 0xff00ff, alpha) + Math.imul(under & 0xff00ff, 255 - alpha) + 0x800080 | 0;
  const green = over255(Math.imul(color >> 8 & 255, alpha) + Math.imul(under >> 8 & 255, 255 - alpha) | 0);
  return (redBlue + (redBlue >>> 8 & 0xff00ff)) >>> 8 & 0xff00ff | green << 8 | 255 << 24;
}

function overTranslucent(under: Color, color: Color, alpha: number): Color {
  if (alpha === 255 || under >>> 24 === 0) return color & 0xffffff | alpha << 24;
  const top = alpha * 255;
  const bottom = (under >>> 24) * (255 - alpha);
  const total = top + bottom;
  let result = over255(total) << 24;
  for (let shift = 0; shift < 24; shift += 8) {
    result |= ((color >> shift & 255) * top + (under >> shift & 255) * bottom + (total >> 1)) / total << shift;
  }
  return result;
}

/**
 * Lays a colour over another with this alpha, from 1 to 255, which stands in for its own. Pixels are not
 * premultiplied, so one that lands on nothing is kept exactly.
 */
export function blend(under: Color, color: Color, alpha: number): Color {
  return under >>> 24 === 255 ? overOpaque(under, color, alpha) : overTranslucent(under, color, alpha);
}
