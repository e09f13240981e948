import assert from "node:assert/strict";
import jpeg from "jpeg-js";
import { pack } from "../../mod.ts";
import { BLUE, folder, GREEN, picture, png, RED } from "../support.ts";

const ICONS = { "icons/a.png": png(4, 4, RED), "icons/b.png": png(4, 4, BLUE) };
const snapshot = (dir, name) => dir.list(name).map((file) => [file, dir.bytes(`${name}/${file}`)]);
const framesOf = (dir, name = "out/icons.atlas.json") => Object.keys(dir.json(name).frames).sort();

Deno.test("images go by content, in any letter case, and stray files are passed over", async () => {
  using dir = folder({
    "my icöns/photo.PNG": new Uint8Array(jpeg.encode(picture(8, 8, RED)).data),
    "my icöns/cafe\u0301.JPG": png(4, 4, RED),
    "my icöns/sprite.conf": "[caf\u00e9.JPG]\npivot = 0 1\n",
    ...Object.fromEntries(
      [".DS_Store", "._photo.PNG", "Thumbs.db", "__MACOSX/x.png", ".git/x.png"].map((
        name,
      ) => [`my icöns/${name}`, "junk"]),
    ),
  });
  const { warnings } = await pack(`${dir.root}\\my icöns\\`, dir.path("out"), { atlas: true, recursive: true });
  assert.deepEqual([framesOf(dir, "out/my icöns.atlas.json"), warnings], [["caf\u00e9.JPG", "photo.PNG"], []]);
  assert.deepEqual(dir.json("out/my icöns.atlas.json").frames["caf\u00e9.JPG"].pivot, { x: 0, y: 1 });
});

Deno.test("bad images are all named with their reasons, and earlier output is untouched", async () => {
  using dir = folder(ICONS);
  await pack(dir.path("icons"), dir.path("out"));
  const before = snapshot(dir, "out");
  dir.write("icons/notes.png", "to do");
  dir.write("icons/half.png", ICONS["icons/a.png"].subarray(0, 45));
  const { code, err } = await dir.flipbook(["pack", "icons", "out"]);
  assert.match(err, /icons\/half\.png: .*cut short\n.*icons\/notes\.png: .*text file/);
  assert.deepEqual([code, snapshot(dir, "out")], [2, before]);
});

Deno.test("a project's sprites are all replaced, or none", async () => {
  const damaged = png(30, 30, (x, y) => [x * y & 255, x, y, 255]).map((byte, i) => i > 42 && i < 60 ? 255 : byte);
  using dir = folder({ "src/a/x.png": png(4, 4, RED), "src/b/x.png": png(4, 4, RED) });
  await pack(dir.path("src"), dir.path("out"), { project: true });
  const before = snapshot(dir, "out");
  dir.write("src/a/x.png", png(4, 4, GREEN));
  dir.write("src/b/x.png", damaged);
  await assert.rejects(pack(dir.path("src"), dir.path("out"), { project: true }), /b\/x\.png/);
  assert.deepEqual(snapshot(dir, "out"), before);
});

Deno.test("the same folder built from two places gives the same names and bytes", async () => {
  using here = folder(ICONS);
  using there = folder(
    Object.fromEntries(Object.entries(ICONS).reverse().map(([name, bytes]) => [`deep/er/${name}`, bytes])),
  );
  const flags = ["--cachebuster-filename", "--css", "--html", "--json", "--cocos2d", "--atlas", "--retina"];
  await Promise.all([
    here.flipbook(["pack", "icons", "out", ...flags]),
    there.flipbook(["pack", there.path("deep/er/icons/."), there.path("out"), ...flags]),
  ]);
  assert.equal(here.list("out").length, 11);
  assert.deepEqual(snapshot(there, "out"), snapshot(here, "out"));
});

Deno.test("an unchanged sprite is skipped, and any change rebuilds it", async () => {
  using dir = folder({ ...ICONS, "t.jinja": "one" });
  const options = { retina: true, cssTemplate: dir.path("t.jinja") };
  const run = async (more) => (await pack(dir.path("icons"), dir.path("out"), { ...options, ...more })).sprites[0];
  const [first, second] = [await run(), await run()];
  assert.deepEqual([first.skipped, second], [false, { ...first, skipped: true }]);
  assert.equal((await run({ force: true })).skipped, false);
  const changes = [
    () => dir.write("icons/a.png", png(4, 4, GREEN)),
    () => Deno.renameSync(dir.path("icons/a.png"), dir.path("icons/A.png")),
    () => Deno.removeSync(dir.path("out/icons@2x.png")),
    () => Deno.removeSync(dir.path("out/icons.css")),
    () => dir.write("out/icons.css", "edited"),
    () => Deno.truncateSync(dir.path("out/icons.png"), dir.bytes("out/icons.png").length - 20),
    () => dir.write("t.jinja", "two"),
    () => dir.write("icons/sprite.conf", "[b.png]\nmargin=1"),
    () => options.padding = 1,
    () => options.json = true,
  ];
  for (const change of changes) {
    change();
    assert.deepEqual([(await run()).skipped, (await run()).skipped], [false, true], String(change));
  }
});

Deno.test("images of one name in two folders are two frames of an atlas, and a collision elsewhere", async () => {
  using dir = folder({ "icons/hero/idle.png": png(4, 4, RED), "icons/foe/idle.png": png(4, 4, BLUE) });
  await pack(dir.path("icons"), dir.path("out"), { recursive: true, atlas: true });
  assert.deepEqual(framesOf(dir), ["foe/idle.png", "hero/idle.png"]);
  for (const flag of ["--json", "--css"]) {
    const { code, err } = await dir.flipbook(["pack", "icons", "out", "-r", flag]);
    assert(code === 3 && /hero\/idle\.png: .*foe\/idle\.png/.test(err), err);
  }
});

Deno.test("links are followed only when asked, and a cycle is skipped", async () => {
  using dir = folder({ ...ICONS, "other/c.png": png(4, 4, RED) });
  Deno.symlinkSync(dir.path("other"), dir.path("icons/more"));
  Deno.symlinkSync(dir.path("icons"), dir.path("other/back"));
  for (const [followLinks, frames] of [[false, ["a.png", "b.png"]], [true, ["a.png", "b.png", "more/c.png"]]]) {
    await pack(dir.path("icons"), dir.path("out"), { recursive: true, atlas: true, followLinks });
    assert.deepEqual(framesOf(dir), frames);
  }
});

Deno.test("output inside the source is never packed again, and a source is never overwritten", async () => {
  using dir = folder(ICONS);
  for (const output of ["icons/out", "icons/out", "icons", "icons"]) {
    await pack(dir.path("icons"), dir.path(output), { recursive: true, atlas: true, retina: true, force: true });
    assert.deepEqual(framesOf(dir, `${output}/icons.atlas.json`), ["a.png", "b.png"]);
  }
  using project = folder(ICONS);
  for (let run = 0; run < 2; run++) {
    assert.equal((await pack(project.root, project.path("out"), { project: true })).sprites.length, 1);
  }
  project.write("icons/icons.png", png(9, 9, GREEN));
  await assert.rejects(pack(project.path("icons"), project.path("icons")), /it is one of the sources/);
  assert.deepEqual([project.list("icons"), project.bytes("icons/icons.png")], [
    ["a.png", "b.png", "icons.png"],
    png(9, 9, GREEN),
  ]);
});

Deno.test("pages that a sprite no longer has are removed, and another sprite's are not", async () => {
  using dir = folder({ ...ICONS, "icons-1/x.png": png(4, 4, RED) });
  for (const [maxSize, count] of [[4, 4], [8, 2]]) {
    await pack(dir.path("icons"), dir.path("out"), { atlas: true, maxSize });
    assert.equal(dir.list("out").length, count);
  }
  await pack(dir.root, dir.path("out"), { atlas: true, project: true, force: true });
  assert.equal(dir.list("out").length, 4);
  await assert.rejects(
    pack(dir.root, dir.path("out"), { atlas: true, project: true, maxSize: 4 }),
    /"icons-1"/,
  );
});

Deno.test("the command prints a line for each sheet, and keeps glue's exit statuses", async () => {
  using dir = folder({ ...ICONS, "empty/notes.txt": "" });
  const { out } = await dir.flipbook(["pack", "icons", "out", "--retina"]);
  assert.match(
    out,
    /^out\/icons\.png {2}2 images, 4x2, 100\.0% full, \d+ B\nout\/icons@2x\.png {2}2 images, 8x4, .*\n$/,
  );
  assert.deepEqual(await dir.flipbook(["pack", "--source=icons", "out", "-qf"]), { code: 0, out: "", err: "" });
  const runs = [["icons"], ["missing", "out"], ["empty", "out"], ["empty", "out", "--project"]].map((args) =>
    dir.flipbook(["pack", ...args])
  );
  assert.deepEqual((await Promise.all(runs)).map(({ code }) => code), [2, 2, 4, 5]);
});

Deno.test("moving an output folder rebuilds the links to it", async () => {
  using dir = folder(ICONS);
  await pack(dir.path("icons"), dir.path("css"), { img: dir.path("img") });
  Deno.renameSync(dir.path("img"), dir.path("static"));
  await pack(dir.path("icons"), dir.path("css"), { img: dir.path("static") });
  assert.match(dir.text("css/icons.css"), /url\('\.\.\/static\/icons\.png'\)/);
});

Deno.test("a further page does not replace a sheet that another run made of another sprite", async () => {
  using dir = folder({ ...ICONS, "icons-1/x.png": png(4, 4, GREEN) });
  await pack(dir.path("icons-1"), dir.path("out"));
  await assert.rejects(pack(dir.path("icons"), dir.path("out"), { maxSize: 4 }), /a sheet of the sprite "icons-1"/);
});
