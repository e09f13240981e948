import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { join } from "node:path";
import { Player } from "../../lib/player/mod.ts";
import { Compositor } from "../../lib/render/compositor.ts";
import { readPng, ROOT } from "../support.ts";

const FOLDER = join(ROOT, "tests/fixtures/clips-1");
const json = (name) => JSON.parse(Deno.readTextFileSync(join(FOLDER, name)));
const hash = (data) => createHash("sha256").update(data).digest("hex").slice(0, 16);

/** Each sprite, found by the format as docs/clips.md gives it. */
function texturesOf({ scene, pages }) {
  const sprites = new Map(scene.sprites.map((sprite) => [sprite.name, sprite]));
  return new Map(pages.flatMap(({ image, frames }) => {
    const sheet = readPng(Deno.readFileSync(join(FOLDER, image)));
    return frames.map(([name, x, y, width, height, left, top]) => [
      name,
      { ...sprites.get(name), sheet, frame: { x, y, width, height }, rotated: false, offset: { x: left, y: top } },
    ]);
  }));
}

for (const [name, expected] of Object.entries(json("expected.json"))) {
  Deno.test(`the stored clip "${name}" still gives its scenario's numbers, labels and pixels`, () => {
    const clip = json(`${name}.clip.json`);
    const [player, textures, labels] = [new Player(clip), texturesOf(clip), []];
    const compositor = new Compositor(clip.scene, textures);
    player.on("label", (label) => labels.push(label.name));
    let [numbers, pixels] = ["", ""];
    for (let frame = 0; frame < expected.frames; frame++) {
      player.advance(frame * 1000 / player.fps - player.time);
      numbers += JSON.stringify([player.actors(), player.camera(), labels.splice(0)]);
      pixels += hash(compositor.draw(player.draws().filter(({ shape, sprite }) => shape || textures.has(sprite))).data);
    }
    assert.deepEqual([hash(numbers), hash(pixels)], [expected.numbers, expected.pixels]);
  });
}
