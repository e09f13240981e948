import { lerp } from "../../base/numbers.ts";
import type { Point } from "../../geometry/point.ts";
import type { Rectangle } from "../../geometry/rectangle.ts";
import { type Bitmap, createBitmap, pixelsOf } from "../../image/bitmap.ts";

/** A line or a Bézier curve: its start, its control points and its end. An outline's curves form closed loops. */
export type Curve = Point[];

/** Each row of pixels is measured along this many lines. Along a line, coverage is exact. */
const LINES_PER_ROW = 32;

/** How far, in pixels, the straight pieces may be from a curve. */
const FLATNESS = 1 / 64;

/** De Casteljau's method. */
function pointOn(curve: Curve, t: number): Point {
  if (curve.length === 1) return curve[0];
  return pointOn(curve.slice(1).map(({ x, y }, i) => ({ x: lerp(curve[i].x, x, t), y: lerp(curve[i].y, y, t) })), t);
}

/** Straight pieces, as many as Wang's formula asks for. */
function flatten(curve: Curve): [Point, Point][] {
  const bends = curve.slice(2).map(({ x, y }, i) =>
    Math.abs(curve[i].x - 2 * curve[i + 1].x + x) + Math.abs(curve[i].y - 2 * curve[i + 1].y + y)
  );
  const degree = curve.length - 1;
  const count = Math.ceil(Math.sqrt(degree * (degree - 1) * Math.max(0, ...bends) / (8 * FLATNESS))) || 1;
  return Array.from({ length: count }, (_, i) => [pointOn(curve, i / count), pointOn(curve, (i + 1) / count)]);
}

/** The stretches of a level line that lie inside, by the non-zero rule, so that loops may overlap. */
function* spansAt(edges: [Point, Point][], y: number): Generator<[number, number]> {
  const crossings = edges.filter(([a, b]) => a.y <= y !== b.y <= y)
    .map(([a, b]) => ({ x: lerp(a.x, b.x, (y - a.y) / (b.y - a.y)), turn: Math.sign(b.y - a.y) }))
    .sort((a, b) => a.x - b.x);
  let winding = 0;
  for (let i = 1; i < crossings.length; i++) {
    winding += crossings[i - 1].turn;
    if (winding) yield [crossings[i - 1].x, crossings[i].x];
  }
}

/** A white picture of the pixels in `area`. Each one's alpha is the share of it that the outline covers. */
export function fillOutline(outline: Curve[], area: Rectangle): Bitmap {
  const edges = outline.map((curve) => curve.map(({ x, y }) => ({ x: x - area.x, y: y - area.y }))).flatMap(flatten);
  const bitmap = createBitmap(area.width, area.height);
  const pixels = pixelsOf(bitmap);
  for (let y = 0; y < area.height; y++) {
    const near = edges.filter(([a, b]) => Math.min(a.y, b.y) < y + 1 && Math.max(a.y, b.y) > y);
    const covered = new Float64Array(area.width);
    for (let line = 0.5; line < LINES_PER_ROW; line++) {
      for (const [from, to] of spansAt(near, y + line / LINES_PER_ROW)) {
        for (let x = Math.floor(from); x < to; x++) covered[x] += Math.min(to, x + 1) - Math.max(from, x);
      }
    }
    covered.forEach((sum, x) => {
      const alpha = Math.round(255 * sum / LINES_PER_ROW);
      if (alpha) pixels[y * area.width + x] = alpha << 24 | 0xffffff;
    });
  }
  return bitmap;
}
