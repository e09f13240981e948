// Mixes neighbouring pixels in 256ths, each weighted by its alpha too. Where they have one alpha that cancels out, and
// the division is a shift. `rightward` and `downward` hold each weight in both halves of its lane.
import { alphas, evenBytes, fromSums, highBytes, isClear, meanOfTwo, oddBytes, sameAlphas, weighted } from "./color.ts";
import { HALVES, ONES, WHOLE_WEIGHTS } from "./vectors.ts";

/** 256 times the way from `a` to `b`. That fits in 16 bits, though a term may not. */
function between(a: v128, b: v128, share: v128): v128 {
  return i16x8.add(i16x8.shl(a, 8), i16x8.mul(i16x8.sub(b, a), share));
}

/** Mixes two 16-bit numbers a byte at a time. The high byte of the result is the mix over 256, rounded. */
function betweenWide(a: v128, b: v128, share: v128): v128 {
  const high = between(oddBytes(a), oddBytes(b), share), low = between(evenBytes(a), evenBytes(b), share);
  return i16x8.add(i16x8.add(high, oddBytes(low)), HALVES);
}

/** Mixes the pixels at the top left, top right, bottom left and bottom right. */
export function mixFour(p0: v128, p1: v128, p2: v128, p3: v128, rightward: v128, downward: v128): v128 {
  const all = v128.and(v128.and(p0, p1), v128.and(p2, p3)), some = v128.or(v128.or(p0, p1), v128.or(p2, p3));
  if (isClear(some)) return some;
  if (!sameAlphas(all, some)) return mixByAlpha(p0, p1, p2, p3, rightward, downward);
  const evenAbove = between(evenBytes(p0), evenBytes(p1), rightward);
  const evenBelow = between(evenBytes(p2), evenBytes(p3), rightward);
  const oddAbove = between(oddBytes(p0), oddBytes(p1), rightward);
  const oddBelow = between(oddBytes(p2), oddBytes(p3), rightward);
  return highBytes(betweenWide(evenAbove, evenBelow, downward), betweenWide(oddAbove, oddBelow, downward));
}

/** Mixes a left pixel and a right one. */
export function mixTwo(p0: v128, p1: v128, rightward: v128): v128 {
  if (!sameAlphas(p0, p1)) {
    const right = i32x4.shr_u(rightward, 16), left = i32x4.sub(WHOLE_WEIGHTS, right);
    const w0 = i16x8.mul(alphas(p0), left), w1 = i16x8.mul(alphas(p1), right);
    return meanOfTwo(p0, w0, p1, w1, oddBytes(i16x8.add(i32x4.add(w0, w1), HALVES)));
  }
  const even = between(evenBytes(p0), evenBytes(p1), rightward), odd = between(oddBytes(p0), oddBytes(p1), rightward);
  return highBytes(i16x8.add(even, HALVES), i16x8.add(odd, HALVES));
}

function mixByAlpha(p0: v128, p1: v128, p2: v128, p3: v128, rightward: v128, downward: v128): v128 {
  const right = i32x4.shr_u(rightward, 16), left = i32x4.sub(WHOLE_WEIGHTS, right);
  const down = i32x4.shr_u(downward, 16), up = i32x4.sub(WHOLE_WEIGHTS, down);
  const w0 = i32x4.mul(i16x8.mul(alphas(p0), left), up), w1 = i32x4.mul(i16x8.mul(alphas(p1), right), up);
  const w2 = i32x4.mul(i16x8.mul(alphas(p2), left), down), w3 = i32x4.mul(i16x8.mul(alphas(p3), right), down);
  const total = i32x4.add(i32x4.add(w0, w1), i32x4.add(w2, w3));
  return fromSums(
    i32x4.add(weighted(p0, w0, p1, w1, 0), weighted(p2, w2, p3, w3, 0)),
    i32x4.add(weighted(p0, w0, p1, w1, 8), weighted(p2, w2, p3, w3, 8)),
    i32x4.add(weighted(p0, w0, p1, w1, 16), weighted(p2, w2, p3, w3, 16)),
    total,
    i32x4.shr_u(i32x4.add(i32x4.shr_u(total, 15), ONES), 1),
  );
}
