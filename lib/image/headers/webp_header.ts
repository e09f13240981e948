import { littleEndianAt, webpChunksOf } from "../webp_chunks.ts";
import type { Header } from "./header.ts";

/** The first chunk tells the size: that of an extended, a lossless or a lossy file. Browsers ignore a WebP's EXIF. */
export function webpHeader(bytes: Uint8Array): Header | string | undefined {
  if (littleEndianAt(bytes, 4, 4) + 8 > bytes.length) return "the WebP is cut short";
  const [first] = webpChunksOf(bytes);
  const number = (at: number, length: number) => littleEndianAt(first.data, at, length);
  switch (first?.type) {
    case "VP8X": {
      const frames = webpChunksOf(bytes).filter(({ type }) => type === "ANMF").toArray().length;
      return { width: number(4, 3) + 1, height: number(7, 3) + 1, frames };
    }
    case "VP8L":
      return { width: (number(1, 4) & 0x3fff) + 1, height: (number(1, 4) >> 14 & 0x3fff) + 1 };
    case "VP8 ":
      return { width: number(6, 2) & 0x3fff, height: number(8, 2) & 0x3fff };
  }
}
