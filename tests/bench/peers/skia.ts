// Draws the spinners with Skia, encoding on every core. Usage: skia.ts SCENARIO FOLDER
import { dirname, join } from "node:path";
import { createCanvas, loadImage } from "@napi-rs/canvas";

const [scenario, folder] = Deno.args;
const { stage, fps, duration, actors } = JSON.parse(Deno.readTextFileSync(scenario));
const images = new Map();
for (const { sprite } of actors) {
  if (!images.has(sprite)) images.set(sprite, await loadImage(Deno.readFileSync(join(dirname(scenario), sprite))));
}
Deno.mkdirSync(folder, { recursive: true });

const last = Math.round(duration * fps / 1000);
let next = 0;
async function work() {
  const canvas = createCanvas(stage.width, stage.height);
  const context = canvas.getContext("2d");
  for (let frame; (frame = next++) <= last;) {
    const now = ({ start, end }) => start + (end - start) * frame / last;
    context.reset();
    context.imageSmoothingEnabled = false;
    context.fillStyle = stage.background;
    context.fillRect(0, 0, stage.width, stage.height);
    for (const { sprite, x, y, behaviors: [turn, growth, fade] } of actors) {
      const [cosine, sine] = [Math.cos(now(turn)) * now(growth), Math.sin(now(turn)) * now(growth)];
      context.setTransform(cosine, sine, -sine, cosine, x, y);
      context.globalAlpha = now(fade);
      context.drawImage(images.get(sprite), -16, -16);
    }
    await Deno.writeFile(join(folder, `frame-${String(frame).padStart(5, "0")}.png`), await canvas.encode("png"));
  }
}
await Promise.all(Array.from({ length: navigator.hardwareConcurrency + 1 }, work));
