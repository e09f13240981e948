import type * as Zlib from "node:zlib";
import { release } from "../base/release.ts";

/** `node:zlib`, loaded on first use: that takes 25 ms, which a run that writes no picture can save. */
export function zlib(): typeof Zlib {
  // deno-lint-ignore no-process-global
  return process.getBuiltinModule("node:zlib");
}

/** Compresses bytes as a part of a raw stream that ends on a byte, and lends that to `use`. */
export function deflate<Result>(bytes: Uint8Array, level: number, use: (deflated: Uint8Array) => Result): Result {
  const { deflateRawSync, constants } = zlib();
  // One buffer is mostly enough. It is too large to be from Node's pool of small ones, and so can be released.
  const chunkSize = (bytes.length >> 1) + (1 << 16);
  const deflated = deflateRawSync(bytes, { level, memLevel: 9, chunkSize, finishFlush: constants.Z_SYNC_FLUSH });
  const result = use(deflated);
  release(deflated.buffer as ArrayBuffer);
  return result;
}
