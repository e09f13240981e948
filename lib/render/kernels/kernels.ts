// The compositor's inner loops, in AssemblyScript. `deno task kernels` builds them into ../kernels.wasm.
//
// This is the one place in Flipbook that is written for speed: the plain way takes 20 times as long. Its principles:
//
// - The same pixels as the plain loops in tests/render/reference/, to the last bit. Places are worked out in 64-bit
//   floats by the same operations in the same order, and colours in integers. Each short cut says why it is exact.
// - Four pixels at a time. A "group" is four neighbours in a row, in one vector.
// - A "band" of rows at a time, which stays in the processor's cache while every item is painted on it. The lists of a
//   "batch" of frames are held together, so that a band, and the art under it, can stay there for them all.
// - Nothing is drawn that has not changed. damage.ts compares the list with the last one.
// - Little is drawn that is hidden or clear. strokes.ts plans a band from the front, and it is painted from the back.
// - V8 moves nothing out of a loop and, in Deno, checks every address. So a loop's values are read before it, constant
//   vectors are kept in variables, and a function that takes or gives a vector is inlined.
import { BAND_ROWS, stageHeight, stageWidth, startCanvas } from "./canvas.ts";
import { damageBetween } from "./damage.ts";
import { Item, Method } from "./item.ts";
import { List } from "./list.ts";
import { startSamples } from "./locate.ts";
import { forgetAll } from "./memory.ts";
import { paintShape } from "./paint_shape.ts";
import { paintShifted, planShifted } from "./paint_shifted.ts";
import { paintNearest, paintSmooth } from "./paint_sprite.ts";
import { place } from "./place.ts";
import { findRun, runFrom, runTo } from "./run.ts";
import { Sprite } from "./sprite.ts";
import { hideBehind, makeRoomForStrokes, nextStroke, paintBackground, planRun, Span, startPlan } from "./strokes.ts";

export { BAND_ROWS } from "./canvas.ts";
export { memoryUsed } from "./memory.ts";
export { newSprite, pixelsOfSprite, surveySprite } from "./sprite.ts";

/** The most frames in a batch. */
export const MOST_LISTS = 8;

/** The last list of the batch before, and then those of this one. */
const LISTS = memory.data((1 + MOST_LISTS) * offsetof<List>());
const SPARE_LIST = memory.data(offsetof<List>());

let background = 0;
let isBlank = true;
/** The list that is being made, or was made last. */
let list: List = listAt(-1);

function listAt(index: i32): List {
  return changetype<List>(LISTS + offsetof<List>() * (1 + index));
}

/** Forgets every sprite and list, and returns the address of the stage's pixels. */
export function start(width: i32, height: i32, color: i32): usize {
  background = color;
  isBlank = true;
  forgetAll();
  const canvas = startCanvas(width, height);
  for (let i = -1; i < MOST_LISTS; i++) if (!listAt(i).start()) return 0;
  return canvas && startSamples(width) ? canvas : 0;
}

/** Makes room for this many items, in a list of the batch. The first begins a new batch: all of the last must be painted. */
export function beginList(index: i32, count: i32): bool {
  if (index == 0) {
    memory.copy(SPARE_LIST, LISTS, offsetof<List>());
    memory.copy(LISTS, changetype<usize>(list), offsetof<List>());
    memory.copy(changetype<usize>(list), SPARE_LIST, offsetof<List>());
  }
  return (list = listAt(index)).reset(count);
}

/** Adds a sprite, or with none a shape, in front of the others. The arguments are those of a `Draw`. */
export function addItem(
  sprite: Sprite,
  circle: bool,
  smooth: bool,
  tile: bool,
  tint: u32,
  opacity: u32,
  width: f64,
  height: f64,
  a: f64,
  b: f64,
  c: f64,
  d: f64,
  e: f64,
  f: f64,
): void {
  const item = list.at(list.count);
  item.sprite = sprite;
  item.circle = i32(circle);
  item.smooth = i32(smooth);
  item.tile = i32(tile);
  item.paint = bswap(tint << 8) | opacity << 24;
  item.size = f64x2(width, height);
  if (opacity && place(item, a, b, c, d, e, f)) list.count++;
}

/** Finds where the list differs from the one before. */
export function endList(index: i32): void {
  if (isBlank) list.setDamage(0, stageWidth);
  else damageBetween(listAt(index - 1), list);
  isBlank = false;
}

/**
 * Takes the bands from `top` to `bottom` from the frame before to that of a list. Returns the first row that may have
 * changed, or `bottom` if none did, or -1 if there was no room.
 */
export function paintRows(index: i32, top: i32, bottom: i32): i32 {
  let firstChanged = bottom;
  for (const list = listAt(index); top < bottom; top += BAND_ROWS) {
    if (list.damageOf(top).from >= list.damageOf(top).to) continue;
    if (!paintBand(list, top, min(top + BAND_ROWS, stageHeight))) return -1;
    firstChanged = min(firstChanged, top);
  }
  return firstChanged;
}

function paintBand(list: List, top: i32, bottom: i32): bool {
  const damage = list.damageOf(top);
  let hindmost = changetype<Item>(0);
  startPlan(damage);
  for (let i = list.count - 1; i >= 0; i--) {
    const item = list.at(i);
    if (item.bottom <= top || item.top >= bottom || item.left >= damage.to || item.right <= damage.from) continue;
    if (!makeRoomForStrokes()) return false;
    item.firstStroke = nextStroke;
    planItem(item, max(item.top, top), min(item.bottom, bottom), damage);
    item.endStroke = nextStroke;
    item.inFront = hindmost;
    hindmost = item;
  }
  paintBackground(top, bottom, background);
  for (let item = hindmost; changetype<usize>(item); item = item.inFront) paintItem(item);
  return true;
}

function planItem(item: Item, top: i32, bottom: i32, columns: Span): void {
  const left = max(item.left, columns.from), right = min(item.right, columns.to);
  if (item.method == Method.Shifted) return planShifted(item, top, bottom, left, right);
  for (let y = top; y < bottom; y++) {
    if (!findRun(item, y)) continue;
    const from = max(runFrom, left), to = min(runTo, right);
    planRun(y, from, to);
    if (item.solid) hideBehind(y, from, to);
  }
}

function paintItem(item: Item): void {
  if (item.method == Method.Shifted) paintShifted(item);
  else if (item.method == Method.Nearest) paintNearest(item);
  else if (item.method == Method.Smooth) paintSmooth(item);
  else paintShape(item);
}
