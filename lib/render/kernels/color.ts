// Sums on four colours at once. Products need 16 bits, so a vector is split into its even bytes (red and blue) and its odd ones.
import { ALPHA_BYTES, FIRST_BYTES, FLOAT_SHIFT, FLOAT_TWOS, HALVES, LOW_BYTES, ONES } from "./vectors.ts";

export function evenBytes(colors: v128): v128 {
  return v128.and(colors, LOW_BYTES);
}

export function oddBytes(colors: v128): v128 {
  return i16x8.shr_u(colors, 8);
}

/** Joins two such halves again, from the high bytes of each. */
export function highBytes(even: v128, odd: v128): v128 {
  return v128.or(i16x8.shr_u(even, 8), v128.andnot(odd, LOW_BYTES));
}

/** Four numbers below 65,536, each in both halves of its lane. */
export function inBothHalves(numbers: v128): v128 {
  return v128.or(numbers, i32x4.shl(numbers, 16));
}

export function alphas(colors: v128): v128 {
  return i32x4.shr_u(colors, 24);
}

/** The channel at a shift of 0, 8 or 16 bits. */
function channel(colors: v128, shift: i32): v128 {
  return v128.and(shift ? i32x4.shr_u(colors, shift) : colors, FIRST_BYTES);
}

export function sameAlphas(a: v128, b: v128): bool {
  return i32x4.bitmask(i8x16.eq(a, b)) == 15;
}

export function isOpaque(colors: v128): bool {
  return sameAlphas(colors, ALPHA_BYTES);
}

export function isClear(colors: v128): bool {
  return sameAlphas(colors, i32x4.splat(0));
}

/** For each 16-bit `n` up to 255², a number whose high byte is `n / 255`, rounded. */
function over255(n: v128): v128 {
  const raised = i16x8.add(n, HALVES);
  return i16x8.add(raised, i16x8.shr_u(raised, 8));
}

/** Multiplies each channel by that of a paint, as a share of 255. */
export function multiply(colors: v128, paint: v128): v128 {
  const even = i16x8.mul(evenBytes(colors), evenBytes(paint)), odd = i16x8.mul(oddBytes(colors), oddBytes(paint));
  return highBytes(over255(even), over255(odd));
}

/** One channel of two colours, each times its weight. */
export function weighted(a: v128, weightOfA: v128, b: v128, weightOfB: v128, shift: i32): v128 {
  return i32x4.add(i32x4.mul(channel(a, shift), weightOfA), i32x4.mul(channel(b, shift), weightOfB));
}

/** Colours from the weighted sums of their channels, and the sum of the weights. */
export function fromSums(red: v128, green: v128, blue: v128, total: v128, alpha: v128): v128 {
  total = i32x4.max_s(total, ONES);
  const scale = f32x4.div(FLOAT_TWOS, f32x4.convert_i32x4_s(total));
  const low = v128.or(mean(red, total, scale), i32x4.shl(mean(green, total, scale), 8));
  return v128.or(low, v128.or(i32x4.shl(mean(blue, total, scale), 16), i32x4.shl(alpha, 24)));
}

/**
 * `(sum + total / 2) / total`, rounded down, where that is below 256. A float's estimate, rounded to the nearest, is
 * right or one too high, and the remainder's sign says which. The sum is halved to fit in 31 bits, so `scale` is `2 / total`.
 */
function mean(sum: v128, total: v128, scale: v128): v128 {
  const raised = i32x4.add(sum, i32x4.shr_u(total, 1));
  const estimate = f32x4.mul(f32x4.convert_i32x4_s(i32x4.shr_u(raised, 1)), scale);
  const quotient = i32x4.sub(f32x4.add(estimate, FLOAT_SHIFT), FLOAT_SHIFT);
  return i32x4.add(quotient, i32x4.shr_s(i32x4.sub(raised, i32x4.mul(quotient, total)), 31));
}

/** The weighted mean of two colours, with this alpha. */
export function meanOfTwo(a: v128, weightOfA: v128, b: v128, weightOfB: v128, alpha: v128): v128 {
  return fromSums(
    weighted(a, weightOfA, b, weightOfB, 0),
    weighted(a, weightOfA, b, weightOfB, 8),
    weighted(a, weightOfA, b, weightOfB, 16),
    i32x4.add(weightOfA, weightOfB),
    alpha,
  );
}

/** Porter and Duff's "over", on colours that are not premultiplied. Under a clear one, a colour is kept exactly. */
export function blend(under: v128, over: v128): v128 {
  if (!isOpaque(under)) return blendOnTranslucent(under, over);
  const share = inBothHalves(alphas(over)), rest = v128.xor(share, LOW_BYTES);
  const even = i16x8.add(i16x8.mul(evenBytes(over), share), i16x8.mul(evenBytes(under), rest));
  const odd = i16x8.add(i16x8.mul(oddBytes(over), share), i16x8.mul(oddBytes(under), rest));
  return v128.or(highBytes(over255(even), over255(odd)), ALPHA_BYTES);
}

function blendOnTranslucent(under: v128, over: v128): v128 {
  const top = i16x8.mul(alphas(over), FIRST_BYTES), bottom = i16x8.mul(alphas(under), alphas(v128.not(over)));
  const kept = i32x4.eq(top, i32x4.splat(0));
  // Mostly, one of the two has no weight.
  if (!v128.any_true(v128.andnot(bottom, kept))) return v128.bitselect(under, over, kept);
  const total = i32x4.add(top, bottom);
  return v128.bitselect(under, meanOfTwo(over, top, under, bottom, i32x4.shr_u(over255(total), 8)), kept);
}
