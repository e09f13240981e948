import assert from "node:assert/strict";
import { pack } from "../../mod.ts";
import { CLEAR, folder, picture, pixel, png } from "../support.ts";
import { browse, distFile, shotOf } from "./browser.ts";

const SIZES = [[40, 14], [40, 14], [14, 38], [20, 20], [36, 17], [9, 30]];
const CELL = 48;
/** Opaque, with a transparent border that is different on each side. */
const colorOf = (i) => (x, y) => x < 2 || y < 3 || x >= SIZES[i][0] - 1 ? CLEAR : [x * 6, y * 6, 40 * i + 20, 255];
const NAMES = SIZES.map((_, i) => `walk-${i}.png`);
const SOURCES = SIZES.map(([width, height], i) => picture(width, height, colorOf(i)));

/** The sources in a row, on black. */
const EXPECTED = picture(CELL * SIZES.length, CELL, (x, y) => {
  const source = SOURCES[Math.floor(x / CELL)];
  return x % CELL < source.width && y < source.height && pixel(source, x % CELL, y)[3]
    ? pixel(source, x % CELL, y)
    : [0, 0, 0, 255];
});

/** Each engine's own script, and what draws the frames with it in the page. It returns the number of frames in `walk`. */
const ENGINES = {
  "PixiJS": [distFile("pixi.js", "pixi.min.js"), async ({ cell, width, url = "out/art.atlas.json" }) => {
    const app = new PIXI.Application();
    await app.init({ width, height: cell, preference: "webgl", preserveDrawingBuffer: true });
    document.body.append(app.canvas);
    // The first page brings the others.
    const { data } = await PIXI.Assets.load(url);
    data.animations.walk.forEach((name, i) => app.stage.addChild(PIXI.Sprite.from(name)).position.set(cell * i, 0));
    app.render();
    return data.animations.walk.length;
  }],
  ...Object.fromEntries(
    ["WEBGL", "CANVAS"].map((
      renderer,
    ) => [`Phaser (${renderer})`, [
      distFile("phaser", "phaser.min.js"),
      ({ cell, width, pages, names, renderer, url }) =>
        new Promise((resolve) => {
          const scene = {
            preload() {
              if (url) return this.load.multiatlas(pages[0], url, "out");
              for (const page of pages) {
                this.load.atlas(page, `out/${page}.png`, `out/${page}.atlas.json`);
              }
            },
            create() {
              const images = names.map((name, i) =>
                this.add.image(cell * i, 0, pages.find((page) => this.textures.get(page).has(name)), name).setOrigin(0)
              );
              this.game.events.once("postrender", () => resolve(images.length));
            },
          };
          new Phaser.Game({
            type: Phaser[renderer],
            width,
            height: cell,
            scene,
            antialias: false,
            banner: false,
            audio: { noAudio: true },
            preserveDrawingBuffer: true,
          });
        }),
      renderer,
    ]]),
  ),
};

/** The sources in a folder of this name, and a page that loads an engine. */
function site(script, art = "art") {
  return folder({
    ...Object.fromEntries(SIZES.map(([width, height], i) => [`${art}/${NAMES[i]}`, png(width, height, colorOf(i))])),
    "engine.js": Deno.readFileSync(script),
    "index.html": '<!doctype html><meta charset="utf-8"><body style="margin: 0"><script src="engine.js"></script>',
  });
}

for (const [engine, [script, draw, renderer]] of Object.entries(ENGINES)) {
  for (const rotate of [false, true]) {
    // The docs say that Phaser does not take turned frames. If it learns to, this test fails, and they can change.
    const takes = !rotate || engine === "PixiJS";
    Deno.test(`${engine} ${takes ? "draws" : "misdraws"} frames that are trimmed, on several pages${rotate ? ", and turned" : ""}`, async () => {
      using dir = site(script);
      const options = {
        atlas: true,
        crop: true,
        extrude: 1,
        algorithm: "maxrects",
        rotate,
        maxSize: rotate ? "24x64" : "42x38",
      };
      const { sheets } = (await pack(dir.path("art"), dir.path("out"), options)).sprites[0];
      const pages = sheets.map(({ page }) => page ? `art-${page}` : "art");
      assert(
        pages.length > 2 &&
          pages.some((page) => dir.text(`out/${page}.atlas.json`).includes('"rotated": true')) === rotate,
      );
      await using browser = await browse(dir.root);
      const tab = await browser.open("index.html");
      assert.equal(
        await tab.evaluate(draw, { cell: CELL, width: EXPECTED.width, pages, names: NAMES, renderer }),
        NAMES.length,
      );
      const shot = await shotOf(tab.locator("canvas"));
      assert.deepEqual([EXPECTED.data.every((byte, i) => byte === shot.data[i]), browser.errors], [takes, []]);
    });
  }

  Deno.test(`${engine} loads every WebP page in one call, with a # in the name and a cachebuster`, async () => {
    using dir = site(script, "art #1");
    const format = engine === "PixiJS" ? "atlas" : "multiatlas";
    const options = { [format]: true, webp: true, crop: true, extrude: 1, maxSize: "42x38", cachebuster: true };
    const { hash, sheets } = (await pack(dir.path("art #1"), dir.path("out"), options)).sprites[0];
    await using browser = await browse(dir.root);
    const tab = await browser.open("index.html");
    const url = `out/art%20%231.${format}.json?${hash}`;
    await tab.evaluate(draw, { cell: CELL, width: EXPECTED.width, pages: ["all"], names: NAMES, renderer, url });
    assert.deepEqual([await shotOf(tab.locator("canvas")), browser.errors], [EXPECTED, []]);
    assert.deepEqual([sheets.length > 2, browser.requests.filter((path) => path.endsWith(".webp")).length], [
      true,
      sheets.length,
    ]);
  });
}

Deno.test("PixiJS chooses between the ratios", async () => {
  using dir = site(ENGINES.PixiJS[0]);
  await pack(dir.path("art"), dir.path("out"), { atlas: true, retina: true });
  await using browser = await browse(dir.root);
  for (const ratio of [1, 2]) {
    const tab = await browser.open("index.html");
    const chosen = await tab.evaluate(async (resolution) => {
      await PIXI.Assets.init({ texturePreference: { resolution } });
      const sheet = await PIXI.Assets.load({ alias: "art", src: "out/art@{1,2}x.atlas.json" });
      return [sheet.resolution, sheet.textures["walk-0.png"].width];
    }, ratio);
    assert.deepEqual(chosen, [ratio, SIZES[0][0] / 2]);
  }
});
