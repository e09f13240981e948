import assert from "node:assert/strict";
import { Interpolator } from "../../mod.ts";
import { near } from "../support.ts";

const { sin, cos, sqrt, PI } = Math;
const TIMES = Array.from({ length: 41 }, (_, i) => i / 40);

const back = (s) => (t) => t * t * ((s + 1) * t - s);
const elastic = (p) => (t) => t % 1 ? -(2 ** (10 * (t - 1))) * sin((t - 1 - p / 4) * 2 * PI / p) : t;
const arc = (t, middle, top) => 7.5625 * (t - middle / 2.75) ** 2 + top;
const bounceOut = (t) =>
  t < 1 / 2.75
    ? arc(t, 0, 0)
    : t < 2 / 2.75
    ? arc(t, 1.5, 0.75)
    : t < 2.5 / 2.75
    ? arc(t, 2.25, 0.9375)
    : arc(t, 2.625, 0.984375);

/** Penner's equations that speed up, and those that he uses for going in and out where they differ. */
const PENNER = {
  Quad: [(t) => t ** 2],
  Cubic: [(t) => t ** 3],
  Quart: [(t) => t ** 4],
  Quint: [(t) => t ** 5],
  Sine: [(t) => 1 - cos(t * PI / 2)],
  Expo: [(t) => t && 2 ** (10 * (t - 1))],
  Circ: [(t) => 1 - sqrt(1 - t * t)],
  Back: [back(1.70158), back(1.70158 * 1.525)],
  Elastic: [elastic(0.3), elastic(0.45)],
  Bounce: [(t) => 1 - bounceOut(1 - t)],
};

Deno.test("Penner's thirty easings are his equations", () => {
  for (const [name, [easeIn, both = easeIn]] of Object.entries(PENNER)) {
    const sides = {
      In: easeIn,
      Out: (t) => 1 - easeIn(1 - t),
      InOut: (t) => t < 0.5 ? both(2 * t) / 2 : 1 - both(2 - 2 * t) / 2,
    };
    for (const [side, formula] of Object.entries(sides)) {
      const interpolator = Interpolator.parse(`ease${side}${name}`);
      near(TIMES.map((t) => interpolator.ease(t)), TIMES.map(formula), 1e-12, `${side}${name}`);
    }
  }
});

Deno.test("a named easing or a linear() with bad values is refused", () => {
  const mistakes = {
    "sine.in(2)": /takes no values/,
    "back.out(x)": /one number, the overshoot/,
    "elastic(1, 0)": /both above 0/,
    "linear(0)": /at least two stops/,
    "linear(0, 50%)": /found "50%"/,
    "linear(0, 1 1% 2% 3%)": /expected a stop/,
    "power2.inout": /did you mean "power2.inOut"/,
  };
  for (const [text, pattern] of Object.entries(mistakes)) assert.throws(() => Interpolator.parse(text), pattern);
});
