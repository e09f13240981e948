// The README's TypeScript runs under `deno test --doc`. This runs its scenario and its commands.
import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { folder, ROOT, running } from "./support.ts";

const README = Deno.readTextFileSync(join(ROOT, "README.md"));

Deno.test("the README's scenario runs, and meets its expectations", async () => {
  using dir = folder({ "s.json": /```json\n([^`]*)```/.exec(README)[1] });
  cpSync(join(ROOT, "scenarios/forest"), dir.path("forest"), { recursive: true });
  assert.match((await dir.flipbook(["run", "s.json"])).out, /2 of 2 expectations met/);
});

Deno.test("the README's commands succeed in turn", async () => {
  using dir = folder();
  const commands = README.match(/(?<=^flipbook )[^#\n]+/gm);
  assert(commands.length >= 6);
  for (const command of commands) {
    const args = command.trim().split(" ");
    if (args[0] === "view") {
      await using viewer = running([...args, "--no-open"], dir.root);
      await viewer.until(/http:\/\/127\.0\.0\.1:/);
    } else assert.equal((await dir.flipbook(args)).code, 0, command);
  }
});

Deno.test("every link in the docs leads to a file, and to a heading in it", () => {
  const pages = [
    "README.md",
    ...readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md")).map((name) => `docs/${name}`),
  ];
  for (const page of pages) {
    for (const [, file, anchor] of Deno.readTextFileSync(join(ROOT, page)).matchAll(/\]\(([^)#]*)(?:#([^)]+))?\)/g)) {
      const target = file ? join(ROOT, dirname(page), file) : join(ROOT, page);
      const headings = () =>
        Deno.readTextFileSync(target).match(/(?<=^#+ ).*/gm).map((text) =>
          text.toLowerCase().replaceAll(",", "").replaceAll(" ", "-")
        );
      assert(existsSync(target) && (!anchor || headings().includes(anchor)), `${page} links to ${file}#${anchor}`);
    }
  }
});
