/** The first eight bytes of every PNG file. */
export const PNG_SIGNATURE: Uint8Array = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);

/** The big-endian number in the four bytes at `at`. */
export function uint32At(bytes: Uint8Array, at: number): number {
  return (bytes[at] << 24 | bytes[at + 1] << 16 | bytes[at + 2] << 8 | bytes[at + 3]) >>> 0;
}

/** Whether these bytes begin as a PNG file does. */
export function startsAsPng(bytes: Uint8Array): boolean {
  return uint32At(bytes, 0) === 0x89504e47 && uint32At(bytes, 4) === 0x0d0a1a0a;
}

/** Whether these bytes end as a PNG file does. */
export function endsAsPng(bytes: Uint8Array): boolean {
  return uint32At(bytes, bytes.length - 8) === 0x49454e44; // "IEND"
}

/** Each whole chunk of a PNG file: its type, and where its data starts and ends. */
export function* chunksOf(file: Uint8Array): Generator<{ type: string; start: number; end: number }> {
  for (let start = PNG_SIGNATURE.length + 8; start <= file.length;) {
    const end = start + uint32At(file, start - 8);
    if (end + 4 > file.length) return;
    yield { type: String.fromCharCode(file[start - 4], file[start - 3], file[start - 2], file[start - 1]), start, end };
    start = end + 12;
  }
}

/** Whether a PNG's rows, once unfiltered, are RGB or RGBA at a byte a channel, with nothing more to work out. */
export function hasPlainRows(file: Uint8Array): boolean {
  const [bits, type, , , interlace] = file.subarray(24, 29);
  return bits === 8 && !interlace &&
    (type === 6 || (type === 2 && !chunksOf(file).some(({ type }) => type === "tRNS")));
}

/** The text that a PNG file holds under a keyword, ahead of its pixels. */
export function pngText(file: Uint8Array, keyword: string): string | undefined {
  for (const { type, start, end } of startsAsPng(file) ? chunksOf(file) : []) {
    if (type === "IDAT") break;
    const text = type === "tEXt" ? new TextDecoder("latin1").decode(file.subarray(start, end)) : "";
    if (text.startsWith(`${keyword}\0`)) return text.slice(keyword.length + 1);
  }
}
