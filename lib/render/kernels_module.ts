/** The built form of kernels/. A source import needs no permission, and TypeScript does not know it yet. */
// @ts-ignore: a source import
export const KERNELS: WebAssembly.Module = await import.source("./kernels.wasm")
  // Deno refuses that import to TypeScript that lies in node_modules, as an npm install's does.
  .catch(async () => WebAssembly.compile(await (await fetch(new URL("./kernels.wasm", import.meta.url))).bytes()));
