import { concatBytes } from "../base/concat_bytes.ts";
import type { Size } from "../geometry/rectangle.ts";
import { uint32At } from "./png_chunks.ts";

/** A part of a WebP file. */
export interface WebpChunk {
  type: string;
  data: Uint8Array;
}

/** The most pixels on a side of a WebP picture. */
export const MAX_WEBP_SIDE = 16_383;

const HEAD_BYTES = 12;

/** The little-endian number in the `length` bytes at `at`. */
export function littleEndianAt(bytes: Uint8Array, at: number, length: number): number {
  return bytes.subarray(at, at + length).reduceRight((number, byte) => number * 256 + byte, 0);
}

const littleEndian = (number: number, length: number): Uint8Array =>
  Uint8Array.from({ length }, (_, i) => number >>> 8 * i);

/** Whether these bytes begin as a WebP file does. */
export function startsAsWebp(bytes: Uint8Array): boolean {
  return uint32At(bytes, 0) === 0x52494646 && uint32At(bytes, 8) === 0x57454250; // "RIFF", "WEBP"
}

/** Each whole chunk of a WebP file or, from `first` on, of an animation's frame. */
export function* webpChunksOf(bytes: Uint8Array, first: number = HEAD_BYTES): Generator<WebpChunk> {
  for (let start = first + 8; start <= bytes.length;) {
    const length = littleEndianAt(bytes, start - 4, 4);
    if (start + length > bytes.length) return;
    const type = String.fromCharCode(...bytes.subarray(start - 8, start - 4));
    yield { type, data: bytes.subarray(start, start + length) };
    start += length + length % 2 + 8;
  }
}

/** A still picture's file in the extended format, which may hold chunks of any type. */
export function webpFile({ width, height }: Size, chunks: readonly WebpChunk[]): Uint8Array {
  const ascii = (text: string) => new TextEncoder().encode(text);
  const hasAlpha = chunks.some(({ type, data }) => type === "ALPH" || (type === "VP8L" && data[4] & 0x10));
  const head = [littleEndian(hasAlpha ? 0x10 : 0, 4), littleEndian(width - 1, 3), littleEndian(height - 1, 3)];
  const body = [{ type: "VP8X", data: concatBytes(head) }, ...chunks].flatMap((
    { type, data },
  ) => [ascii(type), littleEndian(data.length, 4), data, new Uint8Array(data.length % 2)]);
  const length = body.reduce((sum, part) => sum + part.length, 4);
  return concatBytes([ascii("RIFF"), littleEndian(length, 4), ascii("WEBP"), ...body]);
}
