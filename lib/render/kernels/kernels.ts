// The compositor's inner loops, in AssemblyScript. `deno task kernels` builds them into ../kernels.wasm.
//
// This is the one place in Flipbook that is written for speed. Its principles:
//
// - The same pixels as the plain loops in tests/render/reference/, to the last bit. Places are worked out in 64-bit
//   floats by the same operations in the same order, and colours in integers. Each short cut says why it is exact.
// - Four pixels at a time. A "group" is four pixels of a row, from an x that is a multiple of four, in one vector.
// - Nothing is drawn that has not changed. damage.ts compares the list with the last one.
// - Nothing is drawn that is hidden. band.ts takes the list from the front to the back, a few rows at a time.
// - Nothing is allocated while painting, and a function that takes or gives a vector is inlined.
import { BAND_ROWS, clearBand, copyBand, isCrowded, settleBand, startBand } from "./band.ts";
import { Damage, damageBetween, damageOf, startDamage } from "./damage.ts";
import { Item, List, Method } from "./item.ts";
import { forgetAll, take } from "./memory.ts";
import { paintShape } from "./paint_shape.ts";
import { paintShifted } from "./paint_shifted.ts";
import { paintNearest, paintSmooth } from "./paint_sprite.ts";
import { clipTo } from "./run.ts";
import { Sprite } from "./sprite.ts";

export { memoryUsed } from "./memory.ts";
export { newSprite, pixelsOfSprite, surveySprite } from "./sprite.ts";

let stageWidth = 0;
let stageHeight = 0;
let background = 0;
let canvas: usize = 0;
let list = changetype<List>(memory.data(offsetof<List>()));
let lastList = changetype<List>(memory.data(offsetof<List>()));

/** Forgets every sprite and list, and returns the address of the stage's pixels. */
export function start(width: i32, height: i32, color: i32): usize {
  stageWidth = width;
  stageHeight = height;
  background = color;
  forgetAll();
  list.forget();
  lastList.forget();
  canvas = take(4 * u64(width) * height);
  if (!canvas || !startBand(width) || !startDamage(width, height)) return 0;
  return canvas;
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
  item.setLook(sprite, circle, smooth, tile, bswap(tint << 8) | opacity << 24, width, height);
  if (opacity && item.place(a, b, c, d, e, f, stageHeight)) list.count++;
}

/** Paints the list, and returns how many rows at the top were left as they were. */
export function paintList(): i32 {
  damageBetween(lastList, list);
  let unchangedRows = stageHeight;
  for (let top = 0; top < stageHeight; top += BAND_ROWS) {
    const damage = damageOf(top);
    if (damage.from >= damage.to) continue;
    const bottom = min(top + BAND_ROWS, stageHeight);
    paintBand(top, bottom, damage);
    copyBand(canvas + 4 * usize(top) * stageWidth, stageWidth, bottom - top);
    damage.mend();
    unchangedRows = min(unchangedRows, top);
  }
  return unchangedRows;
}

function paintBand(top: i32, bottom: i32, damage: Damage): void {
  const from = damage.from, to = damage.to;
  clipTo(from, to);
  clearBand(from, to, background);
  let next = list.count - 1;
  while (next >= 0 && !isCrowded()) paintItem(list.at(next--), top, bottom);
  if (next < 0) return settleBand();
  // Too much is translucent to keep it all waiting, so start again from the back.
  clearBand(from, to, background);
  for (let i = 0; i < list.count; i++) if (paintItem(list.at(i), top, bottom)) settleBand();
}

/** Lays an item on the band, if it has any rows there. */
function paintItem(item: Item, bandTop: i32, bandBottom: i32): bool {
  const top = max(item.top, bandTop), bottom = min(item.bottom, bandBottom);
  if (top >= bottom) return false;
  if (item.method == Method.Shifted) paintShifted(item, top, bottom);
  else if (item.method == Method.Nearest) paintNearest(item, top, bottom);
  else if (item.method == Method.Smooth) paintSmooth(item, top, bottom);
  else paintShape(item, top, bottom);
  return true;
}
