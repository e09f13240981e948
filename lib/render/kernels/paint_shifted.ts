// Sprites that are only moved, as layers, tiles and glyphs mostly are. A group is four neighbours in one of their lines.
import { mixFour, mixTwo } from "./bilinear.ts";
import { addressOf, layLine, layPainted, PLAIN } from "./canvas.ts";
import { Item } from "./item.ts";
import { Line } from "./sprite.ts";
import { hideBehind, planRun, Stroke, STROKE_BYTES } from "./strokes.ts";

/** A stroke of this many pixels repays a call to `memory.copy`. */
const WORTH_COPYING = 64;

/** Plans the visible part of each line, and hides what is behind its opaque stretch. */
export function planShifted(item: Item, top: i32, bottom: i32, left: i32, right: i32): void {
  // The pixel at x mixes the columns at two distances from it, which may be the same. So it is with lines.
  const near = item.shiftU >> 8, far = item.shiftU + 255 >> 8, distances = i32x4(far, near, near, far);
  let above = changetype<usize>(item.sprite.line(top + (item.shiftV >> 8)));
  const toBelow = item.shiftV & 255 ? offsetof<Line>() : 0, hides = item.paint >> 24 == 255;
  const leftmost = i32x4.splat(left), rightmost = i32x4.splat(right);
  for (let y = top; y < bottom; y++, above += offsetof<Line>()) {
    // A `Line` is a vector. What is visible in either of the two is visible, and what is opaque in both is opaque.
    const first = v128.load(above), second = v128.load(above + toBelow);
    const both = v128.shuffle<i32>(i32x4.min_s(first, second), i32x4.max_s(first, second), 0, 5, 6, 3);
    const xs = i32x4.min_s(i32x4.max_s(i32x4.sub(both, distances), leftmost), rightmost);
    planRun(y, i32x4.extract_lane(xs, 0), i32x4.extract_lane(xs, 1));
    if (hides) hideBehind(y, i32x4.extract_lane(xs, 2), i32x4.extract_lane(xs, 3));
  }
}

export function paintShifted(item: Item): void {
  const sprite = item.sprite, stride = sprite.stride, paint = item.paint;
  const du = item.shiftU >> 8, dv = item.shiftV >> 8, origin = sprite.pixelAddress(du, dv);
  const rightward = item.shiftU & 255, downward = item.shiftV & 255;
  for (let next = item.firstStroke, end = item.endStroke; next < end; next += STROKE_BYTES) {
    const stroke = changetype<Stroke>(next), x = stroke.from, y = stroke.y, count = stroke.to - x;
    const source = origin + 4 * x + stride * y, target = addressOf(x, y);
    if (downward) mixLines(source, target, count, paint, rightward, downward, stride);
    else if (rightward) mixLine(source, target, count, paint, rightward);
    else if (count < WORTH_COPYING || paint != PLAIN) layLine(source, target, count, paint);
    else copyLine(source, target, count, sprite.line(y + dv), x + du);
  }
}

/** Copies the opaque stretch of a line, and lays the rest. The stroke begins at the column `u`. */
function copyLine(source: usize, target: usize, count: i32, line: Line, u: i32): void {
  const from = min(max(line.opaqueFrom - u, 0), count), to = min(max(line.opaqueTo - u, 0), count);
  layLine(source, target, from, PLAIN);
  memory.copy(target + 4 * from, source + 4 * from, 4 * (to - from));
  layLine(source + 4 * to, target + 4 * to, count - to, PLAIN);
}

function mixLine(source: usize, target: usize, count: i32, paint: u32, rightward: i32): void {
  const right = i16x8.splat(i16(rightward));
  for (; count > 0; count -= 4, source += 16, target += 16) {
    layPainted(target, mixTwo(v128.load(source), v128.load(source, 4), right), count, paint);
  }
}

function mixLines(
  above: usize,
  target: usize,
  count: i32,
  paint: u32,
  rightward: i32,
  downward: i32,
  stride: i32,
): void {
  const right = i16x8.splat(i16(rightward)), down = i16x8.splat(i16(downward));
  for (; count > 0; count -= 4, above += 16, target += 16) {
    const below = above + stride;
    const colors = mixFour(v128.load(above), v128.load(above, 4), v128.load(below), v128.load(below, 4), right, down);
    layPainted(target, colors, count, paint);
  }
}
