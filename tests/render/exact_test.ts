// The compositor against the plain loops that define the pixels, on seeded random draws. ROUNDS=100 tries that many times more.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { textureOf } from "../../lib/atlas/texture.ts";
import { IDENTITY } from "../../lib/geometry/matrix.ts";
import { Compositor } from "../../lib/render/compositor.ts";
import { pictureOf } from "../../lib/render/copy_texture.ts";
import { picture, pixel, seeded } from "../support.ts";
import { drawPlainly } from "./reference/draw_plainly.ts";

const ROUNDS = Number(Deno.env.get("ROUNDS") ?? 1);

/** Makes random stages, textures and draws. */
function dice(seed) {
  const random = seeded(Math.imul(seed, 0x9e3779b1));
  const below = (end) => Math.floor(random() * end);
  const pick = (...choices) => choices[below(choices.length)];
  const around = (reach) => (2 * random() - 1) * reach;

  /** Patches that are opaque, clear, evenly translucent or noisy, so that each short cut is taken and left. */
  function sheet(width, height) {
    const [across, down] = [pick(1, 5, 12, 99), pick(1, 3, 99)];
    const patches = Array.from({ length: 11 }, () => pick(255, 255, 0, 0, 1, 254, below(256), undefined));
    const patchy = (x, y) => patches[(Math.floor(x / across) + 3 * Math.floor(y / down)) % 11] ?? below(256);
    const diamond = (x, y) => Math.abs(x / width - 0.5) + Math.abs(y / height - 0.5) < 0.4 ? 255 : 0;
    const alpha = pick(patchy, patchy, patchy, diamond, () => 255, () => below(99) ? 0 : 255);
    return picture(width, height, (x, y) => [pick(0, 255, below(256)), below(256), pick(255, below(256)), alpha(x, y)]);
  }

  function texture() {
    const frame = { x: below(3), y: below(3), width: pick(0, 1, 2, 16, 1 + below(70)), height: pick(1, 16, below(50)) };
    const rotated = random() < 0.3;
    const [across, down] = rotated ? [frame.height, frame.width] : [frame.width, frame.height];
    // A few frames overhang their sprite, as those of a careless atlas do.
    const margin = () => pick(0, 0, 0, below(6), below(6), frame.width > 2 && frame.height > 2 ? -1 : 0);
    const offset = { x: margin(), y: margin() };
    const [width, height] = [offset.x + frame.width + margin() || 1, offset.y + frame.height + margin() || 1];
    return { width, height, frame, rotated, offset, sheet: sheet(frame.x + across + below(2), frame.y + down + 1) };
  }

  /** Whole, or on or beside a place where rounding decides. */
  const position = (reach) =>
    Math.round(around(reach)) + pick(0, 0, 0.5, random(), below(512) / 512, 0.5 + 2 ** -20, 2 ** -9 + 2 ** -20) +
    pick(0, 0, 0, around(1e-14), around(1e-9));
  const scale = () => pick(1, -1) * pick(1, 1, 2, 0.5, 3, 0.2 + 3 * random(), 0.2 + 3 * random(), extremeScale());
  const extremeScale = () => pick(0, 2 ** -below(80), 10 ** around(20), 10 ** around(4), 10 ** around(300));

  function matrix({ width, height }) {
    const [e, f] = [position(width * 0.7) + (width >> 2), position(height * 0.7) + (height >> 2)];
    const turn = pick(0, 0, below(8) * Math.PI / 4, around(4), around(4), around(1e-3), around(3e-6));
    const [x, y, cos, sin] = [scale(), scale(), Math.cos(turn), Math.sin(turn)];
    return pick(
      { a: 1, b: 0, c: 0, d: pick(1, 1, y), e, f },
      { a: x * cos, b: x * sin, c: -y * sin, d: y * cos, e, f },
      { a: x * cos, b: x * sin, c: -x * sin, d: x * cos, e, f },
      { a: x, b: pick(0, around(2)), c: pick(0, around(2)), d: y, e: e - x * below(9), f: f - y * below(9) },
    );
  }

  const stage = {
    width: pick(1, 64, 1 + below(90), 1 + below(90)),
    height: pick(32, 1 + below(70)),
    background: pick(0, 0x123456, below(2 ** 32), below(2 ** 24) + 0xff000000, -1) | 0,
  };
  const textures = new Map(["a", "b", "c"].map((name) => [name, texture()]));

  function draw() {
    const look = {
      matrix: matrix(stage),
      alpha: pick(1, 1, 1, random(), 0.001),
      tint: pick(0xffffff, 0xffffff, below(2 ** 24)),
      smooth: random() < 0.5,
      tile: false,
    };
    const side = () => pick(0, 1, below(80), 80 * random(), 80 * random(), 1e7);
    if (random() < 0.25) return { ...look, shape: pick("rect", "circle"), width: side(), height: side() };
    const sprite = pick(...textures.keys());
    const { width, height } = textures.get(sprite);
    const cut = (side) => pick(side, side, below(side), random() * side, side + 3);
    return {
      ...look,
      sprite,
      ...random() < 0.3 ? { tile: true, width: cut(width), height: cut(height) } : { width, height },
    };
  }

  return {
    stage,
    textures,
    draw,
    random,
    below,
    pick,
    position,
    draws: (count) => Array.from({ length: count }, draw),
  };
}

/** Draws a list both ways, and returns the picture. */
function assertExact(compositor, draws, seed) {
  const { stage, textures } = compositor;
  const [actual, expected] = [compositor.draw(draws), drawPlainly(stage, textures, draws)];
  assert.deepEqual([actual.width, actual.height, actual.data.length], [
    stage.width,
    stage.height,
    expected.data.length,
  ]);
  const wrong = actual.data.findIndex((byte, i) => byte !== expected.data[i]) >> 2;
  if (wrong < 0) return expected;
  const [x, y] = [wrong % stage.width, Math.floor(wrong / stage.width)];
  assert.fail(
    `Seed ${seed}: (${x}, ${y}) is ${pixel(actual, x, y)}, not ${pixel(expected, x, y)}, for ${
      JSON.stringify(draws.slice(0, 3))
    }`,
  );
}

Deno.test("any one draw gives the plain loops' pixels", () => {
  let shown = 0;
  for (let seed = 1; seed <= 150 * ROUNDS; seed++) {
    const { stage, textures, draw } = dice(seed);
    const compositor = new Compositor(stage, textures);
    for (let i = 0; i < 40; i++) {
      const { data } = assertExact(compositor, [draw()], seed);
      if (new Int32Array(data.buffer).some((color) => color !== stage.background)) shown++;
    }
  }
  assert(shown > 1000 * ROUNDS, `only ${shown} draws showed`);
});

Deno.test("so does a list, whatever was drawn before it, and the rows that are called unchanged are", () => {
  let reused = 0;
  for (let seed = 1; seed <= 60 * ROUNDS; seed++) {
    const { stage, textures, draw, draws, below, pick } = dice(-seed);
    const compositor = new Compositor(stage, textures);
    let [list, before] = [draws(below(30)), undefined];
    for (let i = 0; i < 12; i++) {
      const after = assertExact(compositor, list, -seed).data;
      const bytes = 4 * stage.width * compositor.unchangedRows;
      assert.deepEqual(after.subarray(0, bytes), before?.subarray(0, bytes) ?? new Uint8Array());
      if (bytes) reused++;
      const [at, key] = [below(list.length), pick("matrix", "alpha", "tint", "smooth")];
      before = after;
      list = pick(
        list.toSpliced(at, below(3), ...draws(below(3))),
        list.map((item, k) => k === at ? { ...item, [key]: draw()[key] } : item),
        list.map((item, k) => k === at ? { ...item, width: item.width / 2, tile: !item.shape } : item),
        list.toSpliced(at, 2, ...list.slice(at, at + 2).reverse()),
        list.toSpliced(at, 1).concat(draw()),
      );
    }
  }
  assert(reused > 100 * ROUNDS, `rows were reused only ${reused} times`);
});

Deno.test("so do the strips of a batch of lists, after a batch that was finished or given up", () => {
  let reused = 0;
  for (let seed = 1; seed <= 20 * ROUNDS; seed++) {
    const { stage: { background }, textures, draws, below } = dice(seed);
    const stage = { width: 520 + below(600), height: 65 + below(80), background };
    const compositor = new Compositor(stage, textures);
    let [list, before] = [draws(below(30)), undefined];
    for (let batch = 0; batch < 3; batch++) {
      const next = () => list = list.toSpliced(below(list.length), below(2), ...draws(below(2)));
      if (!below(3)) compositor.strips([next(), next()]).next();
      const lists = Array.from({ length: 1 + below(8) }, next);
      const frames = [before, ...lists.map((each) => Buffer.from(drawPlainly(stage, textures, each).data))];
      const rows = lists.map(() => 0);
      for (const { index, top, pixels: { data, height }, changed } of compositor.strips(lists)) {
        const holds = (frame) => frame.subarray(4 * stage.width * top).subarray(0, data.length).equals(data);
        assert(top === rows[index] && holds(frames[index + 1]) && (changed || holds(frames[index])), `Seed ${seed}`);
        rows[index] += height;
        if (!changed) reused++;
      }
      assert.deepEqual(rows, lists.map(() => stage.height));
      before = frames.at(-1);
    }
  }
  assert(reused > 100 * ROUNDS, `strips were reused only ${reused} times`);
});

Deno.test("so do layers of tinted tiles, cut short at the end, as a camera moves and zooms over them", () => {
  for (let seed = 1; seed <= 40 * ROUNDS; seed++) {
    const { textures, below, pick, position } = dice(seed);
    const stage = { width: 100 + below(100), height: 70, background: pick(0, -1) };
    const compositor = new Compositor(stage, textures);
    for (let frame = 0; frame < 3; frame++) {
      const layers = [...textures].flatMap(([sprite, { width, height }]) => {
        const [zoom, x, y] = [pick(1, 1, 1, 2, 1.5, 0.5, 1.37), position(9), position(9)];
        const look = { sprite, tile: true, smooth: pick(true, false), alpha: pick(1, 1, 0.6), height };
        return Array.from({ length: 48 }, (_, i) => ({
          ...look,
          width: i % 12 === 11 ? width / 2 : width,
          tint: pick(0xffffff, 0xffffff, below(2 ** 24)),
          matrix: {
            a: zoom,
            b: 0,
            c: 0,
            d: zoom,
            e: x + i % 12 * width * zoom,
            f: y + Math.floor(i / 12) * height * zoom,
          },
        })).filter(() => below(9));
      });
      assertExact(compositor, layers, seed);
    }
  }
});

Deno.test("so does a long row in which one pixel's place is all but a whole number", () => {
  for (let seed = 1; seed <= 500 * ROUNDS; seed++) {
    const { below, pick, random } = dice(seed);
    const stage = { width: 2000, height: 1, background: 0 };
    const textures = new Map([["it", textureOf(picture(64, 64, (x, y) => [x % 2 * 255, y % 2 * 255, x, 255]))]]);
    const [smooth, [x, scale]] = [pick(true, false), pick([below(2000), 40 + 9 * random()], [0, 1])];
    // The pixel at x samples this u: just where the column changes, or its weight does.
    const u = Math.round(x / scale) + (smooth ? 127.5 / 256 : 0) + pick(0, 1, -1) * 2 ** -(25 + below(28));
    const start = x + 0.5 + 2 ** -20 - u * scale;
    const matrix = pick({ a: scale, b: 0, c: 0, d: 1, e: start, f: 0 }, { a: 0, b: 1, c: scale, d: 0, e: start, f: 0 });
    assertExact(new Compositor(stage, textures), [{ sprite: "it", matrix, smooth, alpha: 1, tint: 0xffffff }], seed);
  }
});

Deno.test("so does a deep pile of translucent layers", () => {
  const { textures, draws } = dice(5);
  const stage = { width: 1000, height: 18, background: 0 };
  const veil = { shape: "rect", width: 1000, height: 17, matrix: { a: 1, b: 0, c: 0, d: 1, e: 0, f: 0 }, alpha: 0.02 };
  const list = Array.from({ length: 60 }, (_, i) => [{ ...veil, tint: i * 0x030507 }, ...draws(2)]).flat();
  assertExact(new Compositor(stage, textures), list, 5);
});

Deno.test("a texture's own picture is what drawing it on nothing gives", () => {
  for (let seed = 1; seed <= 50; seed++) {
    const { textures } = dice(seed);
    for (const [sprite, texture] of textures) {
      if (texture.offset.x < 0 || texture.offset.y < 0) continue;
      const draw = { sprite, matrix: IDENTITY, alpha: 1, tint: 0xffffff };
      assert.deepEqual(pictureOf(texture), drawPlainly({ ...texture, background: 0 }, textures, [draw]));
    }
  }
});
