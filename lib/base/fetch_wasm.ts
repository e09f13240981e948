/**
 * Compiles one of our own .wasm files, after a source import of it has failed. Deno refuses those to TypeScript that
 * lies in node_modules, as an npm install's does. They are tried first because they need no permission.
 */
export async function fetchWasm(url: URL): Promise<WebAssembly.Module> {
  return WebAssembly.compile(await (await fetch(url)).bytes());
}
