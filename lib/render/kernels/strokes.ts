// The plan of a band: the parts of runs that have to be painted. Items add theirs from the front to the back, and each
// row remembers one stretch that is opaque already, which later ones leave out.
import { BAND_ROWS, fill } from "./canvas.ts";
import { firstFree, growTo } from "./memory.ts";

/** Some pixels of a row, to be painted by one item. */
@unmanaged
export class Stroke {
  y: i32;
  from: i32;
  to: i32;
}

export const STROKE_BYTES = offsetof<Stroke>();

/** Some columns: the first, and the one after the last. */
@unmanaged
export class Span {
  from: i32;
  to: i32;
}

const COVERS = memory.data(BAND_ROWS * offsetof<Span>());

export let nextStroke: usize = 0;
let firstColumn = 0;
let endColumn = 0;

function coverOf(y: i32): Span {
  return changetype<Span>(COVERS + offsetof<Span>() * (y & BAND_ROWS - 1));
}

/** Begins a plan for some columns of a band. */
export function startPlan(columns: Span): void {
  firstColumn = columns.from;
  endColumn = columns.to;
  nextStroke = usize(firstFree());
  for (let y = 0; y < BAND_ROWS; y++) coverOf(y).from = coverOf(y).to = firstColumn;
}

/** Makes room for one more item's strokes, and says whether it could. */
export function makeRoomForStrokes(): bool {
  return growTo(u64(nextStroke) + 2 * BAND_ROWS * STROKE_BYTES);
}

/** Plans what shows of a run, on either side of the row's opaque stretch. */
// @inline
export function planRun(y: i32, from: i32, to: i32): void {
  const cover = coverOf(y);
  addStroke(y, from, min(to, cover.from));
  addStroke(y, max(from, cover.to), to);
}

// @inline
function addStroke(y: i32, from: i32, to: i32): void {
  if (from >= to) return;
  const stroke = changetype<Stroke>(nextStroke);
  stroke.to = to;
  stroke.from = from;
  stroke.y = y;
  nextStroke += STROKE_BYTES;
}

/** Notes that some pixels are opaque. They join the row's stretch if they touch it, or replace it if they are more. */
// @inline
export function hideBehind(y: i32, from: i32, to: i32): void {
  const cover = coverOf(y), oldFrom = cover.from, oldTo = cover.to;
  if (from >= to) return;
  if (from <= oldTo && to >= oldFrom) cover.from = min(from, oldFrom), cover.to = max(to, oldTo);
  else if (to - from > oldTo - oldFrom) cover.from = from, cover.to = to;
}

/** Paints the background wherever it may show, once every item has been planned. */
export function paintBackground(top: i32, bottom: i32, color: i32): void {
  for (let y = top; y < bottom; y++) {
    fill(y, firstColumn, coverOf(y).from, color);
    fill(y, coverOf(y).to, endColumn, color);
  }
}
