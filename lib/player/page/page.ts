/// <reference lib="dom" />
// The script of the page that `flipbook build --html` writes.
import { snapped } from "../../base/numbers.ts";
import { canvasView } from "../canvas_view.ts";
import { Player } from "../player.ts";

/** A hidden tab gets no frames. It goes on from where it was, and does not jump by more than this, in ms. */
const LONGEST_STEP = 250;

const find = <Tag extends keyof HTMLElementTagNameMap>(tag: Tag) => document.querySelector(tag)!;
const [main, canvas, button, slider, clock] = [
  find("main"),
  find("canvas"),
  find("button"),
  find("input"),
  find("output"),
];

const { clip, urls } = JSON.parse(document.getElementById("data")!.textContent!);
const images = new Map<string, string>(urls);
const player = Object.assign(new Player(clip), { loop: true });
const view = await canvasView(player, (image) => images.get(image)!);
const context = Object.assign(canvas, { width: player.width, height: player.height }).getContext("2d")!;

const frameAt = (time: number) => Math.floor(snapped(time * player.fps / 1000));
const seconds = (time: number) => (time / 1000).toFixed(2);

function draw(): void {
  context.clearRect(0, 0, canvas.width, canvas.height);
  view.draw(context);
  slider.valueAsNumber = frameAt(player.time);
  clock.value = `${seconds(player.time)} / ${seconds(player.duration)} s`;
}

function play(on: boolean): void {
  player.speed = Number(on);
  button.textContent = on ? "Pause" : "Play";
}

/** Pixel art is enlarged by a whole number of the screen's pixels. */
function fit(): void {
  const most = devicePixelRatio * Math.min(main.clientWidth / player.width, main.clientHeight / player.height);
  const isHard = !clip.scene.smooth && most >= 1;
  canvas.style.width = `${player.width * (isHard ? Math.floor(most) : most) / devicePixelRatio}px`;
  canvas.style.imageRendering = isHard ? "pixelated" : "auto";
}

let before: number | undefined;
function tick(now: number): void {
  if (player.speed) {
    player.advance(Math.min(now - (before ?? now), LONGEST_STEP));
    draw();
  }
  before = now;
  requestAnimationFrame(tick);
}

slider.max = String(frameAt(player.duration));
slider.oninput = () => {
  play(false);
  player.seek(slider.valueAsNumber * 1000 / player.fps);
  draw();
};
button.onclick = canvas.onclick = () => play(!player.speed);
new ResizeObserver(fit).observe(main);
play(!matchMedia("(prefers-reduced-motion: reduce)").matches);
draw();
requestAnimationFrame(tick);
