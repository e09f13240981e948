import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { createHash } from "node:crypto";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import * as esbuild from "esbuild";
import { ART, built, everything, EXAMPLES } from "../player/helpers.ts";
import { folder } from "../support.ts";
import { browse, distFile } from "./browser.ts";

/** Each view, and the script of the engine that it needs. */
const VIEWS = {
  "canvas": ["canvas"],
  "PixiJS": ["pixi"],
  "Phaser 4": ["phaser", distFile("phaser", "phaser.min.js")],
  "Phaser 4 with its canvas renderer": ["phaserCanvas", distFile("phaser", "phaser.min.js")],
  "Phaser 3": ["phaser", distFile("phaser3", "phaser.min.js")],
};

/** Puts in a folder each scenario's clip, its trace, and the frames that its goldens have the hashes of. */
async function prepare(dir) {
  const names = [];
  for (const file of [dir.path("hard.json"), dir.path("smooth.json"), ...EXAMPLES]) {
    const name = basename(file, ".json");
    const { scenario, clip, images } = await built(file, name);
    const frames = Array.from({ length: scenario.frameCount }, (_, frame) => scenario.render(frame).data);
    if (EXAMPLES.includes(file)) {
      assert.deepEqual(
        frames.map((data) => createHash("sha256").update(data).digest("hex").slice(0, 16)),
        JSON.parse(Deno.readTextFileSync(file.replace(/json$/, "golden/frames.json"))).hashes,
      );
    }
    for (const [image, bytes] of images) dir.write(`clips/${image}`, bytes);
    dir.write(`clips/${name}.clip.json`, clip);
    dir.write(`${name}.trace.gz`, gzipSync(JSON.stringify([...scenario.trace()])));
    dir.write(`${name}.frames.gz`, gzipSync(Buffer.concat(frames), { level: 1 }));
    names.push(name);
  }
  await esbuild.build({
    entryPoints: [join(import.meta.dirname, "views_page.ts")],
    outfile: dir.path("page.js"),
    bundle: true,
    alias: { "pixi.js": distFile("pixi.js", "pixi.min.mjs") },
  });
  await esbuild.stop();
  return names;
}

/** Two views of one clip, at different times and sizes, in a larger game; then one of them; then none. */
async function shareAGame(engine) {
  const clip = await json("clips/hard.clip.json");
  const { width, height } = clip.scene;
  const alone = await startGame(engine, width, height);
  const reference = new Player(clip);
  await alone.add(reference, "clips");
  const pictures = [200, 1700].map((time) => (reference.seek(time), alone.pixels()));
  alone.destroy();

  const [across, down] = [3 * width + 60, 2 * height + 40];
  const game = await startGame(engine, across, down);
  game.pixels();
  const texturesBefore = game.textureCount?.();
  const places = [{ x: 20, y: 20, scale: 1 }, { x: width + 40, y: 20, scale: 2 }];
  const players = [new Player(clip).seek(200), new Player(clip).seek(1700)];
  const views = await Promise.all(players.map((player, i) => game.add(player, "clips/", places[i])));
  /** How many pixels are not those of these views, on black. Turned sprites gain detail when enlarged, and are skipped. */
  const wrongPixels = (shown) => {
    const pixels = game.pixels();
    let wrong = 0;
    for (let i = 0; i < across * down; i++) {
      let expected = [0, 0, 0];
      for (const n of shown) {
        const { x, y, scale } = places[n];
        const [u, v] = [Math.floor((i % across - x) / scale), Math.floor((Math.floor(i / across) - y) / scale)];
        if (u < 0 || v < 0 || u >= width || v >= height) continue;
        expected = u > 65 && v > 45 ? [] : pictures[n].slice(4 * (v * width + u), 4 * (v * width + u) + 3);
      }
      wrong += expected.some((level, channel) => Math.abs(level - pixels[4 * i + channel]) > 2);
    }
    return wrong;
  };
  const both = wrongPixels([0, 1]);
  const [objects, textures] = [game.objectCount?.(views[0]), game.textureCount?.()];
  players[0].seek(0), game.render(), players[0].seek(200), game.render();
  const [mostObjects, mostTextures] = [game.objectCount?.(views[0]), game.textureCount?.()];
  players[0].seek(0), game.render(), players[0].seek(200);
  const again = wrongPixels([0, 1]);
  const reused = mostObjects === game.objectCount?.(views[0]) && !(mostObjects > 1.5 * objects) &&
    textures === mostTextures;
  views[0].destroy();
  const one = wrongPixels([1]);
  views[1].destroy();
  const none = wrongPixels([]);
  const freed = game.textureCount?.() === texturesBefore;
  await game.add(players[0], "clips", { background: false });
  const corner = [...game.pixels().slice(0, 3)];
  game.destroy();
  return { both, again, one, none, reused, freed, corner };
}

/** The messages of a view whose images are not there, and of one that is given another clip's. */
async function loadBadly(engine) {
  const [game, player] = [await startGame(engine, 10, 10), new Player(await json("clips/hard.clip.json"))];
  const messageOf = (url) => game.add(player, url).then(() => "", (error) => error.message);
  const messages = [await messageOf("nowhere"), await messageOf(() => "clips/demo.clip.png")];
  game.destroy();
  return messages;
}

/** Stops a Phaser scene that has one view showing and one still loading, and counts the textures left behind. */
async function shutDown(engine) {
  const [game, player] = [await startGame(engine, 10, 10), new Player(await json("clips/hard.clip.json"))];
  const before = game.textureCount();
  await game.add(player, "clips");
  game.render();
  const [during, late] = [game.textureCount(), game.add(player, (image) => `clips/${image}?again`)];
  game.scene.scene.stop();
  game.render();
  await late;
  game.render();
  const after = game.textureCount();
  game.destroy();
  return [during > before, after - before];
}

Deno.test("the views, in Chromium", async (test) => {
  using dir = folder({ ...ART, "hard.json": everything(false), "smooth.json": everything(true) });
  const names = await prepare(dir);
  await using browser = await browse(dir.root);
  for (const [view, [engine, script]] of Object.entries(VIEWS)) {
    dir.write("engine.js", script ? Deno.readFileSync(script) : "");
    dir.write(
      "index.html",
      '<meta charset="utf-8"><body><script src="engine.js"></script><script src="page.js"></script>',
    );
    const tab = await browser.open("index.html");

    await test.step(`${view} has the trace's numbers and the goldens' pixels, forwards and backwards`, async () => {
      const results = {};
      // Phaser 3 shares its code with Phaser 4, so it is spared most of the examples.
      for (const name of view === "Phaser 3" ? ["hard", "smooth", "demo"] : names) {
        results[name] = await tab.evaluate((args) => compare(...args), [engine, name]);
      }
      // The figures in docs/player.md.
      if (Deno.env.has("VERBOSE")) console.table(results);
      for (const [name, { frames, wrongNumbers, moved, worst, turnedPixels, turnedOff }] of Object.entries(results)) {
        assert(frames > 40 && !wrongNumbers, `${name}: ${wrongNumbers} of ${frames} frames have other numbers`);
        assert(moved <= 2, `${name}: ${worst} is off by ${moved}`);
        assert(turnedOff <= 0.1 * turnedPixels, `${name}: ${turnedOff} of ${turnedPixels} turned pixels are off`);
      }
    });

    await test.step(`${view} can be placed in a game, beside another, and destroyed`, async () => {
      const expected = { both: 0, again: 0, one: 0, none: 0, reused: true, freed: true, corner: [0, 0, 0] };
      assert.deepEqual(await tab.evaluate(shareAGame, engine), expected);
    });

    await test.step(`${view} names an image that is missing, or of another build`, async () => {
      const [missing, other] = await tab.evaluate(loadBadly, engine);
      assert.match(missing, /image "http:\/\/localhost\/nowhere\/hard\.clip\.png": it is missing/);
      assert.match(other, /demo\.clip\.png": it is \d+x\d+, and the clip expects/);
    });

    if (script) {
      await test.step(`${view} lets go of its views with their scene`, async () => {
        assert.deepEqual(await tab.evaluate(shutDown, engine), [true, 0]);
      });
    }
    await tab.close();
  }
  assert.deepEqual(browser.errors, []);
});
