// Canvas and WebGL each smooth, and round, the edges of shapes in their own way. Rectangles of whole pixels leave them
// no choice, so a shape is drawn as those. It is sampled where the compositor samples it.
import { clamp } from "../base/numbers.ts";
import { invert, type Matrix } from "../geometry/matrix.ts";
import type { Rectangle, Size } from "../geometry/rectangle.ts";
import type { Draw } from "../scene/draw.ts";

/** Pixels of which a shape covers the same share. */
export interface Run extends Rectangle {
  cover: number;
}

/** As in the compositor, a sample that falls exactly on an edge counts as just right of it and below it. */
const [NUDGE_X, NUDGE_Y] = [1 / 0x100000, 1 / 0x300000];

/** The first of the samples, `perPixel` to each pixel, that is not before an edge. */
export function firstSample(edge: number, axis: "x" | "y", perPixel = 1): number {
  return Math.ceil((edge - (axis === "x" ? NUDGE_X : NUDGE_Y)) * perPixel - 0.5) + 0;
}

type Span = [from: number, to: number];

/** The x for which `start + slope * x` is from 0 up to `length`. */
function within(start: number, slope: number, length: number): Span {
  if (!slope) return start >= 0 && start < length ? [-Infinity, Infinity] : [0, 0];
  const [near, far] = [-start / slope, (length - start) / slope];
  return slope > 0 ? [near, far] : [far, near];
}

/** Where a level line of the stage is inside a shape. */
function crossing({ shape, width, height }: Draw, { a, b, c, d, e, f }: Matrix, y: number): Span {
  const [u, v] = [c * y + e, d * y + f];
  if (shape === "rect") {
    const [across, down] = [within(u, a, width), within(v, b, height)];
    return [Math.max(across[0], down[0]), Math.min(across[1], down[1])];
  }
  // The line is (p + dp·x, q + dq·x) where the ellipse is the unit circle.
  const [p, q, dp, dq] = [2 * u / width - 1, 2 * v / height - 1, 2 * a / width, 2 * b / height];
  const [square, miss] = [dp * dp + dq * dq, p * dq - q * dp];
  const [middle, reach] = [-(p * dp + q * dq) / square, Math.sqrt(square - miss * miss) / square];
  return reach > 0 ? [middle - reach, middle + reach] : [0, 0];
}

/** The runs of one row of pixels, given the samples that are covered on each of its lines. */
function runsOf(lines: Span[], y: number): Run[] {
  const side = lines.length;
  const edges = lines.flat().flatMap((end) => [Math.floor(end / side), Math.ceil(end / side)]).sort((a, b) => a - b);
  const runs: Run[] = [];
  for (let i = 1; i < edges.length; i++) {
    const [x, width] = [edges[i - 1], edges[i] - edges[i - 1]];
    let count = 0;
    for (const [from, to] of lines) count += Math.max(0, Math.min(to, (x + 1) * side) - Math.max(from, x * side));
    if (!width || !count) continue;
    const [last, cover] = [runs.at(-1), count / (side * side)];
    if (last?.cover === cover && last.x + last.width === x) last.width += width;
    else runs.push({ x, y, width, height: 1, cover });
  }
  return runs;
}

/** The pixels of the stage that a shape covers. Rows that are alike are joined, so a plain rectangle is one run. */
export function shapeRuns(draw: Draw, stage: Size): Run[] {
  const inverse = invert(draw.matrix);
  if (!inverse) return [];
  const { b, d, f } = draw.matrix;
  const [across, down, side] = [b * draw.width, d * draw.height, draw.smooth ? 4 : 1];
  const top = Math.max(0, Math.floor(f + Math.min(across, 0) + Math.min(down, 0)));
  const bottom = Math.min(stage.height, Math.ceil(f + Math.max(across, 0) + Math.max(down, 0)));
  const sampleAt = (x: number) => clamp(firstSample(x, "x", side), 0, stage.width * side);
  const all: Run[] = [];
  let [above, runs]: [Span[], Run[]] = [[], []];
  for (let y = top; y < bottom; y++) {
    const lines: Span[] = [];
    for (let line = 0; line < side; line++) {
      const [from, to] = crossing(draw, inverse, y + (line + 0.5) / side + NUDGE_Y);
      lines.push([sampleAt(from), sampleAt(to)]);
    }
    if (lines.every(([from, to], i) => from === above[i]?.[0] && to === above[i][1])) {
      for (const run of runs) run.height++;
    } else all.push(...runs = runsOf(above = lines, y));
  }
  return all;
}
