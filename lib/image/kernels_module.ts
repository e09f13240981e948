import { fetchWasm } from "../base/fetch_wasm.ts";

/** What kernels/ exports. */
interface Kernels {
  memory: WebAssembly.Memory;
  room(bytes: number): number;
  filterRow(row: number, width: number, filter: number, depth: number, out: number): void;
  unfilterRow(row: number, count: number, depth: number, above: number, out: number, outDepth: number): void;
  adlerRoom(): number;
  adler32(sum: number, length: number): number;
}

// @ts-ignore: a source import, which needs no permission
const module = await import.source("./kernels.wasm").catch(() => fetchWasm(new URL("./kernels.wasm", import.meta.url)));

/** The built form of kernels/. */
export const kernels = new WebAssembly.Instance(module).exports as unknown as Kernels;
