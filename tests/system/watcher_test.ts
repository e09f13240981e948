import assert from "node:assert/strict";
import { Watcher } from "../../lib/system/watcher.ts";
import { folder } from "../support.ts";
import { standIn } from "./disks.ts";

/** A watcher on art/ and s.json that hears only the events that the test sends. */
async function deafWatcher(dir) {
  const streams = [];
  using _ = standIn(() => ({
    watch: () => Object.assign(new ReadableStream({ start: (stream) => streams.push(stream) }), { close() {} }),
  }));
  const watcher = new Watcher();
  await watcher.follow([dir.path("art")], [dir.path("s.json")]);
  return { watcher, stream: streams.at(-1) };
}

const EVENTS = {
  "macOS names only the folder": (dir) => ({ kind: "modify", paths: [dir.path("art")] }),
  "macOS decomposes accents": (dir) => ({ kind: "create", paths: [dir.path("art/deep/cafe\u0301.png")] }),
  "Windows gives a long path": () => ({ kind: "any", paths: ["\\\\?\\C:\\GAME\\ART\\DEEP\\CAFÉ.PNG"] }),
  "events were dropped": () => ({ kind: "other", flag: "rescan", paths: [] }),
};

for (const [name, event] of Object.entries(EVENTS)) {
  Deno.test(`the changed file is found when ${name}`, async () => {
    using dir = folder({ "art/deep/café.png": "old", "art/other.png": "", "s.json": "" });
    const { watcher, stream } = await deafWatcher(dir);
    dir.write("art/deep/café.png", "newer");
    stream.enqueue(event(dir));
    await watcher.stirred();
    assert.deepEqual([watcher.take(), watcher.take()], [[dir.path("art/deep/café.png")], []]);
  });
}

Deno.test("a replayed event, a folder's own event and the Finder's litter are no change", async () => {
  using dir = folder({ "art/a.png": "", "s.json": "" });
  const { watcher, stream } = await deafWatcher(dir);
  dir.write("art/.DS_Store", "");
  stream.enqueue({ kind: "modify", paths: ["s.json", "art", "art/.DS_Store"].map((name) => dir.path(name)) });
  await watcher.stirred();
  assert.deepEqual(watcher.take(), []);
});

Deno.test("a listener that ends in an error is replaced, and a file may come with its folder", async () => {
  using dir = folder({ "art/a.png": "", "game/README": "" });
  const { watcher, stream } = await deafWatcher(dir);
  using _ = watcher;
  stream.error(new Error("Access is denied"));
  await watcher.stirred();
  await watcher.follow([dir.path("art")], [dir.path("game/later/s.json")]);
  for (const name of ["art/b.png", "game/later/s.json"]) {
    watcher.take();
    dir.write(name, "");
    await watcher.stirred();
    assert.deepEqual(watcher.take(), [dir.path(name)]);
  }
});
