import { type Bitmap, clearHidden, createBitmap, pixelsOf } from "../../image/bitmap.ts";

/** Where a pixel holds the channel that a packed character's `chnl` names: blue, green, red or alpha. */
export const PACKED_CHANNELS: Record<number, number | undefined> = { 1: 2, 2: 1, 4: 0, 8: 3 };

/** Whether a page is opaque and grey, as 8-bit pages are. Its brightness is then how much a glyph covers. */
function isGreyOnBlack(page: Bitmap): boolean {
  const pixels = pixelsOf(page);
  return pixels.includes(0xff << 24) && pixels.every((pixel) => pixel === (0xff << 24 | (pixel & 0xff) * 0x010101));
}

/**
 * A page as a plain picture. `packedIn` is the one channel to read, if characters are packed into each. In an `outlined`
 * channel, the lower half of the values fades a black outline in, and the upper half a white glyph over that.
 */
export function plainPage(page: Bitmap, packedIn: number | undefined, outlined: boolean): Bitmap {
  const channel = packedIn ?? (isGreyOnBlack(page) ? 0 : outlined ? 3 : undefined);
  if (channel === undefined) return clearHidden({ ...page, data: page.data.slice() });
  const plain = createBitmap(page.width, page.height);
  const pixels = pixelsOf(plain);
  for (let i = 0; i < pixels.length; i++) {
    const value = page.data[4 * i + channel];
    const [light, alpha] = !outlined ? [255, value] : value > 127 ? [2 * value - 255, 255] : [0, 2 * value];
    if (alpha) pixels[i] = alpha << 24 | light * 0x010101;
  }
  return plain;
}
