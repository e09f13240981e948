import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./support.ts";

const text = (...path) => Deno.readTextFileSync(join(ROOT, ...path));
const [NPM, DENO] = ["package.json", "deno.json"].map((name) => JSON.parse(text(name)));

Deno.test("package.json depends on just the packages that lib/ imports, at the same versions", () => {
  const imported = readdirSync(join(ROOT, "lib"), { recursive: true }).filter((file) => file.endsWith(".ts"))
    .flatMap((file) => [...text("lib", file).matchAll(/"npm:(@?[^@"]+)@([^/"]+)/g)].map((match) => match.slice(1)));
  assert.deepEqual(NPM.dependencies, Object.fromEntries(imported));
});

Deno.test("package.json exports the JavaScript of what deno.json exports", () => {
  assert.deepEqual(
    Object.entries(NPM.exports).filter(([name]) => !name.endsWith(".json")),
    Object.entries(DENO.exports).map(([name, file]) => [name, file.replace(/^\.(.*)\.ts$/, "./dist$1.js")]),
  );
});
