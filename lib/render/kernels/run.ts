// The run of pixels that an item may cover in one row.
import { Item } from "./item.ts";

/** The first pixel of the run that was last found, and the one after its last. */
export let runFrom = 0;
export let runTo = 0;

let leftmost: f64 = 0;
let rightmost: f64 = 0;

/** Keeps all later runs between two columns. A pixel's colour does not depend on where its run begins. */
export function clipTo(from: i32, to: i32): void {
  leftmost = from;
  rightmost = to;
}

/** Finds the run in the row that starts at (u, v), and says whether there is one. */
export function findRun(item: Item, u: f64, v: f64): bool {
  // Where the row crosses each pair of opposite edges. Beside a pair that it never crosses, these are infinite.
  const u0 = (item.areaLeft - u) / item.uByX, u1 = (item.areaRight - u) / item.uByX;
  const v0 = (item.areaTop - v) / item.vByX, v1 = (item.areaBottom - v) / item.vByX;
  let from = max(leftmost, floor(max(min(u0, u1), min(v0, v1))));
  let to = min(rightmost, ceil(min(max(u0, u1), max(v0, v1))) + 1);
  if (item.hard) {
    // A run is a straight line, so if both of its ends are inside the edges, all of it is.
    while (from < to && !isInside(item, u + item.uByX * from, v + item.vByX * from)) from++;
    while (from < to && !isInside(item, u + item.uByX * (to - 1), v + item.vByX * (to - 1))) to--;
  }
  runFrom = i32(from);
  runTo = i32(to);
  return from < to;
}

function isInside(item: Item, u: f64, v: f64): bool {
  return u >= item.edgeLeft && u < item.edgeRight && v >= item.edgeTop && v < item.edgeBottom;
}

/** All ones for each pixel of the group at x that lies in a run. */
export function within(x: i32, from: i32, to: i32): v128 {
  const xs = i32x4.add(i32x4.splat(x), i32x4(0, 1, 2, 3));
  return v128.andnot(i32x4.gt_s(i32x4.splat(to), xs), i32x4.gt_s(i32x4.splat(from), xs));
}

/** `start + step·x`, for two pixels from x on. */
export function along(start: f64, step: f64, x: i32): v128 {
  const xs = f64x2.add(f64x2.splat(x), f64x2(0, 1));
  return f64x2.add(f64x2.splat(start), f64x2.mul(f64x2.splat(step), xs));
}

/** The low 32 bits of four whole numbers below 2⁵¹. Adding 1.5·2⁵² leaves those at the end of a float. */
export function lowBits(first: v128, second: v128): v128 {
  const shift = f64x2.splat(6755399441055744);
  return v128.shuffle<i32>(f64x2.add(first, shift), f64x2.add(second, shift), 0, 2, 4, 6);
}
