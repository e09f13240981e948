import type * as Zlib from "node:zlib";

/** `node:zlib`, loaded on first use: that takes 25 ms, which a run that writes no picture can save. */
export function zlib(): typeof Zlib {
  // deno-lint-ignore no-process-global
  return process.getBuiltinModule("node:zlib");
}
