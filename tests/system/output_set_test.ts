import assert from "node:assert/strict";
import { OutputSet, writeWhole } from "../../lib/system/output_set.ts";
import { folder } from "../support.ts";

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

Deno.test("the next run clears what a killed one left, and adopts none of it", () => {
  using dir = folder();
  const killed = new OutputSet();
  for (const name of ["a.txt", "b.txt"]) killed.write(dir.path(name), "half");
  writeWhole(dir.path("a.txt"), "whole");
  assert.deepEqual([dir.list(), dir.text("a.txt")], [["a.txt"], "whole"]);
});

Deno.test("thousands of files all reach their places, and no list of them does", () => {
  using dir = folder();
  const names = Array.from({ length: 2345 }, (_, i) => `é ${i}.txt`).sort();
  using outputs = new OutputSet();
  for (const name of names) outputs.write(dir.path(name), "");
  outputs.commit();
  assert.deepEqual(dir.list(), names);
});
