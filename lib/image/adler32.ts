// zlib's checksum. node:zlib works it out only for a whole stream, and a PNG's stream is made here in bands.
const MODULUS = 65521;
/** Every other byte of a word, each in a 16-bit lane. */
const LANES = 0x00ff00ff;
/** The words in a block. A lane's sum of sums is at most 2 × 255 × 16 × 15 / 2, which fits. */
const BLOCK = 16;
/** The most blocks that can be summed before the sums leave 31 bits. */
const RUN = 56;

/** The Adler-32 sum of some bytes, which begin on a multiple of four. It adds them up two lanes at a time. */
export function adler32(bytes: Uint8Array): number {
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, (bytes.length >> 6) * BLOCK);
  let low = 1;
  let high = 0;
  for (let i = 0; i < words.length; low %= MODULUS, high %= MODULUS) {
    for (const last = Math.min(i + RUN * BLOCK, words.length); i < last;) {
      let even = 0, odd = 0, earlier = 0;
      for (const end = i + BLOCK; i < end; i++) {
        earlier = earlier + even + odd | 0;
        even = even + (words[i] & LANES) | 0;
        odd = odd + (words[i] >> 8 & LANES) | 0;
      }
      const a = even & 0xffff, b = odd & 0xffff, c = even >>> 16, d = odd >>> 16;
      high = high + 4 * (BLOCK * low + (earlier & 0xffff) + (earlier >>> 16)) + 4 * a + 3 * b + 2 * c + d | 0;
      low = low + a + b + c + d | 0;
    }
  }
  for (let i = 4 * words.length; i < bytes.length; i++) high += low += bytes[i];
  return (high % MODULUS << 16 | low % MODULUS) >>> 0;
}

/** The sum of two runs of bytes together, from each one's own sum and the second's length. */
export function joinAdler32(first: number, second: number, secondLength: number): number {
  const carried = (first & 0xffff) + MODULUS - 1;
  const high = ((first >>> 16) + (second >>> 16) + secondLength % MODULUS * carried) % MODULUS;
  return (high << 16 | (carried + (second & 0xffff)) % MODULUS) >>> 0;
}
