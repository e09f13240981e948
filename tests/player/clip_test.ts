import assert from "node:assert/strict";
import { pictureOf } from "../../lib/render/copy_texture.ts";
import { Player } from "../../lib/player/mod.ts";
import { pack } from "../../mod.ts";
import { CLEAR, cut, folder, pattern, picture, pixel, png, readPng } from "../support.ts";
import { ART, built, builtFrom, everything } from "./helpers.ts";

const { clip: CLIP } = await builtFrom(everything(false), ART);

/** A sprite of a clip, cut out of its page by the documented format, and untrimmed. */
function spriteOf({ clip, images }, name) {
  const { width, height } = clip.scene.sprites.find((sprite) => sprite.name === name);
  const page = clip.pages.find(({ frames }) => frames.some(([sprite]) => sprite === name));
  const [, x, y, across, down, left, top] = page.frames.find(([sprite]) => sprite === name);
  const bordered = cut(readPng(images.get(page.image)), x - 1, y - 1, across + 2, down + 2);
  return picture(width, height, (u, v) => {
    const inside = u >= left - 1 && u <= left + across && v >= top - 1 && v <= top + down;
    return inside ? pixel(bordered, u - left + 1, v - top + 1) : CLEAR;
  });
}

Deno.test("a clip's pages hold just the sprites that it names, upright and whole, and alike ones once", async () => {
  const sizes = { a: [30, 6], b: [6, 30], c: [29, 7], unused: [8, 8] };
  const sources = Object.entries(sizes).map(([name, size], i) => [`art/${name}.png`, png(...size, pattern(i, 1))]);
  using dir = folder({
    ...Object.fromEntries(sources),
    "art/twin.png": sources[0][1],
    "art/none.png": png(4, 4, CLEAR),
  });
  await pack(dir.path("art"), dir.path("packed"), { atlas: true, crop: true, rotate: true, algorithm: "maxrects" });
  assert.match(dir.text("packed/art.atlas.json"), /"rotated": true/);
  const actors = ["a", "b", "c", "twin", "none"].map((id) => ({ id, sprite: `art/${id}` }));
  dir.write("s.json", {
    stage: { width: 9, height: 9 },
    duration: 0,
    atlases: { art: "packed/art.atlas.json" },
    actors,
  });
  const made = await built(dir.path("s.json"));
  const frames = new Map(made.clip.pages[0].frames.map(([name, ...numbers]) => [name, numbers]));
  assert.deepEqual([...frames.keys()].sort(), ["art/a.png", "art/b.png", "art/c.png", "art/twin.png"]);
  assert.deepEqual(frames.get("art/twin.png"), frames.get("art/a.png"));
  for (const name of frames.keys()) assert.deepEqual(spriteOf(made, name), dir.picture(name), name);
});

Deno.test("a clip holds only the glyphs that it shows", async () => {
  const made = await builtFrom({ actors: [{ id: "t", text: "ab a", timeline: [{ set: { text: "c" } }] }] });
  const names = made.clip.pages[0].frames.map(([name]) => name);
  assert.deepEqual(names.map((name) => name.at(-1)).sort(), ["a", "b", "c"]);
  for (const name of names) assert.deepEqual(spriteOf(made, name), pictureOf(made.scenario.loaded.textures.get(name)));
});

Deno.test("a clip plays after its keys are sorted, its images renamed, or a note added", () => {
  const reversed = (_, value) =>
    value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value;
  const other = { ...JSON.parse(JSON.stringify(CLIP, null, 2), reversed), note: "level 1" };
  other.pages[0].image = "a1b2c3.webp";
  assert.deepEqual(new Player(other).seek(700).draws(), new Player(CLIP).seek(700).draws());
});

Deno.test("a clip that has lost or changed any one value is refused as damaged", () => {
  const clip = structuredClone(CLIP);
  let tried = 0;
  const spoil = (holder) => {
    for (const [key, value] of Object.entries(holder)) {
      if (key === "flipbookClip") continue;
      for (
        const other of [
          undefined,
          value === null ? 0 : null,
          ...typeof value === "number" ? [value + 1, `${value}`] : [],
        ]
      ) {
        holder[key] = other;
        assert.throws(() => new Player(clip), { name: "InputError", message: /it is damaged, or was edited/ }, key);
        tried++;
      }
      holder[key] = value;
      if (value && typeof value === "object") spoil(value);
    }
  };
  spoil(clip);
  assert(tried > 1000);
  assert.equal(new Player(clip).duration, 2000);
});

Deno.test("what is not a clip, or is one of a later version, is told apart", () => {
  for (
    const [given, message] of [
      [{ flipbookClip: 2 }, /its format is version 2, and this player knows up to 1; update Flipbook/],
      [{ ...CLIP, flipbookClip: "1" }, /damaged/],
      [everything(false), /this is a scenario; "flipbook build" makes a clip of it/],
      ["clips/intro.clip.json", /expected the parsed JSON of a clip, and got "clips\/intro.clip.json"/],
      [undefined, /and got undefined/],
      [Promise.resolve(CLIP), /it has no "flipbookClip" key/],
    ]
  ) assert.throws(() => new Player(given), { name: "InputError", message });
});
