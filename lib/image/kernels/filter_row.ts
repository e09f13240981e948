// PNG's row filters. They are applied four pixels at a time, and undone one at a time, as each needs the one before it.

const NONE = 0;
const LEFT = 1;
const ABOVE = 2;
const AVERAGE = 3;

function distance(a: v128, b: v128): v128 {
  return v128.or(i8x16.sub_sat_u(a, b), i8x16.sub_sat_u(b, a));
}

/** The neighbour that is nearest to left + above - corner. */
function paeth(left: v128, above: v128, corner: v128): v128 {
  const fromLeft = distance(above, corner);
  const fromAbove = distance(left, corner);
  // The corner's distance is the sum of those two, which never wins, unless it lies between the other neighbours.
  const oneSide = i8x16.eq(i8x16.le_u(corner, left), i8x16.le_u(corner, above));
  const fromCorner = v128.or(distance(fromLeft, fromAbove), oneSide);
  const nearer = v128.bitselect(left, above, i8x16.le_u(fromLeft, fromAbove));
  return v128.bitselect(nearer, corner, i8x16.le_u(i8x16.min_u(fromLeft, fromAbove), fromCorner));
}

function predict(filter: i32, left: v128, above: v128, corner: v128): v128 {
  if (filter == NONE) return i8x16.splat(0);
  if (filter == LEFT) return left;
  if (filter == ABOVE) return above;
  // The machine's average rounds up, and PNG's down.
  if (filter == AVERAGE) return v128.not(i8x16.avgr_u(v128.not(left), v128.not(above)));
  return paeth(left, above, corner);
}

/** Four pixels moved one to the right, with the last of the four before them first. */
function shifted(before: v128, pixels: v128): v128 {
  return i32x4.shuffle(before, pixels, 3, 4, 5, 6);
}

/**
 * Writes the filter's number and then a row of RGBA pixels, filtered, at `depth` bytes each. The row above lies just
 * before it. Up to 15 bytes past the end are written over.
 */
export function filterRow(row: usize, width: usize, filter: i32, depth: usize, out: usize): void {
  store<u8>(out++, filter);
  let before = i8x16.splat(0);
  let aboveBefore = before;
  for (const end = row + 4 * width; row < end; row += 16, out += 4 * depth) {
    const here = v128.load(row);
    const above = v128.load(row - 4 * width);
    const rest = i8x16.sub(here, predict(filter, shifted(before, here), above, shifted(aboveBefore, above)));
    v128.store(out, depth == 4 ? rest : i8x16.shuffle(rest, rest, 0, 1, 2, 4, 5, 6, 8, 9, 10, 12, 13, 14, 0, 0, 0, 0));
    before = here;
    aboveBefore = above;
  }
}

/**
 * Undoes that, for a row of `count` pixels of `depth` bytes, from 1 to 8. `above` is the last row that came out. Pixels
 * come out `outDepth` bytes apart, and 4 for 3 makes them opaque. Up to 7 bytes past the end are written over.
 */
export function unfilterRow(row: usize, count: usize, depth: usize, above: usize, out: usize, outDepth: usize): void {
  const filter = load<u8>(row++), alpha = i32x4.splat(outDepth > depth ? 0xff000000 : 0);
  let left = i8x16.splat(0);
  let corner = left;
  for (const end = row + count * depth; row < end; row += depth, above += outDepth, out += outDepth) {
    const up = v128.load64_zero(above);
    left = i8x16.add(v128.load64_zero(row), predict(filter, left, up, corner));
    v128.store64_lane(out, v128.or(left, alpha), 0);
    corner = up;
  }
}
