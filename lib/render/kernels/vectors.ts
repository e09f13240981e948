// Constant vectors, and the halves of a place.

/** V8 builds a constant anew at each use, in three or four steps, but reads a variable in one. This makes it one. */
function variable(vector: v128): v128 {
  const cell = memory.data(16);
  v128.store(cell, vector);
  return v128.load(cell);
}

export const LOW_BYTES = variable(i16x8.splat(255));
export const HALVES = variable(i16x8.splat(128));
export const ALPHA_BYTES = variable(i32x4.splat(0xff000000));
export const FIRST_BYTES = variable(i32x4.splat(255));
export const LANES = variable(i32x4(0, 1, 2, 3));
export const ONES = variable(i32x4.splat(1));
export const WHOLE_WEIGHTS = variable(i32x4.splat(256));
export const FLOAT_TWOS = variable(f32x4.splat(2));
/** 2²³. Added to a small float, it leaves the nearest whole number in the last bits. */
export const FLOAT_SHIFT = variable(f32x4.splat(8388608));

/** A place in an item's own pixels is a vector of two 64-bit floats, (u, v). */
export function uOf(place: v128): f64 {
  return f64x2.extract_lane(place, 0);
}

export function vOf(place: v128): f64 {
  return f64x2.extract_lane(place, 1);
}
