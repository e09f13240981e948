// A few rows of the stage, which stay in the processor's cache while every item is laid on them from the front to the back.
// An opaque group goes straight in, and hides all that comes later. A translucent one waits until what is behind it is known.
import { blend, isClear, isOpaque } from "./color.ts";
import { take } from "./memory.ts";

/** A power of two. */
export const BAND_ROWS = 16;

/** A group that waits is its four colours, then its index. */
const WAITING_BYTES = 20;
const MOST_WAITING_BYTES: usize = 2 << 20;

let groupsInRow = 0;
let colors: usize = 0;
/** A byte for each group: whether something opaque lies there. */
let hidden: usize = 0;
let firstWaiting: usize = 0;
let nextWaiting: usize = 0;
let firstColumn = 0;
let endColumn = 0;

/** Makes a band of this width, and says whether there was room. */
export function startBand(width: i32): bool {
  groupsInRow = (width + 3) / 4;
  const groups = u64(groupsInRow) * BAND_ROWS;
  colors = take(16 * groups);
  hidden = take(groups);
  firstWaiting = take(MOST_WAITING_BYTES + WAITING_BYTES * groups);
  return colors != 0 && hidden != 0 && firstWaiting != 0;
}

/** Starts on some columns, with only the background there. */
export function clearBand(from: i32, to: i32, background: i32): void {
  firstColumn = from;
  endColumn = to;
  nextWaiting = firstWaiting;
  memory.fill(hidden, 0, groupsInRow * BAND_ROWS);
  for (let y = 0; y < BAND_ROWS; y++) {
    const end = colors + 16 * groupAt(to + 3, y);
    for (let at = colors + 16 * groupAt(from, y); at < end; at += 16) v128.store(at, i32x4.splat(background));
  }
}

/** The index of the group that holds a pixel of the stage. */
export function groupAt(x: i32, y: i32): i32 {
  return (y & BAND_ROWS - 1) * groupsInRow + (x >> 2);
}

export function isHidden(group: i32): bool {
  return load<bool>(hidden + group);
}

/** Puts four colours behind all that has been laid on a group, which is not hidden. */
export function lay(group: i32, color: v128): void {
  if (isOpaque(color)) {
    v128.store(colors + 16 * group, color);
    store<bool>(hidden + group, true);
  } else if (!isClear(color)) {
    const at = nextWaiting;
    v128.store(at, color);
    store<i32>(at, group, 16);
    nextWaiting = at + WAITING_BYTES;
  }
}

/** Whether there may be no room for the groups of another item to wait. */
export function isCrowded(): bool {
  return nextWaiting - firstWaiting > MOST_WAITING_BYTES;
}

/** Blends in all that waits, from the back to the front. What is laid next goes in front of it. */
export function settleBand(): void {
  const first = firstWaiting, base = colors;
  for (let at = nextWaiting; at > first;) {
    at -= WAITING_BYTES;
    const under = base + 16 * load<i32>(at, 16);
    v128.store(under, blend(v128.load(under), v128.load(at)));
  }
  nextWaiting = first;
  memory.fill(hidden, 0, groupsInRow * BAND_ROWS);
}

/** Copies the columns that were painted to a picture of this width. */
export function copyBand(target: usize, width: i32, rows: i32): void {
  for (let y = 0; y < rows; y++) {
    const source = colors + 16 * groupAt(firstColumn, y);
    memory.copy(target + 4 * (y * width + firstColumn), source, 4 * (endColumn - firstColumn));
  }
}
