// Builds lib/render/kernels.wasm from lib/render/kernels/. With --check, it only says whether that file is up to date.
import assert from "node:assert/strict";
import { join } from "node:path";
import asc from "npm:assemblyscript@0.28.20/asc";

const RENDER = join(import.meta.dirname, "..", "..", "lib", "render");
const WASM = join(RENDER, "kernels.wasm");

/**
 * AssemblyScript wants imports with no extension. And each function that takes or gives a vector is to be inlined:
 * that is said here because `deno fmt` deletes a function's decorators.
 */
const prepared = (source) =>
  source.replaceAll('.ts";', '";').replace(/^(?=(export )?function [^{]*\bv128\b)/gm, "@inline ");

let built;
const flags = "--outFile kernels.wasm -O3 --noAssert --enable simd --runtime stub --use abort=";
const { error, stderr } = await asc.main([
  "kernels.ts",
  ...flags.split(" "),
  ...Deno.args.filter((arg) => arg !== "--check"),
], {
  readFile: (name) => name.endsWith(".ts") ? prepared(Deno.readTextFileSync(join(RENDER, "kernels", name))) : null,
  writeFile: (_, bytes) => void (built = bytes),
});
assert(!error, stderr.toString());

if (!Deno.args.includes("--check")) Deno.writeFileSync(WASM, built);
else assert(built.join() === Deno.readFileSync(WASM).join(), `${WASM} is out of date; run "deno task kernels"`);
