// Sprites that are neither turned nor stretched across, as layers and tiles are. A group is four neighbours in one line.
import { groupAt, isHidden, lay } from "./band.ts";
import { mixFour, mixTwo } from "./bilinear.ts";
import { painted } from "./color.ts";
import { Item } from "./item.ts";
import { findRun, runFrom, runTo, within } from "./run.ts";

export function paintShifted(item: Item, top: i32, bottom: i32): void {
  const sprite = item.sprite, u = item.uOfRow(top);
  const column = in256ths(item, u), shift = column >> 8, rightward = column & 255;
  let found = false;
  for (let y = top; y < bottom; y++) {
    const v = item.vOfRow(y);
    if (!(v > item.areaTop && v < item.areaBottom) || item.hard && !(v >= item.edgeTop && v < item.edgeBottom)) {
      continue;
    }
    // Every row that has a run has the same one.
    if (!found && !(found = findRun(item, u, v))) return;
    const line = in256ths(item, v), downward = line & 255;
    const above = sprite.visibleIn(line >> 8), below = downward ? sprite.visibleIn((line >> 8) + 1) : above;
    const from = max(runFrom, min(above.from, below.from) - shift - 1);
    const to = min(runTo, max(above.to, below.to) - shift);
    if (from >= to) continue;
    const source = sprite.pixelAddress(shift, line >> 8);
    if (downward) mixLines(source, sprite.stride, rightward, downward, from, to, y, item.paint);
    else if (rightward) mixLine(source, rightward, from, to, y, item.paint);
    else copyLine(source, from, to, y, item.paint);
  }
}

/** The place that is sampled, from the centre of a pixel. */
function in256ths(item: Item, place: f64): i32 {
  return item.smooth ? i32(floor(place * 256 - 127.5)) : i32(floor(place)) << 8;
}

function copyLine(source: usize, from: i32, to: i32, y: i32, paint: u32): void {
  for (let x = from & ~3, group = groupAt(x, y); x < to; x += 4, group++) {
    if (!isHidden(group)) layPart(group, v128.load(source + 4 * x), x, from, to, paint);
  }
}

function mixLine(source: usize, rightward: i32, from: i32, to: i32, y: i32, paint: u32): void {
  const right = i16x8.splat(i16(rightward));
  for (let x = from & ~3, group = groupAt(x, y); x < to; x += 4, group++) {
    if (isHidden(group)) continue;
    const at = source + 4 * x;
    layPart(group, mixTwo(v128.load(at), v128.load(at, 4), right), x, from, to, paint);
  }
}

function mixLines(
  source: usize,
  stride: i32,
  rightward: i32,
  downward: i32,
  from: i32,
  to: i32,
  y: i32,
  paint: u32,
): void {
  const right = i16x8.splat(i16(rightward)), down = i16x8.splat(i16(downward));
  for (let x = from & ~3, group = groupAt(x, y); x < to; x += 4, group++) {
    if (isHidden(group)) continue;
    const above = source + 4 * x, below = above + stride;
    const colors = mixFour(v128.load(above), v128.load(above, 4), v128.load(below), v128.load(below, 4), right, down);
    layPart(group, colors, x, from, to, paint);
  }
}

function layPart(group: i32, colors: v128, x: i32, from: i32, to: i32, paint: u32): void {
  lay(group, painted(x >= from && x + 4 <= to ? colors : v128.and(colors, within(x, from, to)), paint));
}
