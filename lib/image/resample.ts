import { sin } from "../geometry/trig.ts";
import { type Bitmap, clearHidden, createBitmap } from "./bitmap.ts";

const LOBES = 3;

function lanczos(x: number): number {
  if (x === 0) return 1;
  const angle = Math.PI * x;
  return Math.abs(x) < LOBES ? LOBES * sin(angle) * sin(angle / LOBES) / (angle * angle) : 0;
}

/** For each new pixel along one axis: the first old pixel that it draws on, and the weights from there. */
function taps(from: number, to: number): { first: number; weights: number[] }[] {
  const scale = Math.max(1, from / to);
  return Array.from({ length: to }, (_, i) => {
    const middle = (i + 0.5) * from / to;
    const first = Math.max(0, Math.floor(middle - LOBES * scale));
    const length = Math.min(from, Math.ceil(middle + LOBES * scale)) - first;
    const weights = Array.from({ length }, (_, k) => lanczos((first + k + 0.5 - middle) / scale));
    const total = weights.reduce((sum, weight) => sum + weight);
    return { first, weights: weights.map((weight) => weight / total) };
  });
}

/**
 * Resizes a picture with a Lanczos filter, the sharpest of the usual ones. Colours are weighted by their alpha, so
 * nothing shows from under transparent pixels, and nothing is drawn in from beyond the edges.
 */
export function resample(source: Bitmap, width: number, height: number): Bitmap {
  if (width === source.width && height === source.height) return source;
  const target = createBitmap(width, height);
  const out = new Uint8ClampedArray(target.data.buffer);
  const { data } = source;
  const across = taps(source.width, width);
  const row = new Float64Array(source.width * 4);
  let o = 0;
  for (const down of taps(source.height, height)) {
    row.fill(0);
    down.weights.forEach((weight, k) => {
      for (let x = 0, i = (down.first + k) * row.length; x < row.length; x += 4, i += 4) {
        const share = weight * data[i + 3];
        row[x] += share * data[i];
        row[x + 1] += share * data[i + 1];
        row[x + 2] += share * data[i + 2];
        row[x + 3] += share;
      }
    });
    for (const { first, weights } of across) {
      let red = 0, green = 0, blue = 0, alpha = 0;
      for (let k = 0, x = first * 4; k < weights.length; k++, x += 4) {
        red += weights[k] * row[x];
        green += weights[k] * row[x + 1];
        blue += weights[k] * row[x + 2];
        alpha += weights[k] * row[x + 3];
      }
      out[o++] = red / alpha;
      out[o++] = green / alpha;
      out[o++] = blue / alpha;
      out[o++] = alpha;
    }
  }
  return clearHidden(target);
}
