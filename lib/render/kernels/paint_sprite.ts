// Sprites under any transform.
import { groupAt, isHidden, lay } from "./band.ts";
import { mixFour } from "./bilinear.ts";
import { inBothHalves, painted } from "./color.ts";
import { Item } from "./item.ts";
import { along, findRun, lowBits, runFrom, runTo, within } from "./run.ts";
import { Sprite } from "./sprite.ts";

export function paintNearest(item: Item, top: i32, bottom: i32): void {
  const sprite = item.sprite, du = item.uByX, dv = item.vByX, paint = item.paint;
  for (let y = top; y < bottom; y++) {
    const u = item.uOfRow(y), v = item.vOfRow(y);
    if (!findRun(item, u, v)) continue;
    const from = runFrom, to = runTo;
    for (let x = from & ~3, group = groupAt(x, y); x < to; x += 4, group++) {
      if (isHidden(group)) continue;
      const shown = within(x, from, to);
      const at = v128.and(addresses(sprite, wholePixels(u, du, x), wholePixels(v, dv, x)), shown);
      let colors = v128.load32_zero(i32x4.extract_lane(at, 0));
      colors = v128.load32_lane(i32x4.extract_lane(at, 1), colors, 1);
      colors = v128.load32_lane(i32x4.extract_lane(at, 2), colors, 2);
      colors = v128.load32_lane(i32x4.extract_lane(at, 3), colors, 3);
      lay(group, painted(v128.and(colors, shown), paint));
    }
  }
}

export function paintSmooth(item: Item, top: i32, bottom: i32): void {
  const sprite = item.sprite, du = item.uByX, dv = item.vByX, paint = item.paint, stride = sprite.stride;
  for (let y = top; y < bottom; y++) {
    const u = item.uOfRow(y), v = item.vOfRow(y);
    if (!findRun(item, u, v)) continue;
    const from = runFrom, to = runTo;
    for (let x = from & ~3, group = groupAt(x, y); x < to; x += 4, group++) {
      if (isHidden(group)) continue;
      const columns = finePlaces(u, du, x, sprite.left, sprite.right);
      const lines = finePlaces(v, dv, x, sprite.top, sprite.bottom);
      const at = addresses(sprite, i32x4.shr_s(columns, 8), i32x4.shr_s(lines, 8));
      const a: usize = i32x4.extract_lane(at, 0), b: usize = i32x4.extract_lane(at, 1);
      const c: usize = i32x4.extract_lane(at, 2), d: usize = i32x4.extract_lane(at, 3);
      const above0 = pairs(a, b), above1 = pairs(c, d);
      const below0 = pairs(a + stride, b + stride), below1 = pairs(c + stride, d + stride);
      const colors = mixFour(
        v128.shuffle<i32>(above0, above1, 0, 2, 4, 6),
        v128.shuffle<i32>(above0, above1, 1, 3, 5, 7),
        v128.shuffle<i32>(below0, below1, 0, 2, 4, 6),
        v128.shuffle<i32>(below0, below1, 1, 3, 5, 7),
        fractions(columns),
        fractions(lines),
      );
      lay(group, painted(v128.and(colors, within(x, from, to)), paint));
    }
  }
}

function addresses(sprite: Sprite, columns: v128, lines: v128): v128 {
  const offsets = i32x4.add(i32x4.shl(columns, 2), i32x4.mul(lines, i32x4.splat(sprite.stride)));
  return i32x4.add(offsets, i32x4.splat(i32(sprite.origin)));
}

/** The columns, or the lines, that the centres of a group lie in. */
function wholePixels(start: f64, step: f64, x: i32): v128 {
  return lowBits(f64x2.trunc(along(start, step, x)), f64x2.trunc(along(start, step, x + 2)));
}

/** The same in 256ths, from the centre of a pixel. They are kept to the border, since all beyond it looks the same. */
function finePlaces(start: f64, step: f64, x: i32, first: i32, end: i32): v128 {
  let low = in256ths(along(start, step, x)), high = in256ths(along(start, step, x + 2));
  if (abs(step) > 1e9) low = wrapped(low), high = wrapped(high);
  return i32x4.min_s(i32x4.max_s(lowBits(low, high), i32x4.splat(first - 1 << 8)), i32x4.splat(end << 8));
}

function in256ths(places: v128): v128 {
  return f64x2.floor(f64x2.sub(f64x2.mul(places, f64x2.splat(256)), f64x2.splat(127.5)));
}

/** Modulo 2³², as JavaScript has it. Only a sprite that is squashed to almost nothing has places so far out. */
function wrapped(places: v128): v128 {
  const turn = f64x2.splat(4294967296);
  const rest = f64x2.sub(places, f64x2.mul(f64x2.floor(f64x2.div(places, turn)), turn));
  return v128.and(rest, f64x2.eq(rest, rest));
}

function fractions(places: v128): v128 {
  return inBothHalves(v128.and(places, i32x4.splat(255)));
}

/** The pixels at two addresses, each with the one to its right. */
function pairs(first: usize, second: usize): v128 {
  return v128.load64_lane(second, v128.load64_zero(first), 1);
}
