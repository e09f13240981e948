import assert from "node:assert/strict";
import { Interpolator, Path } from "../../core.ts";
import { near } from "../support.ts";

const wave = (v) => 1.1 * Math.sin(2 * Math.PI * v / 0.4 - Math.asin(1 / 1.1));
const bounce = (u) => {
  const [c, k] = u < 4 / 11
    ? [0, 0]
    : u < 8 / 11
    ? [6 / 11, 3 / 4]
    : u < 10 / 11
    ? [9 / 11, 15 / 16]
    : [21 / 22, 63 / 64];
  return 121 / 16 * (u - c) ** 2 + k;
};
const heights = (...ys) => ys.map((y) => ({ x: 99, y }));

/** CAAT's thirteen, with some arguments and the formula of each. */
const FORMULAS = {
  Linear: [[], (u) => u],
  BackOut: [[], (u) => 1 + 2.70158 * (u - 1) ** 3 + 1.70158 * (u - 1) ** 2],
  ExponentialIn: [[2.5], (u) => u ** 2.5],
  ExponentialOut: [[2.5], (u) => 1 - (1 - u) ** 2.5],
  ExponentialInOut: [[2.5], (u) => u < 0.5 ? (2 * u) ** 2.5 / 2 : 1 - (2 - 2 * u) ** 2.5 / 2],
  QuadricBezier: [heights(0, 0.9, 1), (u) => 1.8 * u * (1 - u) + u * u],
  CubicBezier: [heights(0, 2, -1, 1), (u) => 6 * u * (1 - u) ** 2 - 3 * u * u * (1 - u) + u ** 3],
  ElasticOut: [[1.1, 0.4], (u) => 1 + 2 ** (-10 * u) * wave(u)],
  ElasticIn: [[1.1, 0.4], (u) => -(2 ** (10 * (u - 1))) * wave(u - 1)],
  ElasticInOut: [
    [1.1, 0.4],
    (u, v = 2 * u - 1) => v <= 0 ? -(2 ** (10 * v)) * wave(v) / 2 : 1 + 2 ** (-10 * v) * wave(v) / 2,
  ],
  BounceOut: [[], bounce],
  BounceIn: [[], (u) => 1 - bounce(1 - u)],
  BounceInOut: [[], (u) => u < 0.5 ? (1 - bounce(1 - 2 * u)) / 2 : (1 + bounce(2 * u - 1)) / 2],
};

for (const [type, [params, formula]] of Object.entries(FORMULAS)) {
  Deno.test(`${type} follows its formula, has exact ends, and goes there and back with ping-pong`, () => {
    const [plain, pingpong] = [
      new Interpolator()[`create${type}Interpolator`](...params),
      Interpolator.parse({ type, params: [...params, true] }),
    ];
    for (let i = 1; i < 100; i++) {
      near([plain.getPosition(i / 100), pingpong.ease(i / 200), pingpong.ease(1 - i / 200)], [
        { x: i / 100, y: formula(i / 100) },
        formula(i / 100),
        formula(i / 100),
      ], 1e-12);
    }
    assert.deepEqual([plain.ease(0), plain.ease(1), pingpong.ease(0.5), pingpong.ease(1)], [0, 1, 1, 0]);
  });
}

Deno.test("an elastic amplitude below 1 counts as 1, and a linear ramp can be inverted", () => {
  assert.deepEqual(
    new Interpolator().createElasticOutInterpolator(0.2, 0.3).getContour(9),
    Interpolator.parse("ElasticOut(1, 0.3)").getContour(9),
  );
  assert.equal(new Interpolator().createLinearInterpolator(false, true).ease(0.25), 0.75);
});

Deno.test("cubic-bezier gives the curve's y at its x", () => {
  const at = (p, q, u) => 3 * p * u * (1 - u) ** 2 + 3 * q * u * u * (1 - u) + u ** 3;
  for (
    const [name, x1, y1, x2, y2] of [["ease", 0.25, 0.1, 0.25, 1], ["ease-in-out", 0.42, 0, 0.58, 1], [
      "cubic-bezier(0, -2, 1, 3)",
      0,
      -2,
      1,
      3,
    ]]
  ) {
    for (const u of [0.1, 0.4, 0.5, 0.93]) near(Interpolator.parse(name).ease(at(x1, x2, u)), at(y1, y2, u));
  }
});

Deno.test("steps jump where CSS says", () => {
  const cases = {
    "steps(2)": [0, 0, 0.5, 1],
    "steps(2, start)": [0.5, 0.5, 1, 1],
    "steps(2, jump-none)": [0, 0, 1, 1],
    "steps(2, jump-both)": [1 / 3, 1 / 3, 2 / 3, 1],
  };
  for (const [name, values] of Object.entries(cases)) {
    assert.deepEqual([0, 0.49, 0.5, 1].map((time) => Interpolator.parse(name).ease(time)), values, name);
  }
});

Deno.test("a function or a path serves as an interpolator", () => {
  assert.deepEqual([
    Interpolator.from(Math.sqrt).ease(0.25),
    Interpolator.from(new Path().setLinear(0, 0, 0, 4)).ease(0.25),
  ], [0.5, 1]);
});

Deno.test("there are 42 presets, each followed by a label of its own", () => {
  const list = Interpolator.enumerateInterpolators();
  assert.deepEqual([list.length, new Set(list.filter((_, i) => i % 2)).size], [84, 42]);
  assert(list.every((item, i) => i % 2 ? typeof item === "string" : Number.isFinite(item.ease(0.3))));
  assert.deepEqual([1, 5, 9, 13, 19, 35, 49, 61, 83].map((i) => list[i]), [
    "Linear pingpong=false, inverse=false",
    "BackOut pingpong=true, inverse=false",
    "Linear pingpong=false, inverse=true",
    "ExponentialIn pingpong=false, exponent=2",
    "ExponentialIn pingpong=true, exponent=2",
    "ExponentialInOut pingpong=true, exponent=4",
    "BounceIn pingpong=false",
    "ElasticIn pingpong=false, amp=1.1, d=.4",
    "ElasticInOut pingpong=true, amp=1.0, d=.2",
  ]);
  assert.deepEqual([8, 12, 18, 24].map((i) => list[i].ease(0.25)), [0.75, 1 / 16, 1 / 4, 1 / 256]);
});

Deno.test("an unknown name or a bad argument throws", () => {
  assert.throws(() => Interpolator.parse("bounceout"), /did you mean "BounceOut"/);
  for (
    const json of [
      "steps(0)",
      "steps(2, middle)",
      "cubic-bezier(2,0,1,1)",
      "cubic-bezier(0,0,1)",
      "ExponentialIn(x)",
      "ElasticIn(1,0)",
      "BackOut(3)",
      "QuadricBezier",
      5,
    ]
  ) {
    assert.throws(() => Interpolator.parse(json), { name: "InputError" }, String(json));
  }
  assert.throws(() => new Interpolator().createExponentialInInterpolator(), /exponent is missing/);
  assert.throws(() => Interpolator.from(() => NaN).ease(0), /result is NaN/);
});
