import assert from "node:assert/strict";
import * as fc from "fast-check";
import { LAYOUTS } from "../../lib/pack/layout/layouts.ts";
import { seeded } from "../support.ts";

const FREE = { limit: { width: Infinity, height: Infinity }, pot: false, rotate: false };
const size = (width, height) => ({ width, height });
const positions = (name, sizes) => LAYOUTS[name](sizes, FREE)[0].spots.map(({ x, y }) => `${x},${y}`).join(" ");
const area = (sizes) => sizes.reduce((sum, { width, height }) => sum + width * height, 0);

function assertSound(pages, sizes, { limit, rotate }) {
  assert.deepEqual(pages.flatMap(({ spots }) => spots.map(({ index }) => index)).sort((a, b) => a - b), [
    ...sizes.keys(),
  ]);
  for (const page of pages) {
    assert(page.width <= limit.width && page.height <= limit.height);
    const boxes = page.spots.map(({ index, x, y, turned }) => {
      assert(rotate || !turned);
      const { width, height } = sizes[index];
      return { x, y, right: x + (turned ? height : width), bottom: y + (turned ? width : height) };
    });
    boxes.forEach((a, i) => {
      assert(a.x >= 0 && a.y >= 0 && a.right <= page.width && a.bottom <= page.height);
      assert(boxes.slice(0, i).every((b) => a.right <= b.x || b.right <= a.x || a.bottom <= b.y || b.bottom <= a.y));
    });
  }
}

const side = fc.oneof(fc.integer({ min: 1, max: 64 }), fc.constantFrom(16, 32));
const room = fc.constantFrom(64, 128, 256, Infinity);

for (const [name, layout] of Object.entries(LAYOUTS)) {
  Deno.test(`${name} places every size in bounds with no overlap, and turns never cost area or pages`, () => {
    const sizes = fc.array(fc.record({ width: side, height: side }), { minLength: 1, maxLength: 40, size: "max" });
    fc.assert(
      fc.property(sizes, fc.record({ width: room, height: room }), fc.boolean(), (sizes, limit, pot) => {
        const [upright, turning] = [false, true].map((rotate) => {
          const pages = layout(sizes, { limit, pot, rotate });
          assertSound(pages, sizes, { limit, rotate });
          const rounded = (length) => pot ? 2 ** Math.ceil(Math.log2(length)) : length;
          return pages.map(({ width, height }) => size(rounded(width), rounded(height)));
        });
        assert(turning.length <= upright.length && area(turning) <= area(upright));
      }),
      { seed: 3, numRuns: 120 },
    );
  });
}

Deno.test("the strips line up as their names say", () => {
  const sizes = [size(30, 10), size(20, 5)];
  const expected = {
    "vertical": "0,0 0,10",
    "vertical-right": "0,0 10,10",
    "horizontal": "0,0 30,0",
    "horizontal-bottom": "0,0 30,5",
    "diagonal": "0,0 30,10",
  };
  for (const [name, spots] of Object.entries(expected)) assert.equal(positions(name, sizes), spots);
});

Deno.test("square grows right, then down, and places sizes that come in ascending order", () => {
  assert.equal(positions("square", Array(5).fill(size(8, 8))), "0,0 8,0 0,8 8,8 16,0");
  assert.equal(positions("square", [size(2, 2), size(9, 9), size(2, 7)]), "0,0 2,0 0,2");
});

Deno.test("maxrects fills 98% with a thousand sprites, on a page no longer than 2:1", () => {
  const random = seeded(4);
  const upTo = (most) => 8 + Math.floor(random() * most);
  const sets = [
    Array(1000).fill(size(16, 16)),
    Array(1013).fill(size(24, 32)),
    Array.from({ length: 1000 }, () => size(upTo(90), upTo(90))),
  ];
  for (const sizes of sets) {
    const [page] = LAYOUTS.maxrects(sizes, FREE);
    assert(
      area(sizes) / area([page]) >= 0.98 && Math.max(page.width / page.height, page.height / page.width) <= 2,
      `${page.width}x${page.height}`,
    );
  }
});
