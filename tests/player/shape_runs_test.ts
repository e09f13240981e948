import assert from "node:assert/strict";
import { shapeRuns } from "../../lib/player/shape_runs.ts";
import { Compositor } from "../../lib/render/compositor.ts";
import { seeded } from "../support.ts";

const STAGE = { width: 40, height: 30, background: 0 };
const WHITE = { actor: "a", alpha: 1, tint: 0xffffff, tile: false };

Deno.test("a shape's runs cover each pixel as much as the compositor does", () => {
  const [random, compositor] = [seeded(5), new Compositor(STAGE, new Map())];
  // Eighths put many edges exactly on samples.
  const eighths = (low, high) => Math.round(8 * (low + random() * (high - low))) / 8;
  let covered = 0;
  for (let i = 0; i < 2000; i++) {
    const [a, b, c, d] = [0, 1, 2, 3].map((k) =>
      [k % 3 ? 0 : eighths(-2, 2), k % 3 ? eighths(-2, 2) : 0, 4 * random() - 2][i % 3]
    );
    const matrix = { a, b, c, d, e: eighths(-10, 50), f: eighths(-10, 40) };
    const draw = {
      ...WHITE,
      shape: i & 1 ? "rect" : "circle",
      smooth: i % 4 < 2,
      width: eighths(1, 30),
      height: eighths(1, 30),
      matrix,
    };
    const alphas = new Uint8Array(STAGE.width * STAGE.height);
    for (const { x, y, width, height, cover } of shapeRuns(draw, STAGE)) {
      assert(x >= 0 && y >= 0 && x + width <= STAGE.width && y + height <= STAGE.height);
      for (let n = 0; n < width * height; n++) {
        alphas[(y + Math.floor(n / width)) * STAGE.width + x + n % width] += Math.round(255 * cover);
      }
      covered += width * height;
    }
    assert.deepEqual(alphas, compositor.draw([draw]).data.filter((_, at) => at % 4 === 3), JSON.stringify(draw));
  }
  assert(covered > 50_000);
});

Deno.test("an upright rectangle is one run, however large", () => {
  const matrix = { a: 1, b: 0, c: 0, d: 1, e: 3, f: -5 };
  assert.deepEqual(shapeRuns({ ...WHITE, shape: "rect", smooth: true, width: 1e9, height: 1e9, matrix }, STAGE), [
    { x: 3, y: 0, width: 37, height: 30, cover: 1 },
  ]);
});
