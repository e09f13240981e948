// The stage's pixels, and the ways to put colours on them.
import { blend, isClear, isOpaque, multiply } from "./color.ts";
import { take } from "./memory.ts";
import { LANES } from "./vectors.ts";

/** How many rows are painted together. A power of two. */
export const BAND_ROWS = 32;

/** The paint that changes no colour. */
export const PLAIN: u32 = 0xffffffff;

export let stageWidth = 0;
export let stageHeight = 0;
let pixels: usize = 0;

/** Makes a canvas, and returns its address, or 0 if there is no room. */
export function startCanvas(width: i32, height: i32): usize {
  stageWidth = width;
  stageHeight = height;
  return pixels = take(4 * u64(width) * height);
}

export function addressOf(x: i32, y: i32): usize {
  return pixels + 4 * usize(y * stageWidth + x);
}

/** Gives some pixels of a row one colour. */
export function fill(y: i32, from: i32, to: i32, color: i32): void {
  const colors = i32x4.splat(color), end = addressOf(to, y);
  let at = addressOf(from, y);
  for (; at + 16 <= end; at += 16) v128.store(at, colors);
  for (; at < end; at += 4) store<i32>(at, color);
}

/** All ones for the first so many pixels of a group. The rest of a stroke's last group is made clear, and so changes nothing. */
export function firstPixels(count: i32): v128 {
  return i32x4.gt_s(i32x4.splat(count), LANES);
}

/** Colours under an item's tint and opacity. */
export function painted(colors: v128, paint: u32): v128 {
  return paint == PLAIN ? colors : multiply(colors, i32x4.splat(paint));
}

/** Lays a group on the canvas. */
export function lay(at: usize, colors: v128): void {
  if (isOpaque(colors)) v128.store(at, colors);
  else if (!isClear(colors)) layBlindly(at, colors);
}

/** The same with no short cut, for where opaque and clear stretches are too short for the processor to guess them. */
export function layBlindly(at: usize, colors: v128): void {
  v128.store(at, blend(v128.load(at), colors));
}

/** Paints a group and lays it, or as much of it as is left of its stroke. */
export function layPainted(at: usize, colors: v128, count: i32, paint: u32): void {
  if (count < 4) colors = v128.and(colors, firstPixels(count));
  lay(at, painted(colors, paint));
}

/** Lays so many colours that are side by side in memory. */
export function layLine(source: usize, target: usize, count: i32, paint: u32): void {
  for (; count > 0; count -= 4, source += 16, target += 16) layPainted(target, v128.load(source), count, paint);
}
