import assert from "node:assert/strict";
import less from "less";
import * as sass from "sass";
import { AlphaBehavior, ContainerBehavior, pack, PathBehavior } from "../../mod.ts";
import { BLUE, exec, folder, GREEN, near, picture, png, RED } from "../support.ts";
import { browse, shotOf } from "./browser.ts";

const opaque = (seed) => (x, y) => [x * 9 + seed & 255, y * 11 & 255, seed * 50 & 255, 255];
const ICONS = {
  "star": [20, 20, RED],
  "star__hover": [20, 20, GREEN],
  "1up": [30, 14, BLUE],
  "größe 2": [12, 26, [9, 99, 199, 255]],
};
const filesOf = (colorOf) =>
  Object.fromEntries(
    Object.entries(ICONS).map(([name, [w, h, color]], i) => [`my icons #1/${name}.png`, png(w, h, colorOf(color, i))]),
  );
const page = (css) =>
  `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="${css}">${
    ["star", "1up", "größe2"].map((name) => `<p class="${name}"></p>`).join("")
  }`;
const BARE = { namespace: "", spriteNamespace: "" };

/** Asserts that each icon shows what `expected` gives for its place in ICONS, the hover picture included. */
async function assertIcons(tab, expected) {
  for (const [nth, index] of [0, 2, 3].entries()) {
    assert.deepEqual(await shotOf(tab.locator("p").nth(nth)), expected(index));
  }
  await tab.locator("p").first().hover();
  assert.deepEqual(await shotOf(tab.locator("p").first()), expected(1));
}

const iconAt = (index, scale, colorOf) => {
  const [width, height, color] = Object.values(ICONS)[index];
  return picture(width * scale, height * scale, colorOf(color, index));
};

Deno.test("in Chromium each class shows its icon's own pixels, at device ratios 1 and 2, and on hover", async () => {
  const cases = [
    [{}, 1, 1, (_, i) => opaque(i)],
    [{ retina: true, maxSize: 32, pot: true }, 2, 1, (_, i) => opaque(i)],
    [{ webp: true, retina: true }, 2, 1, (_, i) => opaque(i)],
    [{ optimize: true }, 1, 1, (_, i) => opaque(i)],
    [{ retina: true }, 1, 0.5, (color) => color],
  ];
  for (const [options, deviceScaleFactor, scale, colorOf] of cases) {
    using dir = folder({ ...filesOf(colorOf), "index.html": page("css/my%20icons%20%231.css") });
    await pack(dir.path("my icons #1"), undefined, {
      ...BARE,
      ...options,
      css: dir.path("css"),
      img: dir.path("img"),
      cachebuster: true,
    });
    await using browser = await browse(dir.root);
    await assertIcons(
      await browser.open("index.html", { deviceScaleFactor }),
      (index) => iconAt(index, scale, colorOf),
    );
  }
});

Deno.test("the LESS and the SCSS compile, and show the same pixels", async () => {
  const colorOf = (_, i) => opaque(i);
  using dir = folder({ ...filesOf(colorOf), "less.html": page("less.css"), "scss.html": page("scss.css") });
  await pack(dir.path("my icons #1"), dir.root, { ...BARE, less: true, scss: true, retina: true });
  dir.write("less.css", (await less.render(dir.text("my icons #1.less"))).css);
  dir.write("scss.css", sass.compileString(dir.text("my icons #1.scss")).css);
  await using browser = await browse(dir.root);
  for (const name of ["less.html", "scss.html"]) {
    await assertIcons(await browser.open(name, { deviceScaleFactor: 2 }), (index) => iconAt(index, 1, colorOf));
  }
});

Deno.test("the test page shows every class, and finds one by name", async () => {
  using dir = folder(filesOf((color) => color));
  await pack(dir.path("my icons #1"), dir.root, { html: true, cachebusterFilename: true });
  await using browser = await browse(dir.root);
  const tab = await browser.open(encodeURIComponent(dir.list().find((name) => name.endsWith(".html"))));
  await tab.getByLabel("Find a class").fill("GRÖ");
  assert.deepEqual([await tab.locator("figure").count(), browser.errors], [4, []]);
  assert.deepEqual(await tab.locator("figure:visible span").evaluate((span) => [span.offsetWidth, span.offsetHeight]), [
    12,
    26,
  ]);
});

Deno.test("Python's plistlib reads the plist", async () => {
  using dir = folder({ "icons/<é> & co.png": png(4, 6, RED) });
  await pack(dir.path("icons"), dir.root, { cocos2d: true });
  const { out, err } = await exec("python3", [
    "-c",
    "import json, plistlib; print(json.dumps(plistlib.load(open('icons.plist', 'rb'))))",
  ], { cwd: dir.root });
  const { frames, metadata } = JSON.parse(out || err);
  assert.deepEqual(frames, {
    "<é> & co.png": {
      frame: "{{0,0},{4,6}}",
      offset: "{0,0}",
      rotated: false,
      sourceColorRect: "{{0,0},{4,6}}",
      sourceSize: "{4,6}",
    },
  });
  assert.deepEqual([metadata.format, metadata.size, metadata.textureFileName], [2, "{4,6}", "icons.png"]);
});

Deno.test("Chromium plays a container's keyframes as the behaviors do", async () => {
  const both = new ContainerBehavior(true).addBehavior(new PathBehavior({ path: "M0,0 V200", autoRotate: true }))
    .addBehavior(new AlphaBehavior({ start: 1, end: 0 }));
  const style = `${both.calculateKeyFramesData("", "drop it")} p { animation: "drop it" 1s linear -0.255s paused }`;
  using dir = folder({ "index.html": `<!doctype html><style>${style}</style><p></p>` });
  await using browser = await browse(dir.root);
  const shown = await (await browser.open("index.html")).locator("p").evaluate((p) => {
    const { transform, opacity } = getComputedStyle(p);
    return { ...new DOMMatrix(transform).toJSON(), opacity: Number(opacity) };
  });
  near(shown, { a: 0, b: 1, e: 0, f: 51, opacity: 0.745 }, 1e-4);
});
