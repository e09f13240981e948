import { escapeMarkup } from "../base/escape_markup.ts";
import { clamp, rounded } from "../base/numbers.ts";
import { between, distance, type Point } from "../geometry/point.ts";
import type { Rectangle, Size } from "../geometry/rectangle.ts";
import { hypot } from "../geometry/trig.ts";
import { type Bitmap, pixelsOf } from "../image/bitmap.ts";
import { type Color, formatColor } from "../image/color.ts";
import { blend } from "./blend.ts";
import { drawLabel, LABEL_HEIGHT } from "./label.ts";

/** A part of a diagram: a stroke with round ends (for one point, a dot), a label by its top left corner, or a filled area. */
export type Mark =
  & { color: Color }
  & ({ points: Point[]; width: number } | { text: string; at: Point } | { area: Rectangle });

/** Lines are painted in pieces of at most this length, so that a diagonal does not visit the whole of its box. */
const PIECE = 16;

function paintLine(canvas: Bitmap, a: Point, b: Point, radius: number, color: Color): void {
  const left = Math.max(0, Math.floor(Math.min(a.x, b.x) - radius - 1));
  const top = Math.max(0, Math.floor(Math.min(a.y, b.y) - radius - 1));
  const right = Math.min(canvas.width, Math.max(a.x, b.x) + radius + 1);
  const bottom = Math.min(canvas.height, Math.max(a.y, b.y) + radius + 1);
  if (!(left < right && top < bottom)) return;
  if (distance(a, b) > PIECE) {
    paintLine(canvas, a, between(a, b, 0.5), radius, color);
    return paintLine(canvas, between(a, b, 0.5), b, radius, color);
  }
  const pixels = pixelsOf(canvas);
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  for (let y = top; y < bottom; y++) {
    for (let x = left; x < right; x++) {
      const along = clamp(((x + 0.5 - a.x) * dx + (y + 0.5 - a.y) * dy) / (dx * dx + dy * dy) || 0, 0, 1);
      const away = hypot(x + 0.5 - a.x - along * dx, y + 0.5 - a.y - along * dy);
      const alpha = Math.round(clamp(radius + 0.5 - away, 0, 1) * (color >>> 24));
      if (alpha) pixels[y * canvas.width + x] = blend(pixels[y * canvas.width + x], color, alpha);
    }
  }
}

function paintArea(canvas: Bitmap, { x, y, width, height }: Rectangle, color: Color): void {
  const [left, right] = [x, x + width].map((edge) => clamp(Math.round(edge), 0, canvas.width));
  const [top, bottom] = [y, y + height].map((edge) => clamp(Math.round(edge), 0, canvas.height));
  for (let row = top; row < bottom; row++) {
    pixelsOf(canvas).fill(color, row * canvas.width + left, row * canvas.width + right);
  }
}

/** Paints marks with smooth edges. */
export function paintMarks(canvas: Bitmap, marks: Iterable<Mark>): Bitmap {
  for (const mark of marks) {
    if ("text" in mark) drawLabel(canvas, mark.text, mark.at, mark.color);
    else if ("area" in mark) paintArea(canvas, mark.area, mark.color);
    else if (mark.points.length === 1) paintLine(canvas, mark.points[0], mark.points[0], mark.width / 2, mark.color);
    else {mark.points.slice(1).forEach((point, i) =>
        paintLine(canvas, mark.points[i], point, mark.width / 2, mark.color)
      );}
  }
  return canvas;
}

function svgElement(mark: Mark): string {
  const color = formatColor(mark.color).replace(/ff$/, "");
  const [x, y] = [(point: Point) => rounded(point.x), (point: Point) => rounded(point.y)];
  if ("text" in mark) {
    return `<text x="${x(mark.at)}" y="${y(mark.at) + LABEL_HEIGHT}" fill="${color}">${escapeMarkup(mark.text)}</text>`;
  }
  if ("area" in mark) {
    const { area } = mark;
    return `<rect x="${x(area)}" y="${y(area)}" width="${rounded(area.width)}" height="${
      rounded(area.height)
    }" fill="${color}"/>`;
  }
  const { points, width } = mark;
  if (points.length === 1) {
    return `<circle cx="${x(points[0])}" cy="${y(points[0])}" r="${width / 2}" fill="${color}"/>`;
  }
  return `<polyline points="${
    points.map((point) => `${x(point)},${y(point)}`).join(" ")
  }" stroke="${color}" stroke-width="${width}"/>`;
}

/** The same marks as an SVG file. */
export function marksToSvg({ width, height }: Size, ground: Color, marks: readonly Mark[]): string {
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"` +
    ` fill="none" stroke-linecap="round" stroke-linejoin="round" font-family="monospace" font-size="13">`,
    `<rect width="${width}" height="${height}" fill="${formatColor(ground).slice(0, 7)}"/>`,
    ...marks.map(svgElement),
    "</svg>\n",
  ].join("\n");
}
