// Sums on four colours at once. Products need 16 bits, so a vector is split into its even bytes (red and blue) and its odd ones.

export function evenBytes(colors: v128): v128 {
  return v128.and(colors, i16x8.splat(255));
}

export function oddBytes(colors: v128): v128 {
  return i16x8.shr_u(colors, 8);
}

/** Joins two such halves again, from the high bytes of each. */
export function highBytes(even: v128, odd: v128): v128 {
  return v128.or(i16x8.shr_u(even, 8), v128.andnot(odd, i16x8.splat(255)));
}

/** Four numbers below 65,536, each in both halves of its lane. */
export function inBothHalves(numbers: v128): v128 {
  return v128.or(numbers, i32x4.shl(numbers, 16));
}

export function alphas(colors: v128): v128 {
  return i32x4.shr_u(colors, 24);
}

/** The channel at a shift of 0, 8 or 16 bits. */
export function channel(colors: v128, shift: i32): v128 {
  return v128.and(i32x4.shr_u(colors, shift), i32x4.splat(255));
}

export function sameAlphas(a: v128, b: v128): bool {
  return i32x4.bitmask(i8x16.eq(a, b)) == 15;
}

export function isOpaque(colors: v128): bool {
  return sameAlphas(colors, i32x4.splat(-1));
}

export function isClear(colors: v128): bool {
  return sameAlphas(colors, i32x4.splat(0));
}

/** For each 16-bit `n` up to 255², a number whose high byte is `n / 255`, rounded. */
function over255(n: v128): v128 {
  const raised = i16x8.add(n, i16x8.splat(128));
  return i16x8.add(raised, i16x8.shr_u(raised, 8));
}

/** Multiplies each channel by that of a paint, as a share of 255. */
export function painted(colors: v128, paint: u32): v128 {
  if (paint == 0xffffffff) return colors;
  const even = i16x8.mul(evenBytes(colors), i32x4.splat(paint & 0xff00ff));
  const odd = i16x8.mul(oddBytes(colors), i32x4.splat(paint >> 8 & 0xff00ff));
  return highBytes(over255(even), over255(odd));
}

/**
 * `(sum + total / 2) / total`, rounded down, where that is below 256. A float's estimate, rounded to the nearest, is
 * right or one too high, and the remainder's sign says which. Adding 2²³ leaves it in the float's last bits.
 */
export function mean(sum: v128, total: v128): v128 {
  const raised = i32x4.add(sum, i32x4.shr_u(total, 1));
  const scale = f32x4.div(f32x4.splat(2), f32x4.convert_i32x4_s(total));
  const estimate = f32x4.mul(f32x4.convert_i32x4_s(i32x4.shr_u(raised, 1)), scale);
  const quotient = v128.and(f32x4.add(estimate, f32x4.splat(8388608)), i32x4.splat(511));
  return i32x4.add(quotient, i32x4.shr_s(i32x4.sub(raised, i32x4.mul(quotient, total)), 31));
}

export function fromChannels(red: v128, green: v128, blue: v128, alpha: v128): v128 {
  return v128.or(v128.or(red, i32x4.shl(green, 8)), v128.or(i32x4.shl(blue, 16), i32x4.shl(alpha, 24)));
}

/** Porter and Duff's "over", on colours that are not premultiplied. */
export function blend(under: v128, over: v128): v128 {
  if (!isOpaque(under)) return blendOnTranslucent(under, over);
  const share = inBothHalves(alphas(over)), rest = v128.xor(share, i16x8.splat(255));
  const even = i16x8.add(i16x8.mul(evenBytes(over), share), i16x8.mul(evenBytes(under), rest));
  const odd = i16x8.add(i16x8.mul(oddBytes(over), share), i16x8.mul(oddBytes(under), rest));
  return v128.or(highBytes(over255(even), over255(odd)), i32x4.splat(0xff000000));
}

function blendOnTranslucent(under: v128, over: v128): v128 {
  const top = i16x8.mul(alphas(over), i32x4.splat(255));
  const bottom = i16x8.mul(alphas(under), alphas(v128.not(over)));
  const total = i32x4.add(top, bottom);
  const blended = fromChannels(
    mean(weighted(over, top, under, bottom, 0), total),
    mean(weighted(over, top, under, bottom, 8), total),
    mean(weighted(over, top, under, bottom, 16), total),
    i32x4.shr_u(over255(total), 8),
  );
  return v128.bitselect(under, blended, i32x4.eq(top, i32x4.splat(0)));
}

/** One channel of two colours, each times its weight. */
export function weighted(a: v128, weightOfA: v128, b: v128, weightOfB: v128, shift: i32): v128 {
  return i32x4.add(i32x4.mul(channel(a, shift), weightOfA), i32x4.mul(channel(b, shift), weightOfB));
}
