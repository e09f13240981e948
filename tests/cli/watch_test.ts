import assert from "node:assert/strict";
import { scene } from "../scenario/helpers.ts";
import { BLUE, delay, folder, pixel, png, RED, running } from "../support.ts";

const WAITING = /Watching for changes/;

/** Asserts that the watcher has come to rest: its own outputs do not set it off again. */
async function assertQuiet(watcher) {
  await delay(300);
  const printed = watcher.printed();
  await delay(700);
  assert.equal(watcher.printed(), printed);
}

Deno.test("pack --watch survives a half-saved image, follows a template, and does not trigger itself", async () => {
  using dir = folder({ "icons/a.png": png(2, 2, RED), "t.jinja": "one" });
  await using watcher = running(
    ["pack", "icons", "icons/out", "--watch", "-r", "--force", "--css-template=t.jinja"],
    dir.root,
  );
  await watcher.until(WAITING);
  await assertQuiet(watcher);
  dir.write("icons/a.png", png(2, 2, BLUE).subarray(0, 40));
  await watcher.until(/cut short[^]*Watching/);
  dir.write("icons/a.png", png(2, 2, BLUE));
  await watcher.until(/1 image[^]*Watching/);
  assert.deepEqual(pixel(dir.picture("icons/out/icons.png"), 0, 0), BLUE);
  await assertQuiet(watcher);
  dir.write("t.jinja", "two");
  while (dir.text("icons/out/icons.css") !== "two") await watcher.until(WAITING);
});

Deno.test("pack --watch and run --watch notice a new file that a glob includes", async () => {
  const svg = (fill) => `<svg viewBox="0 0 2 2"><rect width="2" height="2" fill="${fill}"/></svg>`;
  const json = scene({ atlases: { art: "art" }, actors: [{ id: "a", animation: "art/*" }] });
  using dir = folder({ "s.json": json, "art/b.svg": svg("red"), "art/sprite.conf": "[sprite]\ninclude = *.svg" });
  await using packer = running(["pack", "art", "art", "--watch", "--webp", "--force"], dir.root);
  await using runner = running(["run", "s.json", "--watch", "--frames=out", "--only=0"], dir.root);
  await packer.until(/1 image[^]*Watching/);
  await runner.until(WAITING);
  dir.write("art/a.svg", svg("blue"));
  await packer.until(/2 images[^]*Watching/);
  while (pixel(dir.picture("out/frame-00000.png"), 0, 0)[2] !== 255) await runner.until(WAITING);
  await assertQuiet(packer);
});

Deno.test("run --watch follows the scenario, through a broken save, and its art", async () => {
  const json = scene({ atlases: { art: "art" }, actors: [{ id: "a", sprite: "art/a.png" }] });
  using dir = folder({ "s.json": "{", "art/a.png": png(2, 2, RED) });
  await using watcher = running(["run", "s.json", "--watch", "--frames=.", "--only=0"], dir.root);
  await watcher.until(/error[^]*Watching/);
  dir.write("s.tmp", json);
  Deno.renameSync(dir.path("s.tmp"), dir.path("s.json"));
  await watcher.until(/11 frames[^]*Watching/);
  await assertQuiet(watcher);
  dir.write("art/a.png", png(2, 2, BLUE));
  await watcher.until(WAITING);
  assert.deepEqual(pixel(dir.picture("frame-00000.png"), 0, 0), BLUE);
});

Deno.test("test --watch finds a new scenario, and is not set off by its own goldens and report", async () => {
  using dir = folder({ "a.json": scene() });
  await using watcher = running(["test", "--watch", "--update", "--report=report"], dir.root);
  await watcher.until(/1 updated[^]*Watching/);
  await assertQuiet(watcher);
  dir.write("b.json", scene());
  await watcher.until(/1 passed, 0 failed, 1 updated/);
});

Deno.test("a folder of art that is replaced is still watched", async () => {
  const json = scene({ atlases: { art: "art" }, actors: [{ id: "a", sprite: "art/a.png" }] });
  using dir = folder({ "s.json": json, "art/a.png": png(2, 2, RED), "new/a.png": png(2, 2, BLUE) });
  await using watcher = running(["run", "s.json", "--watch", "--frames=out", "--only=0"], dir.root);
  await watcher.until(WAITING);
  const changes = [
    [BLUE, () => ["art", "new"].forEach((name, i) => Deno.renameSync(dir.path(name), dir.path(["old", "art"][i])))],
    [RED, () => dir.write("art/a.png", png(2, 2, RED))],
    [BLUE, () => (Deno.removeSync(dir.path("art"), { recursive: true }), dir.write("art/a.png", png(2, 2, BLUE)))],
    [RED, () => dir.write("art/a.png", png(2, 2, RED))],
  ];
  for (const [color, change] of changes) {
    change();
    while (String(pixel(dir.picture("out/frame-00000.png"), 0, 0)) !== String(color)) await watcher.until(WAITING);
    await assertQuiet(watcher);
  }
});
