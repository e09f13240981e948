import assert from "node:assert/strict";
import * as fc from "fast-check";
import { Scene } from "../../lib/scene/scene.ts";
import { tracedActor } from "../../lib/scene/traced.ts";
import { near } from "../support.ts";
import { create } from "./helpers.ts";

const { array, constant, constantFrom, integer, oneof, record, tuple } = fc;
const pixels = integer({ min: -200, max: 200 });
const duration = integer({ min: 20, max: 900 });
const ease = constantFrom("linear", "easeInOutQuad", "back.out", "elastic.inOut", "BounceOut", "ease-in");
const values = record({ x: pixels, y: pixels, rotation: pixels.map((n) => n / 50), hp: pixels }, {
  requiredKeys: ["x"],
});

/** Steps that go on from where the actor is. */
const move = oneof(
  record({ wait: duration }),
  record({ to: values, duration, ease }),
  record({ by: values, duration, ease }),
  record({ by: record({ y: integer({ min: 5, max: 90 }) }), speed: integer({ min: 70, max: 300 }) }),
  record({ jump: tuple(pixels, pixels), height: pixels, relative: fc.boolean(), duration, ease }),
  record({
    path: constantFrom("M9,9 C50,0 0,90 70,40", "M0,0 h40 a9,9 0 0 1 0,18"),
    relative: constant(true),
    duration,
  }),
  record({ grid: constantFrom("R2 U1", "L1 P1 D3"), cell: constant(16), step: duration }),
);
const loop = (step) =>
  record({ loop: array(step, { minLength: 1, maxLength: 3 }), repeat: integer({ min: 1, max: 4 }) });
const timeline = array(oneof(move, move, loop(move), loop(oneof(move, loop(move)))), { minLength: 1, maxLength: 6 });

const actor = (steps, keys) => ({ id: "a", x: 3, y: 4, values: { hp: 0 }, timeline: steps, ...keys });
const holds = (...args) => fc.assert(fc.asyncProperty(...args), { seed: 14, numRuns: 150 });
const unrolled = (steps) =>
  steps.flatMap((step) => step.loop ? Array(step.repeat).fill(unrolled(step.loop)).flat() : step);
const numbers = ({ x, y, rotation, hp }) => ({ x, y, rotation, hp });

/** The time at which each step of the written-out timeline ends. */
async function joinsOf(steps) {
  const labelled = unrolled(steps).flatMap((step, i) => [step, { label: `l${i}` }]);
  return [...(await create({ actors: [actor(labelled)] })).labels.values()];
}

Deno.test("there is no jump at a join between moving steps", () =>
  holds(timeline, async (steps) => {
    const scenario = await create({ actors: [actor(steps)] });
    for (const time of [0, ...await joinsOf(steps)]) {
      const [before, at, after] = [-1e-5, 0, 1e-5].map((step) => numbers(scenario.at(time + step)[0]));
      // An elastic easing starts with a step of a two-thousandth of the way.
      near(before, at, 0.3);
      near(after, at, 0.3);
    }
  }));

Deno.test("a loop is the same as its passes written out", () =>
  holds(timeline, async (steps) => {
    const [looped, plain] = await Promise.all(
      [steps, unrolled(steps)].map((each) => create({ actors: [actor(each)] })),
    );
    for (const time of (await joinsOf(steps)).flatMap((join) => [join - 7, join, join + 11])) {
      near(numbers(looped.at(time)[0]), numbers(plain.at(time)[0]), 2e-4);
      assert.equal(looped.at(time)[0].facing, plain.at(time)[0].facing);
    }
  }));

Deno.test("the value at a time is the same for any fps, in any order, and from the scene's own data", () =>
  holds(timeline, constantFrom(10, 30, 50, 60, 120), async (steps, fps) => {
    const [slow, fast] = await Promise.all(
      [10, fps].map((fps) => create({ fps, duration: 3000, actors: [actor(steps)] })),
    );
    const copy = new Scene(JSON.parse(JSON.stringify(slow.loaded.scene.data)));
    const forwards = [...slow.trace()];
    for (const { frame, time, actors } of forwards.reverse()) {
      assert.deepEqual(fast.frame(frame * fps / 10).actors, actors);
      assert.deepEqual(copy.momentAt(time).states.map(tracedActor), actors);
    }
  }));

Deno.test("a copy equals the first actor, later", () =>
  holds(timeline, integer({ min: 0, max: 700 }), integer({ min: -500, max: 5000 }), async (steps, stagger, time) => {
    const keys = { from: 100, until: 2500, behaviors: [{ type: "alpha", start: 1, end: 0, delay: 300 }] };
    const [one, many] = await Promise.all(
      [{}, { copies: 4, stagger }].map((more) => create({ actors: [actor(steps, { ...keys, ...more })] })),
    );
    for (const i of [0, 1, 3]) assert.deepEqual(many.at(time + i * stagger)[i], { ...one.at(time)[0], id: `a-${i}` });
  }));

Deno.test("among steps that overlap, and a loop, a property is as it would be if they changed no other", () => {
  const names = ["x", "y", "hp"];
  const targets = fc.dictionary(constantFrom(...names), pixels, { minKeys: 1, noNullPrototype: true });
  const length = constantFrom(100, 300, 500);
  const change = oneof(record({ to: targets, duration: length }), record({ by: targets, duration: length }));
  const simple = oneof(change, record({ set: targets }));
  const at = constantFrom(0, 200, 500, 1500);
  const looped = record({ at, loop: tuple(change, simple), repeat: constant(2) }, { requiredKeys: ["at", "loop"] });
  const timed = tuple(at, simple).map(([at, step]) => ({ at, ...step }));
  const narrowed = (name) => ({ loop, set, to, by, duration, ...timing }) => {
    if (loop) return { ...timing, loop: loop.map(narrowed(name)) };
    const [kind, value] = [set ? "set" : to ? "to" : "by", (set ?? to ?? by)[name]];
    if (value === undefined) return { ...timing, wait: duration ?? 0 };
    return { ...timing, [kind]: { [name]: value }, ...duration && { duration } };
  };
  return holds(looped, array(timed, { maxLength: 2 }), array(timed, { maxLength: 2 }), async (loop, before, after) => {
    const steps = [...before, loop, ...after].sort((a, b) => a.at - b.at);
    const whole = await create({ actors: [actor(steps)] });
    for (const name of names) {
      const part = await create({ actors: [actor(steps.map(narrowed(name)))] });
      for (let time = 0; time <= 4000; time += 50) near(whole.at(time)[0], { [name]: part.at(time)[0][name] }, 1e-3);
    }
  });
});
