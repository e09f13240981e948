// Draws frames with Skia. It prints their hashes or, given a folder, writes them there, encoding on every core.
// Usage: skia.ts PLAN DRAWS [FOLDER]
import { createHash } from "node:crypto";
import { join } from "node:path";
import { createCanvas, loadImage } from "@napi-rs/canvas";

const [plan, draws, folder] = Deno.args;
const { stage, files, counts } = JSON.parse(Deno.readTextFileSync(plan));
const numbers = new Float32Array(Deno.readFileSync(draws).buffer);
const images = await Promise.all(files.map((file) => loadImage(Deno.readFileSync(file))));

let [next, at] = [0, 0];

/** Draws the next frame, and returns its number. */
function drawNext(context) {
  context.reset();
  context.imageSmoothingEnabled = Boolean(stage.smooth);
  context.imageSmoothingQuality = "low"; // Bilinear.
  context.fillStyle = stage.background;
  context.fillRect(0, 0, stage.width, stage.height);
  for (let i = 0; i < counts[next]; i++) {
    const [image, alpha, a, b, c, d, e, f] = numbers.subarray(at, at += 8);
    context.setTransform(a, b, c, d, e, f);
    context.globalAlpha = alpha;
    context.drawImage(images[image], 0, 0);
  }
  return next++;
}

async function work() {
  const canvas = createCanvas(stage.width, stage.height);
  const context = canvas.getContext("2d");
  while (next < counts.length) {
    const name = `frame-${String(drawNext(context)).padStart(5, "0")}.png`;
    if (folder) await Deno.writeFile(join(folder, name), await canvas.encode("png"));
    else console.log(createHash("sha256").update(canvas.data()).digest("hex"));
  }
}

if (folder) Deno.mkdirSync(folder, { recursive: true });
await Promise.all(Array.from({ length: folder ? navigator.hardwareConcurrency + 1 : 1 }, work));
