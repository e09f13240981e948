// Runs in Chromium. Each engine is set up as its own documents say, with nothing done for Flipbook's sake.
import { canvasView } from "../../lib/player/canvas_view.ts";
import { Player } from "../../lib/player/mod.ts";
import { phaserView } from "../../lib/player/phaser_view.ts";
import { pixiView } from "../../lib/player/pixi_view.ts";
import * as PIXI from "pixi.js";

const newContext = (width, height) =>
  Object.assign(document.createElement("canvas"), { width, height }).getContext("2d", { willReadFrequently: true });

const phaser = (type) => async (width, height) => {
  const scene = await new Promise((resolve) =>
    new Phaser.Game({
      type: Phaser[type],
      width,
      height,
      banner: false,
      audio: { noAudio: true },
      scene: {
        create() {
          resolve(this);
        },
      },
    })
  );
  const { game } = scene;
  game.loop.stop();
  return {
    scene,
    canvas: game.canvas,
    add: async (player, url, { x = 0, y = 0, scale = 1, ...options } = {}) =>
      (await phaserView(scene, player, url, options)).setPosition(x, y).setScale(scale),
    render: () => game.step(0, 0),
    textureCount: () => game.textures.getTextureKeys().length,
    objectCount: (view) => view.first.length,
    destroy: () => (game.destroy(true), game.step(0, 0)),
  };
};

/** A game of some size, with a black background. */
const ENGINES = {
  canvas(width, height) {
    const [context, views] = [newContext(width, height), new Map()];
    return {
      canvas: context.canvas,
      async add(player, url, { x = 0, y = 0, scale = 1, ...options } = {}) {
        const view = await canvasView(player, url, options);
        views.set(view, [scale, 0, 0, scale, x, y]);
        return { destroy: () => (views.delete(view), view.destroy()) };
      },
      render() {
        context.reset();
        context.fillRect(0, 0, width, height);
        for (const [view, place] of views) context.setTransform(...place), view.draw(context);
      },
      destroy() {},
    };
  },
  async pixi(width, height) {
    const app = new PIXI.Application();
    await app.init({ width, height, preference: "webgl", autoStart: false });
    return {
      canvas: app.canvas,
      async add(player, url, { x = 0, y = 0, scale = 1, ...options } = {}) {
        return Object.assign(app.stage.addChild(await pixiView(player, url, options)), { x, y, scale });
      },
      render: () => app.render(),
      textureCount: () => app.renderer.texture.managedTextures.filter(Boolean).length,
      objectCount: (view) => view.children[0].children.length,
      destroy: () => app.destroy(true, { children: true }),
    };
  },
  phaser: phaser("WEBGL"),
  phaserCanvas: phaser("CANVAS"),
};

async function startGame(engine, width, height) {
  const [game, reader] = [await ENGINES[engine](width, height), newContext(width, height)];
  game.pixels = () => {
    game.render();
    reader.drawImage(game.canvas, 0, 0);
    return reader.getImageData(0, 0, width, height).data;
  };
  return game;
}

const json = async (url) => (await fetch(url)).json();
const unzipped = async (url) => new Response((await fetch(url)).body.pipeThrough(new DecompressionStream("gzip")));

/** Marks the pixels near each sprite that is turned or scaled. Mirroring is neither. */
function turnedPixels(player) {
  const marks = new Uint8Array(player.width * player.height);
  for (const { sprite, width, height, matrix: { a, b, c, d, e, f } } of player.draws()) {
    if (!sprite || Math.max(...[Math.abs(a) - 1, b, c, Math.abs(d) - 1].map(Math.abs)) < 1e-9) continue;
    const corners = [[-1, -1], [width + 1, -1], [-1, height + 1], [width + 1, height + 1]];
    const [xs, ys] = [corners.map(([u, v]) => a * u + c * v + e), corners.map(([u, v]) => b * u + d * v + f)];
    const [left, right] = [
      Math.max(0, Math.floor(Math.min(...xs))),
      Math.min(player.width, Math.ceil(Math.max(...xs))),
    ];
    for (let y = Math.max(0, Math.floor(Math.min(...ys))); y < Math.min(player.height, Math.max(...ys)); y++) {
      if (right > left) marks.fill(1, y * player.width + left, y * player.width + right);
    }
  }
  return marks;
}

/** Plays a clip to its end and back, and compares each frame with the trace and with the compositor's picture. */
async function compare(engine, name) {
  const player = new Player(await json(`clips/${name}.clip.json`));
  const trace = await (await unzipped(`${name}.trace.gz`)).json();
  const pictures = new Uint8Array(await (await unzipped(`${name}.frames.gz`)).arrayBuffer());
  const game = await startGame(engine, player.width, player.height);
  await game.add(player, "clips");
  const result = { frames: 0, wrongNumbers: 0, moved: 0, worst: "", turned: 0, turnedPixels: 0, turnedOff: 0 };
  for (const frame of [...trace.keys(), ...[...trace.keys()].reverse()]) {
    player.advance(frame * 1000 / player.fps - player.time);
    const { actors, camera } = trace[frame];
    result.frames++;
    result.wrongNumbers += JSON.stringify([player.actors(), player.camera()]) !== JSON.stringify([actors, camera]);
    const [pixels, marks] = [game.pixels(), turnedPixels(player)];
    const expected = pictures.subarray(frame * pixels.length);
    for (let i = 0; i < marks.length; i++) {
      let gap = 0;
      for (let at = 4 * i; at < 4 * i + 3; at++) {
        gap = Math.max(gap, Math.abs(pixels[at] - Math.round(expected[at] * expected[4 * i + 3] / 255)));
      }
      if (marks[i]) {
        result.turned = Math.max(result.turned, gap);
        result.turnedPixels++;
        result.turnedOff += gap > 2;
      } else if (gap > result.moved) {
        result.moved = gap;
        result.worst = `frame ${frame} at (${i % player.width}, ${Math.floor(i / player.width)})`;
      }
    }
  }
  game.destroy();
  return result;
}

Object.assign(globalThis, { Player, startGame, json, compare });
