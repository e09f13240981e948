import { fetchWasm } from "../base/fetch_wasm.ts";

/** The built form of kernels/. A source import needs no permission, and TypeScript does not know it yet. */
// @ts-ignore: a source import
export const KERNELS: WebAssembly.Module = await import.source("./kernels.wasm")
  .catch(() => fetchWasm(new URL("./kernels.wasm", import.meta.url)));
