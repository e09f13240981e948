// The run of pixels that an item may cover in one row.
import { stageWidth } from "./canvas.ts";
import { Item } from "./item.ts";
import { uOf, vOf } from "./vectors.ts";

/** The first pixel of the run that was last found, and the one after its last. */
export let runFrom = 0;
export let runTo = 0;

/** Finds the run in one of an item's rows, and says whether there is one. */
export function findRun(item: Item, y: i32): bool {
  const start = item.startOfRow(y), step = item.byX;
  let from = item.left, to = item.right;
  if (item.hulled) {
    // Whatever of this lies outside the sprite is on its clear border.
    const ends = onStage(f64x2.ceil(item.sprite.crossings(start, step, item.smooth)));
    from = max(from, i32(uOf(ends)));
    to = min(to, i32(vOf(ends)));
  } else if (!item.upright) {
    // Where the row crosses each pair of opposite edges. Beside a pair that it never crosses, these are infinite.
    const near = f64x2.div(f64x2.sub(item.areaStart, start), step);
    const far = f64x2.div(f64x2.sub(item.areaEnd, start), step);
    if (!i64x2.all_true(v128.and(f64x2.eq(near, near), f64x2.eq(far, far)))) return false;
    const enters = onStage(f64x2.floor(f64x2.pmin(near, far)));
    const leaves = onStage(f64x2.add(f64x2.ceil(f64x2.pmax(near, far)), f64x2.splat(1)));
    from = max(from, max(i32(uOf(enters)), i32(vOf(enters))));
    to = min(to, min(i32(uOf(leaves)), i32(vOf(leaves))));
    // A run is a straight line, so if both of its ends are inside the edges, all of it is.
    while (item.hard && from < to && !isInside(item, along(start, step, f64x2.splat(from)))) from++;
    while (item.hard && from < to && !isInside(item, along(start, step, f64x2.splat(to - 1)))) to--;
  }
  runFrom = from;
  runTo = to;
  return from < to;
}

function onStage(xs: v128): v128 {
  return f64x2.pmin(f64x2.pmax(xs, f64x2.splat(0)), f64x2.splat(stageWidth));
}

function isInside(item: Item, place: v128): bool {
  return i64x2.bitmask(v128.and(f64x2.ge(place, item.edgeStart), f64x2.lt(place, item.edgeEnd))) == 3;
}

/** The place at x in a row. It does not depend on where the run begins, so a run may be cut anywhere. */
export function along(start: v128, step: v128, xs: v128): v128 {
  return f64x2.add(start, f64x2.mul(step, xs));
}
