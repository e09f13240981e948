import { Buffer } from "node:buffer";
import { crc32, deflateSync } from "node:zlib";
import { pixel } from "../support.ts";

/** Pillow and ImageMagick wrote the fixtures: 32x16 pixels, with these colours in the four quarters. */
export const QUARTERS = [[200, 40, 40, 255], [40, 160, 60, 255], [30, 60, 190, 255], [230, 220, 90, 255]];
export const fixture = (name) => Deno.readFileSync(new URL(`fixtures/${name}`, import.meta.url));
export const quartersOf = (bitmap) =>
  [[1, 1], [3, 1], [1, 3], [3, 3]].map(([x, y]) => pixel(bitmap, x * bitmap.width / 4, y * bitmap.height / 4));
export const bytes = (...parts) =>
  new Uint8Array(
    Buffer.concat(parts.map((part) => typeof part === "string" ? Buffer.from(part, "latin1") : Buffer.from(part))),
  );

export const word = (n) => [n >>> 24, n >> 16 & 255, n >> 8 & 255, n & 255];

/** A PNG of these `[type, data]` chunks, put together by hand. */
export function pngOf(...chunks) {
  const chunk = ([type, data]) => bytes(word(data.length), type, data, word(crc32(bytes(type, data))));
  return bytes("\x89PNG\r\n\x1a\n", ...[...chunks, ["IEND", []]].map(chunk));
}

/** A PNG of one row. `extra` has further chunks, or its own IDAT. */
export function rawPng(width, depth, colorType, row, extra = {}, height = 1) {
  const IHDR = [...word(width), ...word(height), depth, colorType, 0, 0, 0];
  return pngOf(...Object.entries({ IHDR, ...extra, IDAT: extra.IDAT ?? deflateSync(bytes([0], row)) }));
}
