import { type Bitmap, pixelsOf } from "./bitmap.ts";

/** How far colours spread, in pixels. That is enough for linear filtering, and for two levels of mipmaps. */
export const BLEED_REACH = 4;

/**
 * Gives transparent pixels the colours beside them, ring by ring, and leaves them transparent. An engine that filters
 * colours apart from alpha would otherwise draw black into every edge.
 */
export function bleed(bitmap: Bitmap): void {
  const { width, height } = bitmap;
  const pixels = pixelsOf(bitmap);
  /** 1 for a pixel that shows, 2 for one beside those, and so on; 0 for one that has no colour yet. */
  const rings = new Uint8Array(pixels.length);
  const eachAround = (i: number, visit: (other: number) => void) => {
    const [x, y] = [i % width, Math.floor(i / width)];
    for (let v = Math.max(0, y - 1); v <= Math.min(height - 1, y + 1); v++) {
      for (let u = Math.max(0, x - 1); u <= Math.min(width - 1, x + 1); u++) visit(v * width + u);
    }
  };
  for (let i = 0; i < pixels.length; i++) rings[i] = pixels[i] >>> 24 ? 1 : 0;
  let front: number[] = [];
  for (let i = 0; i < pixels.length; i++) {
    // One with all eight neighbours in sight has nowhere to spread.
    const rowShows = (middle: number) => rings[middle - 1] && rings[middle] && rings[middle + 1];
    if (rings[i] && !(rowShows(i - width) && rowShows(i) && rowShows(i + width))) front.push(i);
  }
  for (let ring = 2; ring <= BLEED_REACH + 1; ring++) {
    const next: number[] = [];
    for (const i of front) {
      eachAround(i, (other) => {
        if (rings[other]) return;
        rings[other] = ring;
        next.push(other);
      });
    }
    for (const i of next) {
      let red = 0, green = 0, blue = 0, total = 0;
      eachAround(i, (other) => {
        const pixel = pixels[other];
        const weight = rings[other] === ring - 1 ? pixel >>> 24 || 1 : 0;
        red += weight * (pixel & 255);
        green += weight * (pixel >> 8 & 255);
        blue += weight * (pixel >> 16 & 255);
        total += weight;
      });
      pixels[i] = Math.round(red / total) | Math.round(green / total) << 8 | Math.round(blue / total) << 16;
    }
    front = next;
  }
}
