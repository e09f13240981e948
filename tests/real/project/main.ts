// A game, as docs/player.md has one written. The page's query names the engine, and its title lists what was fired.
import { canvasView } from "flipbook/canvas";
import { phaserView } from "flipbook/phaser";
import { pixiView } from "flipbook/pixi";
import { Player } from "flipbook/player";
import * as Phaser from "phaser";
import { Application } from "pixi.js";

async function onCanvas(player: Player): Promise<void> {
  const canvas = document.body.appendChild(document.createElement("canvas"));
  [canvas.width, canvas.height] = [player.width, player.height];
  const [context, view] = [canvas.getContext("2d")!, await canvasView(player, "clips")];
  let before = performance.now();
  requestAnimationFrame(function frame(now) {
    player.advance(Math.max(0, now - before));
    before = now;
    view.draw(context);
    requestAnimationFrame(frame);
  });
}

async function inPixi(player: Player): Promise<void> {
  const app = new Application();
  await app.init({ width: player.width, height: player.height });
  document.body.append(app.canvas);
  app.stage.addChild(await pixiView(player, "clips"));
  app.ticker.add(({ deltaMS }) => player.advance(deltaMS));
}

function inPhaser(player: Player): void {
  class Intro extends Phaser.Scene {
    async create(): Promise<void> {
      (await phaserView(this, player, "clips")).setDepth(1);
      this.events.on("update", (_time: number, delta: number) => player.advance(delta));
    }
  }
  new Phaser.Game({ width: player.width, height: player.height, scene: Intro, audio: { noAudio: true } });
}

fetch("clips/demo.clip.json").then(async (response) => {
  const player = new Player(await response.json());
  player.speed = 20;
  player.on("label", ({ name }) => document.title += ` ${name}`);
  player.on("end", () => document.title += " END");
  const engine = location.search.slice(1);
  await (engine === "pixi" ? inPixi : engine === "phaser" ? inPhaser : onCanvas)(player);
});
