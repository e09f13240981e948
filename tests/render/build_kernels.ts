// Builds each kernels.wasm from the kernels/ beside it. With --check, it only says whether they are up to date.
import assert from "node:assert/strict";
import { join } from "node:path";
import asc from "npm:assemblyscript@0.28.20/asc";

const FOLDERS = ["image", "render"].map((layer) => join(import.meta.dirname, "..", "..", "lib", layer));

/**
 * AssemblyScript wants imports with no extension. And `deno fmt` deletes a function's decorators, so `@inline` is put
 * in here: where a comment says so, and on each function that takes or gives a vector.
 */
const prepared = (source) =>
  source.replaceAll('.ts";', '";').replace(/^\/\/ @inline\n|^(?=(export )?function [^{]*\bv128\b)/gm, "@inline ");

// Other arguments go to the compiler: --debug keeps the names of functions, for a profiler.
const extra = Deno.args.filter((arg) => arg !== "--check");
const flags = "kernels.ts --outFile kernels.wasm -O3 --noAssert --enable simd --runtime stub --use abort=".split(" ");
for (const folder of FOLDERS) {
  const wasm = join(folder, "kernels.wasm");
  let built;
  const { error, stderr } = await asc.main([...flags, ...extra], {
    readFile: (name) => name.endsWith(".ts") ? prepared(Deno.readTextFileSync(join(folder, "kernels", name))) : null,
    writeFile: (_, bytes) => void (built = bytes),
  });
  assert(!error, stderr.toString());

  if (!Deno.args.includes("--check")) Deno.writeFileSync(wasm, built);
  else assert(built.join() === Deno.readFileSync(wasm).join(), `${wasm} is out of date; run "deno task kernels"`);
}
