import assert from "node:assert/strict";
import { OutputSet, writeWhole } from "../../lib/system/output_set.ts";
import { exec, folder } from "../support.ts";
import { caseBlindDisk, diskHolding, standIn } from "./disks.ts";

Deno.test("outputs replace the old files together, at the commit", () => {
  using dir = folder({ "a.txt": "old" });
  using outputs = new OutputSet();
  outputs.write(dir.path("a.txt"), "new");
  const append = outputs.open(dir.path("deep/b.txt"));
  ["one ", "two"].forEach(append);
  assert.equal(dir.text("a.txt"), "old");
  outputs.commit();
  assert.deepEqual([dir.list(), dir.text("a.txt"), dir.text("deep/b.txt")], [
    ["a.txt", "deep/b.txt"],
    "new",
    "one two",
  ]);
});

Deno.test("an error part-way leaves the old files, and nothing else", () => {
  using dir = folder({ "a.txt": "old", "b.txt/inside": "" });
  assert.throws(() => {
    using outputs = new OutputSet();
    for (const name of ["a.txt", "b.txt"]) outputs.write(dir.path(name), "new");
    outputs.commit();
  }, { name: "FileError", message: /b\.txt": it is a folder/ });
  assert.deepEqual([dir.list(), dir.text("a.txt")], [["a.txt", "b.txt/inside"], "old"]);
});

/** Runs a script that has `OutputSet`, in a process of its own. */
function script(dir, code) {
  const prelude = `import { OutputSet } from "${import.meta.resolve("../../lib/system/output_set.ts")}";`;
  return exec(Deno.execPath(), ["eval", "--no-config", prelude + code], { cwd: dir.root });
}

Deno.test("the next run clears what a killed one left, and adopts none of it", async () => {
  using dir = folder();
  await script(dir, `new OutputSet().write("b.txt", "half"); Deno.kill(Deno.pid, "SIGKILL");`);
  assert(dir.list().some((name) => name.endsWith("b.txt")));
  writeWhole(dir.path("a.txt"), "whole");
  assert.deepEqual([[...Deno.readDirSync(dir.root)].length, dir.text("a.txt")], [1, "whole"]);
});

Deno.test("a run neither disturbs nor publishes the half-written file of another", () => {
  using dir = folder();
  using slow = new OutputSet();
  const append = slow.open(dir.path("a.png"));
  append("first half, ");
  writeWhole(dir.path("a.png"), "quick");
  assert.equal(dir.text("a.png"), "quick");
  append("second half");
  slow.commit();
  assert.deepEqual([dir.list(), dir.text("a.png")], [["a.png"], "first half, second half"]);
});

Deno.test("runs that write the same files at once all succeed, and commit in turn", async () => {
  using dir = folder();
  const writer = (id) =>
    script(
      dir,
      `import { disk } from "${import.meta.resolve("../../lib/system/disk.ts")}";
      const { rename } = disk;
      disk.rename = (...paths) => (Deno.writeTextFileSync("log", "${id}", { append: true }), rename(...paths));
      for (let round = 0; round < 100; round++) {
        const outputs = new OutputSet();
        for (const name of ["a", "b", "c"]) outputs.write("out/" + name, "${id}");
        outputs.commit();
      }`,
    );
  for (const { code, err } of await Promise.all([1, 2, 3].map(writer))) assert.deepEqual([code, err], [0, ""]);
  assert.match(dir.text("log"), /^(111|222|333){300}$/);
  assert.deepEqual(dir.list("out"), ["a", "b", "c"]);
});

function replaceSheet(dir) {
  using outputs = new OutputSet();
  outputs.remove(dir.path("gone.png"));
  for (const name of ["json/a.json", "added.css", "b.css", "a.png"]) outputs.write(dir.path(name), "new");
  outputs.commit();
}

const OLD_SHEET = { "a.png": "old", "b.css": "old", "gone.png": "old", "json/a.json": "old" };
const contents = (dir) => Object.fromEntries(dir.list().map((name) => [name, dir.text(name)]));

Deno.test("a rename that is refused for a second is tried again", () => {
  for (const error of [undefined, new Error("The file is being used by another process. (os error 32)")]) {
    using dir = folder(OLD_SHEET);
    using _ = diskHolding("a.png", 1000, error);
    replaceSheet(dir);
    assert.deepEqual(contents(dir), { "a.png": "new", "added.css": "new", "b.css": "new", "json/a.json": "new" });
  }
});

Deno.test("a rename that stays refused puts every old file back, on a disk with links or without", () => {
  for (const held of ["a.png", "a.json"]) {
    for (const calls of [{}, { link: () => assert.fail("Not supported") }]) {
      using dir = folder(OLD_SHEET);
      using _held = diskHolding(held, Infinity);
      using _calls = standIn(() => calls);
      assert.throws(() => replaceSheet(dir), {
        name: "FileError",
        message: /": access is denied.*no file was changed/,
      });
      assert.deepEqual(contents(dir), OLD_SHEET);
    }
  }
});

Deno.test("where case is ignored, removing a name spares the new file that differs only in case", () => {
  using dir = folder({ "Hero.png": "old" });
  using _ = caseBlindDisk();
  using outputs = new OutputSet();
  outputs.write(dir.path("hero.png"), "new");
  outputs.remove(dir.path("Hero.png"));
  outputs.commit();
  assert.deepEqual(contents(dir), { "hero.png": "new" });
});

Deno.test("thousands of files all reach their places, and no list of them does", () => {
  using dir = folder();
  const names = Array.from({ length: 2345 }, (_, i) => `é ${i}.txt`).sort();
  using outputs = new OutputSet();
  for (const name of names) outputs.write(dir.path(name), "");
  outputs.commit();
  assert.deepEqual(dir.list(), names);
});
