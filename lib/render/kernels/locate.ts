// Which place in its sprite each pixel of a stroke shows. By definition that takes a product and a sum of floats for each
// pixel. Stepping in fixed point is far quicker, and gives the same unless some place is within its error of a whole number.
import { inBothHalves } from "./color.ts";
import { Item } from "./item.ts";
import { take } from "./memory.ts";
import { along } from "./run.ts";
import { Stroke } from "./strokes.ts";
import { FIRST_BYTES, uOf, vOf } from "./vectors.ts";

/** Where four pixels are read. Only smooth ones have the shares, as bilinear.ts wants them. */
@unmanaged
export class Samples {
  addresses: v128;
  rightward: v128;
  downward: v128;
}

/** The `Samples` of the last stroke that was located. */
export let firstSamples: usize = 0;

/** Makes room for those of a whole row, and says whether it could. */
export function startSamples(width: i32): bool {
  return (firstSamples = take(u64(width / 4 + 1) * offsetof<Samples>())) != 0;
}

// The item at hand: where its pixels are, the least and the most fine places, and the step to the next pixel.
let origin: v128, stride: v128, left: v128, top: v128, right: v128, bottom: v128;
let stepU: i64, stepV: i64;

/** One, in fixed point. */
const UNIT: f64 = 4294967296;

export function beginLocating(item: Item): void {
  const sprite = item.sprite, scale = item.smooth ? 256 * UNIT : UNIT;
  origin = i32x4.splat(i32(sprite.origin));
  stride = i32x4.splat(sprite.stride);
  left = i32x4.splat(sprite.left - 1 << 8);
  top = i32x4.splat(sprite.top - 1 << 8);
  right = i32x4.splat(sprite.right << 8);
  bottom = i32x4.splat(sprite.bottom << 8);
  stepU = i64(nearest(uOf(item.byX) * scale));
  stepV = i64(nearest(vOf(item.byX) * scale));
}

/** Works out a stroke's `Samples`, and returns their end. */
// @inline
export function locate(item: Item, stroke: Stroke, smooth: bool): usize {
  const from = stroke.from, count = stroke.to - from, end = firstSamples + (count + 3 >> 2) * offsetof<Samples>();
  if (!item.tame || !locateBySteps(item, from, stroke.y, count, end, smooth)) locateExactly(item, from, stroke.y, end);
  return end;
}

// @inline
function locateBySteps(item: Item, x: i32, y: i32, count: i32, end: usize, smooth: bool): bool {
  // Raised by its greatest error, a place that might be on the wrong side of a whole number has a tiny fraction.
  const errorU = greatestError(uOf(item.byX), count), errorV = greatestError(vOf(item.byX), count);
  const place = along(item.startOfRow(y), item.byX, f64x2.splat(x)), start = smooth ? fine(place) : place;
  const u = i64(uOf(start) * UNIT) + errorU, v = i64(vOf(start) * UNIT) + errorV;
  const strideU = i64x2.splat(4 * stepU), strideV = i64x2.splat(4 * stepV);
  let u01 = i64x2(u, u + stepU), u23 = i64x2.add(u01, i64x2.splat(2 * stepU));
  let v01 = i64x2(v, v + stepV), v23 = i64x2.add(v01, i64x2.splat(2 * stepV));
  let leastU = i32x4.splat(-1), leastV = leastU;
  for (let at = firstSamples; at < end; at += offsetof<Samples>()) {
    note(at, v128.shuffle<i32>(u01, u23, 1, 3, 5, 7), v128.shuffle<i32>(v01, v23, 1, 3, 5, 7), smooth);
    leastU = i32x4.min_u(leastU, v128.shuffle<i32>(u01, u23, 0, 2, 4, 6));
    leastV = i32x4.min_u(leastV, v128.shuffle<i32>(v01, v23, 0, 2, 4, 6));
    u01 = i64x2.add(u01, strideU), u23 = i64x2.add(u23, strideU);
    v01 = i64x2.add(v01, strideV), v23 = i64x2.add(v23, strideV);
  }
  return i32x4.all_true(
    v128.and(i32x4.gt_u(leastU, i32x4.splat(2 * errorU)), i32x4.gt_u(leastV, i32x4.splat(2 * errorV))),
  );
}

/** In fixed point, each step is off by a half at most, and all the roundings of a tame item's floats by less than 60. */
// @inline
function greatestError(step: f64, count: i32): i32 {
  return 64 + (step == 0 ? 0 : count / 2);
}

function locateExactly(item: Item, x: i32, y: i32, end: usize): void {
  for (let at = firstSamples; at < end; at += offsetof<Samples>(), x += 4) {
    const first = v128.shuffle<i32>(whole(item, x, y), whole(item, x + 1, y), 0, 2, 4, 6);
    const second = v128.shuffle<i32>(whole(item, x + 2, y), whole(item, x + 3, y), 0, 2, 4, 6);
    note(
      at,
      v128.shuffle<i32>(first, second, 0, 2, 4, 6),
      v128.shuffle<i32>(first, second, 1, 3, 5, 7),
      item.smooth != 0,
    );
  }
}

/** In 256ths from the centre of a pixel, with a half added for rounding. */
export function fine(place: v128): v128 {
  return f64x2.sub(f64x2.mul(place, f64x2.splat(256)), f64x2.splat(127.5));
}

/** A pixel's column and line, or its fine place, in the low halves. They are modulo 2³², as JavaScript has them. */
function whole(item: Item, x: i32, y: i32): v128 {
  const place = along(item.startOfRow(y), item.byX, f64x2.splat(x));
  // By definition a place below zero is rounded up. But for a tame item that can only be the border.
  const rounded = item.smooth ? f64x2.floor(fine(place)) : item.tame ? f64x2.floor(place) : f64x2.trunc(place);
  const rest = f64x2.sub(rounded, f64x2.mul(f64x2.floor(f64x2.div(rounded, f64x2.splat(UNIT))), f64x2.splat(UNIT)));
  // Adding 2⁵² leaves a whole number in a float's last bits.
  return f64x2.add(v128.and(rest, f64x2.eq(rest, rest)), f64x2.splat(4503599627370496));
}

function note(at: usize, columns: v128, lines: v128, smooth: bool): void {
  const samples = changetype<Samples>(at);
  if (smooth) {
    // All that lies beyond the border looks the same as it.
    columns = i32x4.min_s(i32x4.max_s(columns, left), right);
    lines = i32x4.min_s(i32x4.max_s(lines, top), bottom);
    samples.downward = inBothHalves(v128.and(lines, FIRST_BYTES));
    samples.rightward = inBothHalves(v128.and(columns, FIRST_BYTES));
    columns = i32x4.shr_s(columns, 8);
    lines = i32x4.shr_s(lines, 8);
  }
  samples.addresses = i32x4.add(i32x4.add(origin, i32x4.shl(columns, 2)), i32x4.mul(lines, stride));
}
