// zlib's checksum. node:zlib works it out only for a whole stream, and a PNG's stream is made here in bands.
import { kernels } from "./kernels_module.ts";

const MODULUS = 65521;
const PIECE = 1 << 16;

/** The Adler-32 sum of some bytes. */
export function adler32(bytes: Uint8Array): number {
  const room = new Uint8Array(kernels.memory.buffer, kernels.adlerRoom(), PIECE);
  let sum = 1;
  for (let at = 0; at < bytes.length; at += PIECE) {
    room.set(bytes.subarray(at, at + PIECE));
    sum = kernels.adler32(sum, Math.min(PIECE, bytes.length - at));
  }
  return sum >>> 0;
}

/** The sum of two runs of bytes together, from each one's own sum and the second's length. */
export function joinAdler32(first: number, second: number, secondLength: number): number {
  const carried = (first & 0xffff) + MODULUS - 1;
  const high = ((first >>> 16) + (second >>> 16) + secondLength % MODULUS * carried) % MODULUS;
  return (high << 16 | (carried + (second & 0xffff)) % MODULUS) >>> 0;
}
