// Rectangles and ellipses: each pixel whose centre one covers or, if it is smooth, as many of 16 samples as it covers.
import { groupAt, isHidden, lay } from "./band.ts";
import { Item } from "./item.ts";
import { along, findRun, runFrom, runTo, within } from "./run.ts";

/** The outermost samples are this far from a pixel's centre, along each axis. */
const REACH: f64 = 0.375;
const SPACING: f64 = 0.25;

export function paintShape(item: Item, top: i32, bottom: i32): void {
  const du = item.uByX, dv = item.vByX;
  const color = i32x4.splat(item.paint & 0xffffff), opacity = i32x4.splat(item.paint >> 24);
  for (let y = top; y < bottom; y++) {
    const u = item.uOfRow(y), v = item.vOfRow(y);
    if (!findRun(item, u, v)) continue;
    const from = runFrom, to = runTo;
    for (let x = from & ~3, group = groupAt(x, y); x < to; x += 4, group++) {
      if (isHidden(group)) continue;
      let alpha = opacity;
      if (!item.hard) {
        const first = coverage(item, along(u, du, x), along(v, dv, x));
        const second = coverage(item, along(u, du, x + 2), along(v, dv, x + 2));
        const sixteenths = i16x8.mul(v128.shuffle<i32>(first, second, 0, 2, 4, 6), opacity);
        alpha = i32x4.shr_u(i32x4.add(sixteenths, i32x4.splat(8)), 4);
      }
      lay(group, v128.and(v128.or(color, i32x4.shl(alpha, 24)), within(x, from, to)));
    }
  }
}

/** How many sixteenths of two pixels are covered. */
function coverage(item: Item, u: v128, v: v128): v128 {
  const whole = i64x2.splat(16);
  if (!item.smooth) return v128.and(covers(item, u, v), whole);
  // Every sample lies in this box. If its corners are covered all are, and if its innermost point is not, none is.
  const left = moved(u, -REACH * abs(item.uByX), -REACH * abs(item.uByY));
  const right = moved(u, REACH * abs(item.uByX), REACH * abs(item.uByY));
  const top = moved(v, -REACH * abs(item.vByX), -REACH * abs(item.vByY));
  const bottom = moved(v, REACH * abs(item.vByX), REACH * abs(item.vByY));
  const above = v128.and(covers(item, left, top), covers(item, right, top));
  const below = v128.and(covers(item, left, bottom), covers(item, right, bottom));
  if (i64x2.all_true(v128.and(above, below))) return whole;
  let count = i64x2.splat(0);
  const innermost = covers(item, nearestTo(item.width / 2, left, right), nearestTo(item.height / 2, top, bottom));
  if (!v128.any_true(innermost)) return count;
  for (let y = -REACH; y <= REACH; y += SPACING) {
    for (let x = -REACH; x <= REACH; x += SPACING) {
      const covered = covers(item, moved(u, item.uByX * x, item.uByY * y), moved(v, item.vByX * x, item.vByY * y));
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
  const width = f64x2.splat(item.width), height = f64x2.splat(item.height);
  const zero = f64x2.splat(0), one = f64x2.splat(1);
  if (!item.circle) {
    return v128.and(v128.and(f64x2.ge(u, zero), f64x2.lt(u, width)), v128.and(f64x2.ge(v, zero), f64x2.lt(v, height)));
  }
  const x = f64x2.sub(f64x2.div(f64x2.add(u, u), width), one), y = f64x2.sub(f64x2.div(f64x2.add(v, v), height), one);
  return f64x2.le(f64x2.add(f64x2.mul(x, x), f64x2.mul(y, y)), one);
}
