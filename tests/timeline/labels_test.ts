import assert from "node:assert/strict";
import { near } from "../support.ts";
import { create } from "./helpers.ts";

const labelsIn = (scenario) =>
  [...scenario.trace()].flatMap(({ frame, events }) =>
    events.filter(({ type }) => type === "label").map(({ name, actor }) => [frame, name, actor])
  );

Deno.test("any time may be a label, with ms added or taken away, wherever that is declared", async () => {
  const scenario = await create({
    duration: "end + 100",
    labels: { intro: 200, end: "reply-50" },
    actors: [
      { id: "a", timeline: [{ at: "intro", wait: 100 }, { label: "call" }, { at: "reply", to: { x: 10 } }] },
      { id: "b", from: "call", to: "call+100", timeline: [{ at: "call+0.5", wait: 249.5 }, { label: "reply" }] },
      { id: "c", behaviors: [{ type: "alpha", start: 1, end: 0, delay: "call" }] },
    ],
  });
  assert.deepEqual([...scenario.labels], [["intro", 200], ["call", 300], ["end", 500], ["reply", 550]]);
  assert.equal(scenario.duration, 600);
  assert.deepEqual([299, 300, 400, 401].map((time) => scenario.at(time)[1].visible), [false, true, true, false]);
  near(scenario.at("reply+100"), [{ x: 1 }, {}, { alpha: 0.65 }]);
});

Deno.test("a label with a time of its own waits for no step before it", async () => {
  const { labels } = await create({
    actors: [{ id: "a", timeline: [{ at: "go", wait: 1 }, { label: "go", at: 70 }] }],
  });
  assert.equal(labels.get("go"), 70);
});

Deno.test("a chain of 20,000 labels resolves, last to first", async () => {
  const actors = Array.from({ length: 20_000 }, (_, i) => ({
    id: `a${i}`,
    timeline: [{ at: i < 19_999 ? `l${i + 1}` : 0, wait: 1 }, { label: `l${i}` }],
  }));
  assert.equal((await create({ actors })).labels.get("l0"), 20_000);
});

Deno.test("a label is an event in the first frame that is not before it, in the order of time, and in each pass", async () => {
  const scenario = await create({
    labels: { start: 0, late: 195 },
    actors: [{
      id: "a",
      timeline: [{ loop: [{ wait: 190 }, { label: "beat" }, { wait: 10 }], repeat: 2 }, { label: "done" }],
    }],
  });
  assert.deepEqual(labelsIn(scenario), [
    [0, "start", undefined],
    [2, "beat", "a"],
    [2, "late", undefined],
    [4, "beat", "a"],
    [4, "done", "a"],
  ]);
  assert.equal(JSON.stringify(scenario.frame(4).events[1]), '{"type":"label","name":"done","actor":"a"}');
});

Deno.test("with until, exactly one of two actors shows in each frame, even where rounding is in the way", async () => {
  for (let steps = 1; steps < 30; steps++) {
    const scenario = await create({
      fps: 30,
      actors: [
        { id: "a", until: "swap", timeline: [...Array(steps).fill({ grid: "R" }), { label: "swap" }] },
        { id: "b", from: "swap" },
      ],
    });
    for (const { frame, actors } of scenario.trace()) {
      assert.deepEqual(actors.map(({ visible }) => visible), [frame < steps, frame >= steps]);
    }
    assert.deepEqual(labelsIn(scenario), [[steps, "swap", "a"]]);
  }
});

Deno.test("copies, their children and their labels get a suffix, and a later clock", async () => {
  const scenario = await create({
    actors: [
      {
        id: "ship",
        copies: 2,
        stagger: 300,
        until: "hit",
        timeline: [{ wait: 100 }, { label: "hit" }],
        children: [{ id: "spark", copies: 2, stagger: 100, timeline: [{ at: "hit-50", label: "lit" }] }],
      },
      { id: "score", from: "lit-1-1+10" },
    ],
  });
  assert.deepEqual(scenario.at(0).map(({ id, parent }) => parent ? `${parent}/${id}` : id), [
    ...["ship-0", "ship-0/spark-0-0", "ship-0/spark-0-1", "ship-1", "ship-1/spark-1-0", "ship-1/spark-1-1", "score"],
  ]);
  assert.deepEqual(labelsIn(scenario), [
    [1, "lit-0-0", "spark-0-0"],
    [1, "hit-0", "ship-0"],
    [2, "lit-0-1", "spark-0-1"],
    [4, "lit-1-0", "spark-1-0"],
    [4, "hit-1", "ship-1"],
    [5, "lit-1-1", "spark-1-1"],
  ]);
  const shown = (time) => scenario.at(time).filter(({ visible, parent }) => visible && !parent).map(({ id }) => id);
  assert.deepEqual([99, 100, 400, 460].map(shown), [["ship-0", "ship-1"], ["ship-1"], [], ["score"]]);
});

Deno.test("the label that ends a pass comes before the one that begins the next, whatever the rounding", async () => {
  const timeline = [{ loop: [{ label: "on" }, { by: { x: 100 }, speed: 150 }, { label: "off" }] }];
  const names = labelsIn(await create({ duration: 20_100, actors: [{ id: "a", timeline }] })).map(([, name]) => name);
  assert.deepEqual(names, Array.from({ length: 61 }, (_, i) => i % 2 ? "off" : "on"));
});
