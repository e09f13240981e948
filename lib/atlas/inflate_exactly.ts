import { zlib } from "../image/zlib.ts";

const INFLATERS = { zlib: "inflateSync", gzip: "gunzipSync", zstd: "zstdDecompressSync" } as const;

export type Compression = keyof typeof INFLATERS;

/** Inflates data that must come to `length` bytes, and takes no more memory than that. Undefined if it does not. */
export function inflateExactly(
  bytes: Uint8Array,
  length: number,
  compression: Compression = "zlib",
): Uint8Array | undefined {
  try {
    const inflated = zlib()[INFLATERS[compression]](bytes, { maxOutputLength: length || 1 });
    return inflated.length === length ? inflated : undefined;
  } catch {
    return undefined;
  }
}
