// Where on the stage an item may show, and which short cuts it allows.
import { stageHeight, stageWidth } from "./canvas.ts";
import { Item, Method } from "./item.ts";
import { fine } from "./locate.ts";
import { findRun, runFrom, runTo } from "./run.ts";
import { uOf, vOf } from "./vectors.ts";

/** Puts an item on the stage by a matrix, and says whether it may show. */
export function place(item: Item, a: f64, b: f64, c: f64, d: f64, e: f64, f: f64): bool {
  const determinant = a * d - b * c, divisor = f64x2.splat(determinant);
  if (determinant == 0 || !isFinite(determinant)) return false;
  item.byX = f64x2.div(f64x2(d, -b), divisor);
  item.byY = f64x2.div(f64x2(-c, a), divisor);
  item.added = f64x2.div(f64x2(c * f - d * e, b * e - a * f), divisor);
  if (changetype<usize>(item.sprite)) outlineSprite(item);
  else outlineShape(item);

  const start = item.areaStart, end = item.areaEnd;
  const y0 = b * uOf(start) + d * vOf(start) + f, y1 = b * uOf(end) + d * vOf(start) + f;
  const y2 = b * uOf(start) + d * vOf(end) + f, y3 = b * uOf(end) + d * vOf(end) + f;
  const top = max(0, floor(min(min(y0, y1), min(y2, y3))));
  const bottom = min<f64>(stageHeight, ceil(max(max(y0, y1), max(y2, y3))));
  if (!(top < bottom)) return false;
  item.top = i32(top);
  item.bottom = i32(bottom);
  item.left = 0;
  item.right = stageWidth;
  item.upright = item.hulled = false;
  if (vOf(item.byX) == 0 && uOf(item.byY) == 0 && !standUpright(item)) return false;
  if (changetype<usize>(item.sprite)) chooseMethod(item);
  return true;
}

function outlineShape(item: Item): void {
  const zero = f64x2.splat(0);
  setArea(item, zero, item.size, item.smooth ? f64x2.add(f64x2.abs(item.byX), f64x2.abs(item.byY)) : zero);
  item.method = Method.Shape;
  item.hard = !item.smooth && !item.circle;
  item.edgeStart = zero;
  item.edgeEnd = item.size;
  item.solid = item.hard && item.paint >> 24 == 255;
}

function outlineSprite(item: Item): void {
  const sprite = item.sprite, smooth = item.smooth;
  const start = f64x2(sprite.left, sprite.top), end = f64x2(sprite.right, sprite.bottom);
  setArea(item, start, f64x2.sub(end, start), f64x2.splat(smooth ? 0.5 : 0));
  item.hard = !smooth || item.tile != 0;
  item.edgeStart = smooth ? f64x2.splat(0) : start;
  item.edgeEnd = smooth ? item.size : f64x2.min(end, item.size);
  item.solid = (smooth ? sprite.opaqueWithBorder : sprite.opaque) && item.paint >> 24 == 255;
}

function setArea(item: Item, start: v128, size: v128, reach: v128): void {
  item.areaStart = f64x2.sub(start, reach);
  item.areaEnd = f64x2.add(item.areaStart, f64x2.add(size, f64x2.add(reach, reach)));
}

function chooseMethod(item: Item): void {
  item.tame = isTame(item);
  item.method = findShift(item) ? Method.Shifted : item.smooth ? Method.Smooth : Method.Nearest;
  item.hulled = item.tame && suitsHull(item);
}

/** Whether the hull would save work, and can stand in for the edges. */
function suitsHull(item: Item): bool {
  const sprite = item.sprite;
  if (sprite.opaque || sprite.isEmpty) return false;
  // A tile's edges are repeated or cut short, as are those of a frame that overhangs its sprite.
  if (item.tile || sprite.right > uOf(item.size) || sprite.bottom > vOf(item.size)) return false;
  // Where a row runs almost along an edge, rounding decides its run.
  return item.upright || i64x2.all_true(f64x2.gt(f64x2.abs(item.byX), f64x2.splat(1e-6)));
}

/** Notes the shift of a sprite that is only moved, and says whether it is. */
function findShift(item: Item): bool {
  if (uOf(item.byX) != 1 || vOf(item.byY) != 1 || !item.upright || !item.tame) return false;
  // Past its pixels a smooth tile repeats them.
  if (item.smooth && item.tile && uOf(item.size) > item.sprite.right) return false;
  // Adding x or y to a place rounds it, so it must be clear of where a last bit would choose another pixel or weight.
  const start = item.startOfRow(0), sampled = item.smooth ? fine(start) : start;
  if (v128.any_true(f64x2.lt(f64x2.abs(f64x2.sub(sampled, f64x2.nearest(sampled))), f64x2.splat(1e-7)))) return false;
  item.shiftU = i32(floor(uOf(sampled))) << (item.smooth ? 0 : 8);
  item.shiftV = i32(floor(vOf(sampled))) << (item.smooth ? 0 : 8);
  return true;
}

function isTame(item: Item): bool {
  const across = f64x2.mul(f64x2.abs(item.byX), f64x2.splat(stageWidth + 4));
  const down = f64x2.mul(f64x2.abs(item.byY), f64x2.splat(stageHeight));
  const furthest = f64x2.add(f64x2.add(across, down), f64x2.abs(item.added));
  // Below zero a place is rounded the other way.
  return i64x2.all_true(v128.and(f64x2.lt(furthest, f64x2.splat(131072)), f64x2.gt(item.areaStart, f64x2.splat(-1))));
}

/** Here u depends on x alone and v on y alone, so the runs make a rectangle. Finds it, and says whether there is one. */
function standUpright(item: Item): bool {
  while (item.top < item.bottom && !crosses(item, item.top)) item.top++;
  while (item.top < item.bottom && !crosses(item, item.bottom - 1)) item.bottom--;
  if (item.top == item.bottom || !findRun(item, item.top)) return false;
  item.left = runFrom;
  item.right = runTo;
  return item.upright = true;
}

function crosses(item: Item, y: i32): bool {
  const v = vOf(item.startOfRow(y));
  if (item.hard && !(v >= vOf(item.edgeStart) && v < vOf(item.edgeEnd))) return false;
  return v > vOf(item.areaStart) && v < vOf(item.areaEnd);
}
