// Scenes of a game at 1280x720 and 60 frames a second, for four seconds, in SuperTux's art.
import { join } from "node:path";
import { seeded } from "../support.ts";
import { supertuxImages } from "./art.ts";

const [WIDTH, HEIGHT, duration] = [1280, 720, 4000];

/** The files that the scenes use, by their place in SuperTux's images. */
const ART = {
  "layers/sky.png": "background/block_snow/block-snow-background.png",
  "layers/hills.png": "background/antarctic/arctis2.png",
  "layers/ice.png": "background/block_snow/block-snow-midground.png",
  "creatures/ball.png": "creatures/bouncing_snowball/bounce1.png",
  "creatures/cannon.png": "creatures/dispenser/broken.png",
  "creatures/spark.png": "creatures/kugelblitz/flying-0.png",
  "tiles/wall.png": "tiles/blocks/block5.png",
  "tiles/bars.png": "tiles/pole/cross.png",
  "tiles/brick.png": "tiles/blocks/brick0.png",
  "tiles/water.png": "tiles/water/water-trans.png",
  ...Object.fromEntries([0, 1, 2, 3, 4, 5, 6].map((i) => [`creatures/owl-${i}.png`, `creatures/owl/left-${i}.png`])),
};

/** Copies that art into a folder. */
export async function copyGameArt(work) {
  const images = await supertuxImages();
  for (const [name, source] of Object.entries(ART)) work.write(name, Deno.readFileSync(join(images, source)));
}

const game = (smooth, folders, actors) => ({
  stage: { width: WIDTH, height: HEIGHT, background: "#000", smooth },
  fps: 60,
  duration,
  atlases: Object.fromEntries(folders.map((name) => [name, name])),
  actors,
});

/** Three layers, each larger than the stage. The nearest moves by `travel` pixels. */
function layers(travel) {
  return [["sky", 0, 0.3], ["hills", -160, 0.65], ["ice", -20, 1]].map(([id, y, share]) => ({
    id,
    sprite: `layers/${id}.png`,
    y,
    behaviors: travel ? [{ type: "path", path: `M0,${y} h${-travel * share}`, duration }] : [],
  }));
}

/** Three scrolling layers, and 100 sprites of 64 px that turn, and grow to twice that. */
export function parallax(smooth) {
  const random = seeded(4);
  const sprites = Array.from({ length: 100 }, (_, i) => ({
    id: `s${i}`,
    sprite: `creatures/${["ball", "cannon", "spark", "owl-0"][i % 4]}.png`,
    x: Math.round(random() * WIDTH),
    y: Math.round(random() * HEIGHT),
    anchor: [0.5, 0.5],
    behaviors: [{ type: "rotate", start: i, end: i + 6, duration }, { type: "scale", start: 1, end: 2, duration }],
  }));
  return game(smooth, ["layers", "creatures"], [...layers(517), ...sprites]);
}

/** About 2,000 tiles of 32 px in view, in four layers, as the camera pans across them and down. */
export function tiles() {
  const ledges = Array.from({ length: 24 }, (_, i) => ({
    id: `ledge${i}`,
    sprite: "tiles/brick.png",
    tile: true,
    x: 96 * i,
    y: 64 + i * 5 % 9 * 64,
    width: 160,
    height: 64,
  }));
  const actors = [
    { id: "wall", sprite: "tiles/wall.png", tile: true, parallax: 0.3 },
    { id: "bars", sprite: "tiles/bars.png", tile: true, parallax: 0.6, y: 200, width: 2400, height: 576 },
    ...ledges,
    { id: "water", sprite: "tiles/water.png", tile: true, y: 608, width: 2400, height: 256 },
  ];
  return { ...game(false, ["tiles"], actors), camera: { timeline: [{ by: { x: 960, y: 100 }, duration }] } };
}

/** The three layers at rest. An owl flaps where it is, and a ball rolls along the ground in the first two seconds. */
export function still() {
  return game(false, ["layers", "creatures"], [
    ...layers(0),
    { id: "owl", animation: "creatures/owl-*.png", x: 900, y: 200 },
    {
      id: "ball",
      sprite: "creatures/ball.png",
      anchor: [0.5, 0.5],
      behaviors: [
        { type: "path", path: "M100,500 h400", duration: 2000 },
        { type: "rotate", start: 0, end: 12, duration: 2000 },
      ],
    },
  ]);
}
