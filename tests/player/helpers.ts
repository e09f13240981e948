import { join } from "node:path";
import { buildClip } from "../../lib/output/build_clip.ts";
import { loadScenario } from "../../mod.ts";
import { CLEAR, folder, png, ROOT } from "../support.ts";

/** The path of every example scenario. */
export const EXAMPLES = [...Deno.readDirSync(join(ROOT, "scenarios"))].filter(({ name }) => name.endsWith(".json"))
  .map(({ name }) => join(ROOT, "scenarios", name)).sort();

/** A scenario, and its clip as a reader of the file would have it. */
export async function built(file, name = "s") {
  const scenario = await loadScenario(file);
  const { clip, images } = buildClip(scenario.loaded, name);
  return { scenario, clip: JSON.parse(JSON.stringify(clip)), images };
}

/** The same for a scenario that is given as an object, beside some files. */
export async function builtFrom(json, files = {}) {
  using dir = folder({ ...files, "s.json": { stage: { width: 64, height: 48 }, duration: 1000, ...json } });
  return await built(dir.path("s.json"));
}

const ramp = (x, y) => [20 * x & 255, 25 * y & 255, (x + y) % 2 ? 230 : 40, 255];

/** Sprites in which neighbours differ sharply, so that a sample in the wrong place shows. */
export const ART = {
  "art/block.png": png(10, 8, ramp),
  "art/inset.png": png(12, 12, (x, y) => x < 2 || y < 3 || x > 10 ? CLEAR : ramp(y, x)),
  "art/glass.png": png(9, 9, (x, y) => [250, 25 * x, 200, 30 + 25 * y]),
  "art/blink-1.png": png(6, 6, ramp),
  "art/blink-2.png": png(6, 6, CLEAR),
};

const drift = (x, y) => [{ by: { x, y }, duration: 2000 }];

/** Every kind of draw and every kind of motion. At 10 fps, many things pass through exact half pixels. */
export const everything = (smooth) => ({
  stage: { width: 160, height: 120, background: "#203040", smooth },
  fps: 10,
  duration: 2000,
  atlases: { art: "art" },
  labels: { early: 100 },
  paths: {
    ring: {
      svg: "M110,95 a15,10 0 1 1 0,1 Q120,80 110,95",
      behaviors: [{ type: "rotate", start: 0, end: 1, duration: 2000 }],
    },
  },
  camera: { timeline: [{ wait: 1000 }, { by: { x: 7, y: -3 }, duration: 500 }, { label: "panned" }] },
  actors: [
    { id: "floor", sprite: "art/block", tile: "x", y: 112, parallax: 0.5 },
    { id: "patch", sprite: "art/inset", tile: true, x: 4, y: 60, width: 29.5, height: 20, timeline: drift(5, 2.5) },
    {
      id: "wall",
      sprite: "art/glass",
      tile: true,
      x: 40,
      y: 60,
      width: 22,
      height: 13,
      tint: "#80ff40",
      timeline: drift(3, 5),
    },
    { id: "half", sprite: "art/block", x: 2, y: 2, timeline: drift(10, 5) },
    { id: "mirrored", sprite: "art/inset", x: 30, y: 2, flip: true, timeline: drift(10, -10) },
    { id: "leaving", sprite: "art/block", x: 145, y: 2, timeline: drift(30, 1) },
    { id: "doubled", sprite: "art/inset", x: 60, y: 8, scale: 2, timeline: drift(5, 5) },
    {
      id: "fading",
      sprite: "art/glass",
      x: 90,
      y: 4,
      timeline: [{ to: { alpha: 0.1, tint: "#ff4080" }, duration: 2000 }],
    },
    {
      id: "blink",
      animation: "art/blink-*",
      x: 104,
      y: 4,
      copies: 3,
      stagger: 150,
      z: "y",
      timeline: [
        {
          loop: [{ jump: [124, 10], height: 6, duration: 300 }, { label: "landed" }, {
            to: { x: 104 },
            duration: 400,
            ease: "easeOutBounce",
          }],
        },
      ],
    },
    {
      id: "words",
      text: "Déjà vu",
      fill: "#ffd080",
      x: 4,
      y: 30,
      reveal: 0,
      values: { mood: 0 },
      timeline: [
        { to: { reveal: 1, mood: 3 }, duration: 800 },
        { label: "said" },
        { set: { text: "Again" } },
        { by: { x: 6 }, duration: 1200 },
      ],
    },
    { id: "box", shape: "rect", fill: "#40c0ff80", x: 60, y: 30, width: 15.3, height: 9, timeline: drift(5, 5) },
    {
      id: "ball",
      shape: "circle",
      fill: "#ff6040",
      x: 85,
      y: 28,
      width: 17,
      height: 12,
      timeline: [{ by: { x: 7, rotation: 2 }, duration: 2000 }],
    },
    {
      id: "plank",
      shape: "rect",
      fill: "white",
      x: 115,
      y: 32,
      width: 20,
      height: 5,
      behaviors: [{ type: "rotate", start: 0, end: 3, duration: 2000 }],
    },
    { id: "sideways", sprite: "art/inset", x: 140, y: 30, rotation: Math.PI / 2, timeline: drift(5, 5) },
    { id: "walker", sprite: "art/block", x: 4, y: 90, timeline: [{ grid: "R2D1", cell: 8, duration: 1500 }] },
    {
      id: "squashed",
      x: 90,
      y: 62,
      scaleX: 2,
      children: [
        { id: "skewed", sprite: "art/block", behaviors: [{ type: "rotate", start: 0, end: 6, duration: 2000 }] },
      ],
    },
    {
      id: "growing",
      sprite: "art/block",
      x: 130,
      y: 60,
      behaviors: [{ type: "scale", start: 0.5, end: 2.5, duration: 2000 }],
    },
    { id: "rider", sprite: "art/inset", behaviors: [{ type: "path", path: "ring", duration: 2000, autoRotate: true }] },
  ],
});
