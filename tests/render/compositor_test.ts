import assert from "node:assert/strict";
import { IDENTITY, scaleAndMove } from "../../lib/geometry/matrix.ts";
import { createBitmap } from "../../lib/image/bitmap.ts";
import { blend, over255 } from "../../lib/render/blend.ts";
import { Compositor } from "../../lib/render/compositor.ts";
import { textureOf } from "../../lib/atlas/texture.ts";
import { BLUE, CLEAR, near, pattern, picture, pixel, RED, seeded } from "../support.ts";

const sprite = picture(7, 5, pattern(3, 1));
const spriteAt = (u, v) => u >= 0 && u < 7 && v >= 0 && v < 5 ? pixel(sprite, u, v) : CLEAR;

const PLAIN = { matrix: IDENTITY, alpha: 1, tint: 0xffffff, smooth: false, tile: false };
const compositor = (side, textures = {}) =>
  new Compositor({ width: side, height: side, background: 0 }, new Map(Object.entries(textures)));

function drawn(matrix, smooth = false, source = sprite) {
  return compositor(16, { it: textureOf(source) }).draw([{ ...PLAIN, sprite: "it", matrix, smooth }]);
}

Deno.test("blending is Porter and Duff's 'over', rounded to the nearest", () => {
  for (let n = 0; n <= 255 * 255; n++) assert.equal(over255(n), Math.round(n / 255));
  const random = seeded(2);
  const byte = () => Math.floor(random() * 256);
  const packed = (channels) => new Int32Array(Uint8Array.from(channels).buffer)[0];
  for (let i = 0; i < 30_000; i++) {
    const [under, over] = [[byte(), byte(), byte(), [0, 255, byte()][i % 3]], [byte(), byte(), byte(), byte() || 255]];
    const [top, bottom] = [over[3] / 255, under[3] / 255 * (1 - over[3] / 255)];
    const expected = [0, 1, 2].map((k) => (over[k] * top + under[k] * bottom) / (top + bottom)).concat(
      255 * (top + bottom),
    );
    near(new Uint8Array(Int32Array.of(blend(packed(under), packed(over), over[3])).buffer), expected, 0.5 + 1e-9);
  }
});

Deno.test("an untransformed sprite is copied exactly, smooth or not, and clipped at every edge", () => {
  for (const [left, top] of [[0, 0], [4, 9], [-3, -3], [12, 13], [40, 0], [-1e9, 0]]) {
    for (const smooth of [false, true]) {
      assert.deepEqual(
        drawn(scaleAndMove(1, 1, left, top), smooth),
        picture(16, 16, (x, y) => spriteAt(x - left, y - top)),
      );
    }
  }
});

Deno.test("under any affine transform, each pixel is the one under its centre", () => {
  const random = seeded(9);
  for (let i = 0; i < 300; i++) {
    const [a, b, c, d] = Array.from({ length: 4 }, () => 4 * random() - 2);
    const [e, f] = [16 * random(), 16 * random()];
    const expected = picture(16, 16, (x, y) => {
      const [dx, dy] = [x + 0.5 - e, y + 0.5 - f];
      return spriteAt(Math.floor((d * dx - c * dy) / (a * d - b * c)), Math.floor((a * dy - b * dx) / (a * d - b * c)));
    });
    assert.deepEqual(drawn({ a, b, c, d, e, f }), expected);
  }
  assert.deepEqual(drawn(scaleAndMove(0, 1, 3, 3)), createBitmap(16, 16));
});

Deno.test("at a half position a flipped sprite covers the same pixels as a plain one", () => {
  const solid = picture(4, 4, RED);
  assert.deepEqual(
    drawn(scaleAndMove(-1, -1, 6.5, 6.5), false, solid),
    drawn(scaleAndMove(1, 1, 2.5, 2.5), false, solid),
  );
});

Deno.test("bilinear sampling mixes by alpha, and fades at the edges with no dark fringe", () => {
  const stage = drawn(scaleAndMove(1, 1, 0.5, 0), true, picture(2, 1, (x) => x ? [0, 0, 255, 85] : RED));
  assert.deepEqual([0, 1, 2, 3].map((x) => pixel(stage, x, 0)), [
    [255, 0, 0, 128],
    [191, 0, 64, 170],
    [0, 0, 255, 43],
    CLEAR,
  ]);
});

Deno.test("shapes cover the pixels whose centres they hold, and smooth ones their true area", () => {
  const shape = (figure, matrix, smooth) => compositor(40).draw([{ ...PLAIN, ...figure, tint: 0xff, matrix, smooth }]);
  assert.deepEqual(
    shape({ shape: "rect", width: 3, height: 2 }, scaleAndMove(1, 1, 5, 6), false),
    picture(40, 40, (x, y) => x >= 5 && x < 8 && y >= 6 && y < 8 ? BLUE : CLEAR),
  );
  const disc = { shape: "circle", width: 30, height: 30 };
  assert.deepEqual(
    shape(disc, IDENTITY, false),
    picture(40, 40, (x, y) => Math.hypot(x - 14.5, y - 14.5) <= 15 ? BLUE : CLEAR),
  );
  near(
    shape(disc, scaleAndMove(1, 1, 3.3, 4.1), true).data.reduce(
      (sum, value, i) => i % 4 === 3 ? sum + value / 255 : sum,
      0,
    ),
    Math.PI * 225,
    1,
  );
});

Deno.test("only the rows from the first change down are said to have changed", () => {
  const stage = compositor(100);
  const box = (x, y) => ({ ...PLAIN, shape: "rect", width: 5, height: 5, matrix: scaleAndMove(1, 1, x, y) });
  const rows = [[box(1, 1), box(9, 70)], [box(1, 1), box(9, 70)], [box(1, 1), box(8, 70)], [box(8, 70)]]
    .map((draws) => (stage.draw(draws), stage.unchangedRows));
  assert.deepEqual([rows[0], rows[1], rows[3]], [0, 100, 0]);
  assert(rows[2] > 50 && rows[2] <= 70);
});

Deno.test("sprites that are no longer drawn do not pile up, and one that cannot fit is refused", () => {
  const large = textureOf({ width: 2048, height: 2048, data: new Uint8Array(4 * 2048 * 2048).fill(255) });
  const names = Array.from({ length: 32 }, (_, i) => `page${i}`);
  const vast = { ...large, frame: { x: 0, y: 0, width: 40_000, height: 40_000 } };
  const stage = compositor(4, { vast, ...Object.fromEntries(names.map((name) => [name, large])) });
  assert.throws(() => stage.draw([{ ...PLAIN, sprite: "vast" }]), /need more memory/);
  for (const [i, sprite] of names.entries()) {
    const frame = stage.draw([{ ...PLAIN, sprite, tint: i }]);
    assert.deepEqual(frame, picture(4, 4, [0, 0, i, 255]));
    assert(frame.data.buffer.byteLength < 400e6);
  }
});
