// Rectangles and ellipses: each pixel whose centre one covers or, if it is smooth, as many of 16 samples as it covers.
import { addressOf, firstPixels, lay } from "./canvas.ts";
import { Item } from "./item.ts";
import { along } from "./run.ts";
import { Stroke, STROKE_BYTES } from "./strokes.ts";
import { uOf, vOf } from "./vectors.ts";

/** The outermost samples are this far from a pixel's centre, along each axis. */
const REACH: f64 = 0.375;
const SPACING: f64 = 0.25;

export function paintShape(item: Item): void {
  for (let next = item.firstStroke; next < item.endStroke; next += STROKE_BYTES) {
    const stroke = changetype<Stroke>(next), y = stroke.y;
    // Each sample is inside a rectangle for one stretch of a row, so between two whole pixels all are whole.
    let from = stroke.from, to = item.circle ? from : stroke.to;
    while (!item.hard && from < to && i32x4.extract_lane(coverageAt(item, from, y), 0) < 16) from++;
    while (!item.hard && from < to && i32x4.extract_lane(coverageAt(item, to - 1, y), 0) < 16) to--;
    paintEdge(item, y, stroke.from, from);
    paintWhole(item, y, from, to);
    paintEdge(item, y, to, stroke.to);
  }
}

function paintWhole(item: Item, y: i32, from: i32, to: i32): void {
  const colors = i32x4.splat(item.paint);
  for (let x = from; x < to; x += 4) lay(addressOf(x, y), v128.and(colors, firstPixels(to - x)));
}

function paintEdge(item: Item, y: i32, from: i32, to: i32): void {
  const color = i32x4.splat(item.paint & 0xffffff), opacity = i32x4.splat(item.paint >> 24);
  for (let x = from; x < to; x += 4) {
    const sixteenths = v128.shuffle<i32>(coverageAt(item, x, y), coverageAt(item, x + 2, y), 0, 2, 4, 6);
    const alpha = i32x4.shr_u(i32x4.add(i16x8.mul(sixteenths, opacity), i32x4.splat(8)), 4);
    lay(addressOf(x, y), v128.and(v128.or(color, i32x4.shl(alpha, 24)), firstPixels(to - x)));
  }
}

/** How many sixteenths are covered of the pixel at (x, y), and of the next. */
function coverageAt(item: Item, x: i32, y: i32): v128 {
  const start = item.startOfRow(y), xs = f64x2(x, x + 1), whole = i64x2.splat(16);
  const uByX = uOf(item.byX), vByX = vOf(item.byX), uByY = uOf(item.byY), vByY = vOf(item.byY);
  const u = along(f64x2.splat(uOf(start)), f64x2.splat(uByX), xs);
  const v = along(f64x2.splat(vOf(start)), f64x2.splat(vByX), xs);
  if (!item.smooth) return v128.and(covers(item, u, v), whole);
  // Every sample lies in this box. If its corners are covered all are, and if its innermost point is not, none is.
  const left = moved(u, -REACH * abs(uByX), -REACH * abs(uByY));
  const right = moved(u, REACH * abs(uByX), REACH * abs(uByY));
  const top = moved(v, -REACH * abs(vByX), -REACH * abs(vByY));
  const bottom = moved(v, REACH * abs(vByX), REACH * abs(vByY));
  const above = v128.and(covers(item, left, top), covers(item, right, top));
  const below = v128.and(covers(item, left, bottom), covers(item, right, bottom));
  if (i64x2.all_true(v128.and(above, below))) return whole;
  let count = i64x2.splat(0);
  const innermost = covers(
    item,
    nearestTo(uOf(item.size) / 2, left, right),
    nearestTo(vOf(item.size) / 2, top, bottom),
  );
  if (!v128.any_true(innermost)) return count;
  for (let down = -REACH; down <= REACH; down += SPACING) {
    for (let across = -REACH; across <= REACH; across += SPACING) {
      const covered = covers(item, moved(u, uByX * across, uByY * down), moved(v, vByX * across, vByY * down));
      count = i64x2.sub(count, covered);
    }
  }
  return count;
}

function moved(places: v128, first: f64, second: f64): v128 {
  return f64x2.add(f64x2.add(places, f64x2.splat(first)), f64x2.splat(second));
}

function nearestTo(place: f64, least: v128, most: v128): v128 {
  return f64x2.pmin(f64x2.pmax(f64x2.splat(place), least), most);
}

/** All ones for each of two points that is in the shape. */
function covers(item: Item, u: v128, v: v128): v128 {
  const width = f64x2.splat(uOf(item.size)), height = f64x2.splat(vOf(item.size));
  const zero = f64x2.splat(0), one = f64x2.splat(1);
  if (!item.circle) {
    return v128.and(v128.and(f64x2.ge(u, zero), f64x2.lt(u, width)), v128.and(f64x2.ge(v, zero), f64x2.lt(v, height)));
  }
  const x = f64x2.sub(f64x2.div(f64x2.add(u, u), width), one), y = f64x2.sub(f64x2.div(f64x2.add(v, v), height), one);
  return f64x2.le(f64x2.add(f64x2.mul(x, x), f64x2.mul(y, y)), one);
}
