const MODULUS: u32 = 65521;
/** So few bytes cannot take a sum past 32 bits. */
const RUN: usize = 4096;
const ROOM = memory.data(16 * 4096, 16);

/** Where to put the bytes for `adler32`, 64 KiB at most. */
export function adlerRoom(): usize {
  return ROOM;
}

function total(lanes: v128): u32 {
  return i32x4.extract_lane(lanes, 0) + i32x4.extract_lane(lanes, 1) + i32x4.extract_lane(lanes, 2) +
    i32x4.extract_lane(lanes, 3);
}

/** Carries a sum on over `length` more bytes, sixteen at a time. A byte counts in the high half once for each byte from it on. */
export function adler32(sum: u32, length: usize): u32 {
  let low = sum & 0xffff;
  let high = sum >> 16;
  let at = ROOM;
  for (const end = at + (length & ~15); at < end; low %= MODULUS, high %= MODULUS) {
    const last = min(at + RUN, end);
    let bytes = i32x4.splat(0), earlier = bytes, weighted = bytes;
    for (high += low * u32(last - at); at < last; at += 16) {
      const first = v128.load8x8_u(at), second = v128.load8x8_u(at, 8);
      earlier = i32x4.add(earlier, bytes);
      bytes = i32x4.add(bytes, i32x4.extadd_pairwise_i16x8_u(i16x8.add(first, second)));
      weighted = i32x4.add(weighted, i32x4.dot_i16x8_s(first, i16x8(16, 15, 14, 13, 12, 11, 10, 9)));
      weighted = i32x4.add(weighted, i32x4.dot_i16x8_s(second, i16x8(8, 7, 6, 5, 4, 3, 2, 1)));
    }
    high += 16 * total(earlier) + total(weighted);
    low += total(bytes);
  }
  for (; at < ROOM + length; at++) high += low += load<u8>(at);
  return high % MODULUS << 16 | low % MODULUS;
}
