// The compositor's inner loops, in AssemblyScript. `deno task kernels` builds them into ../kernels.wasm.
//
// This is the one place in Flipbook that is written for speed: the plain way takes 20 times as long. Its principles:
//
// - The same pixels as the plain loops in tests/render/reference/, to the last bit. Places are worked out in 64-bit
//   floats by the same operations in the same order, and colours in integers. Each short cut says why it is exact.
// - Four pixels at a time. A "group" is four neighbours in a row, in one vector.
// - A "band" of rows at a time, which stays in the processor's cache while every item is painted on it.
// - Nothing is drawn that has not changed. damage.ts compares the list with the last one.
// - Little is drawn that is hidden or clear. strokes.ts plans a band from the front, and it is painted from the back.
// - V8 moves nothing out of a loop and, in Deno, checks every address. So a loop's values are read before it, constant
//   vectors are kept in variables, and a function that takes or gives a vector is inlined.
import { BAND_ROWS, stageHeight, startCanvas } from "./canvas.ts";
import { damageBetween, damageOf, mend, startDamage } from "./damage.ts";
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

export { memoryUsed } from "./memory.ts";
export { newSprite, pixelsOfSprite, surveySprite } from "./sprite.ts";

let background = 0;
let list = changetype<List>(memory.data(offsetof<List>()));
let lastList = changetype<List>(memory.data(offsetof<List>()));

/** Forgets every sprite and list, and returns the address of the stage's pixels. */
export function start(width: i32, height: i32, color: i32): usize {
  background = color;
  forgetAll();
  list.forget();
  lastList.forget();
  const canvas = startCanvas(width, height);
  return canvas && startDamage() && startSamples(width) ? canvas : 0;
}

/** Makes room for a list of this many items. */
export function beginList(count: i32): bool {
  if (!lastList.reset(count)) return false;
  const spare = lastList;
  lastList = list;
  list = spare;
  return true;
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

/** Paints the list, and returns how many rows at the top were left as they were, or -1 if there was no room. */
export function paintList(): i32 {
  damageBetween(lastList, list);
  let unchangedRows = stageHeight;
  for (let top = 0; top < stageHeight; top += BAND_ROWS) {
    if (damageOf(top).from >= damageOf(top).to) continue;
    if (!paintBand(top, min(top + BAND_ROWS, stageHeight))) return -1;
    mend(top);
    unchangedRows = min(unchangedRows, top);
  }
  return unchangedRows;
}

function paintBand(top: i32, bottom: i32): bool {
  const damage = damageOf(top);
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
