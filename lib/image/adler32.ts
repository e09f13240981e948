// zlib's checksum. node:zlib works it out only for a whole stream, and a PNG's stream is made here in bands.
const MODULUS = 65521;
/** The most bytes that can be summed before the sums leave 31 bits. */
const BLOCK = 3800;

/** The Adler-32 sum of some bytes. */
export function adler32(bytes: Uint8Array): number {
  let low = 1;
  let high = 0;
  for (let i = 0; i < bytes.length; low %= MODULUS, high %= MODULUS) {
    const end = Math.min(i + BLOCK, bytes.length);
    for (; i + 4 <= end; i += 4) {
      const a = low + bytes[i] | 0;
      const b = a + bytes[i + 1] | 0;
      const c = b + bytes[i + 2] | 0;
      low = c + bytes[i + 3] | 0;
      high = high + a + b + c + low | 0;
    }
    for (; i < end; i++) high += low += bytes[i];
  }
  return (high << 16 | low) >>> 0;
}

/** The sum of two runs of bytes together, from each one's own sum and the second's length. */
export function joinAdler32(first: number, second: number, secondLength: number): number {
  const carried = (first & 0xffff) + MODULUS - 1;
  const high = ((first >>> 16) + (second >>> 16) + secondLength % MODULUS * carried) % MODULUS;
  return (high << 16 | (carried + (second & 0xffff)) % MODULUS) >>> 0;
}
