import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { bundle, ownText } from "../../lib/system/bundle.ts";
import { folder } from "../support.ts";

/** Bundles main.ts, runs the script where it can import nothing, and gives what it passed to `report`. */
async function play(dir) {
  const script = await bundle(pathToFileURL(dir.path("main.ts")));
  let result;
  await new (async () => {}).constructor("report", script)((value) => result = value);
  return { script, result };
}

Deno.test("a bundle runs each file once, after those that it needs", async () => {
  using dir = folder({
    "main.ts": `import { log, Box } from "./parts/all.ts"; import "./late.ts"; import type { Gone } from "./absent.ts";
      report([log, new Box(3).twice]);`,
    "late.ts": `import { log } from "./parts/log.ts"; log.push(await Promise.resolve("late"));`,
    "parts/all.ts": `export * from "./log.ts"; export { Box } from "./box.ts";`,
    "parts/log.ts": `export const log: string[] = ["first"]; // ends in a comment`,
    "parts/box.ts": `export class Box { #two = 2; constructor(readonly size: number) {}
      get twice(): number { return this.#two * this.size; } }`,
  });
  const { script, result } = await play(dir);
  assert.deepEqual(result, [["first", "late"], 6]);
  assert(!script.includes(dir.root));
});

Deno.test("a bundle carries text and WebAssembly, and can stand inside a script element", async () => {
  const page = `<!-- "$&" --><script>require("./x.ts")</SCRIPT>`;
  // (func (export "f") (result i32) i32.const 42), from the specification's binary format.
  const wasm = "0061736d01000000 0105016000017f 03020100 07050101660000 0a06010400412a0b".replaceAll(" ", "");
  using dir = folder({
    "main.ts": `import page from "./page.html" with { type: "text" };
      const { exports: { f } } = await WebAssembly.instantiate(await import.source("./answer.wasm"));
      report([page, f(), "</script>"]);`,
    "page.html": page,
    "answer.wasm": Uint8Array.fromHex(wasm),
  });
  const { script, result } = await play(dir);
  assert.deepEqual(result, [page, 42, "</script>"]);
  assert.doesNotMatch(script, /<\/script|<!--/i);
});

Deno.test("a bundle is read from a server as it is from a folder", async () => {
  const files = { "/main.ts": `import { n } from "./n.ts"; report(n as number);`, "/n.ts": "export const n = 7;" };
  using dir = folder(files);
  await using server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    ({ url }) => new Response(files[new URL(url).pathname]),
  );
  const entry = new URL(`http://127.0.0.1:${server.addr.port}/main.ts`);
  assert.deepEqual([await bundle(entry), await ownText(entry)], [(await play(dir)).script, files["/main.ts"]]);
});

Deno.test("what cannot be bundled is named", async () => {
  using dir = folder({ "main.ts": `import "./gone.ts";`, "other.ts": `import "node:fs";` });
  await assert.rejects(play(dir), /Cannot read Flipbook's own file ".*gone\.ts"/);
  await assert.rejects(bundle(pathToFileURL(dir.path("other.ts"))), /other\.ts": it imports "node:fs"/);
});
