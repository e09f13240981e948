import assert from "node:assert/strict";
import { invert, multiply, transformPoint } from "../../lib/geometry/matrix.ts";
import { separation } from "../../lib/geometry/polygon.ts";
import { pow } from "../../lib/geometry/pow.ts";
import { cornersOf } from "../../lib/geometry/rectangle.ts";
import { asin, atan2, cos, sin } from "../../lib/geometry/trig.ts";
import { near, seeded } from "../support.ts";

const random = seeded(1);
const within = (range) => (2 * random() - 1) * range;

Deno.test("sin and cos agree with Math's up to a million radians", () => {
  for (let i = 0; i < 100_000; i++) {
    const angle = within([1, 10, 1000, 1e6][i % 4]);
    near([sin(angle), cos(angle)], [Math.sin(angle), Math.cos(angle)], 1e-15);
  }
  assert.deepEqual([sin(0), cos(0), sin(Math.PI / 2), cos(Math.PI), sin(NaN)], [0, 1, 1, -1, NaN]);
  assert(Math.abs(sin(1e300)) <= 1);
});

Deno.test("atan2 and asin agree with Math's in every quadrant", () => {
  for (let i = 0; i < 100_000; i++) {
    const [x, y] = [within(10 ** (i % 7 - 3)), within(10)];
    near([atan2(y, x), asin(y / 10)], [Math.atan2(y, x), Math.asin(y / 10)], 1e-14);
  }
  assert.deepEqual([atan2(0, 0), atan2(-0, -1), atan2(1, 1), atan2(-1, 0)], [0, Math.PI, Math.PI / 4, -Math.PI / 2]);
});

Deno.test("pow agrees with Math's", () => {
  for (let i = 0; i < 100_000; i++) {
    const [base, exponent] = [random() * 10 ** (i % 4), within(12)];
    near(pow(base, exponent) / base ** exponent, 1, 1e-13);
  }
  assert.deepEqual([pow(2, 10), pow(-2, 3), pow(0, 2.5), pow(1, 0.3), pow(-1, 0.5), pow(2, -2)], [
    1024,
    -8,
    0,
    1,
    NaN,
    0.25,
  ]);
});

Deno.test("a matrix's inverse undoes it, and a flat one has none", () => {
  const matrix = { a: 2, b: 1, c: -1, d: 3, e: 5, f: -7 };
  assert.deepEqual(transformPoint(matrix, { x: 1, y: 2 }), { x: 5, y: 0 });
  near(multiply(invert(matrix), matrix), { a: 1, b: 0, c: 0, d: 1, e: 0, f: 0 });
  assert.equal(invert({ ...matrix, c: 4, d: 2 }), undefined);
});

Deno.test("the separation of polygons is their gap, or minus their overlap", () => {
  const square = (x, y) => cornersOf({ x, y, width: 10, height: 10 });
  near([[13, 14], [10, 0], [8, 3]].map((at) => separation(square(0, 0), square(...at))), [5, 0, -2]);
  const diamond = [[14, 8], [20, 14], [14, 20], [8, 14]].map(([x, y]) => ({ x, y }));
  near(separation(square(0, 0), diamond), Math.SQRT2);
});
