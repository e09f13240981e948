import assert from "node:assert/strict";
import { folder } from "../support.ts";
import { box, load, scene, slider } from "../scenario/helpers.ts";

const ACTORS = [
  slider(40),
  box("wall", { x: 30 }),
  box("diamond", { x: 34, y: 4, rotation: "45deg" }),
  {
    id: "group",
    children: [box("rider", { behaviors: [{ type: "generic", property: "hp", end: 10 }] })],
    behaviors: [{ type: "grid", code: "R", start: [0, 2], cell: 5, step: 500, slide: false }],
  },
  slider(40, { id: "ghost", to: 300, behaviors: [{ type: "path", path: "M0,0 H40" }] }),
];

/** An expectation that holds, a change to it that does not, and what is then said. */
const CASES = {
  "a field at a time": [
    { at: 250, actor: "box", x: 10, y: 0 },
    { x: 10.01 },
    'Expected "box" to have x 10.01, but at frame 2 (250 ms) it has x 10',
  ],
  "a field within a tolerance": [
    { at: 0, actor: "diamond", rotation: "46deg", within: 0.02 },
    { within: 0.01 },
    'Expected "diamond" to have rotation 0.8029, but at frame 0 (0 ms) it has rotation 0.7854',
  ],
  "a named number and a flag": [
    { at: 500, actor: "rider", hp: 5, visible: true },
    { hp: 6, visible: false },
    'Expected "rider" to have visible false and hp 6, but at frame 5 (500 ms) it has visible true and hp 5',
  ],
  "a field over time": [
    { actor: "group", facing: "R", from: 500 },
    { from: 400 },
    'Expected "group" to have facing "R", but at frame 4 (400 ms) it has facing "D"',
  ],
  "inside the stage": [
    { actor: "box", inside: "stage", to: 700 },
    { to: 900 },
    'Expected "box" to stay inside the stage [0, 0, 32, 32], but at frame 8 (800 ms) its box [32, 0, 4, 4] is 4 px past the right edge',
  ],
  "inside a rectangle, for a group": [
    { actor: "group", inside: [0, 10, 9, 4] },
    { inside: [0, 11, 9, 4] },
    'Expected "group" to stay inside [0, 11, 9, 4], but at frame 0 (0 ms) its box [0, 10, 4, 4] is 1 px past the top edge',
  ],
  "apart, while both are seen": [
    { apart: ["ghost", "wall"] },
    { apart: ["ghost", "wall", "box"], from: 400 },
    'Expected "wall" and "box" to stay apart, but at frame 7 (700 ms) they overlap by 2 px',
  ],
  "apart by a distance, turned": [
    { apart: ["wall", "diamond"], distance: 0.8 },
    { distance: 1 },
    'Expected "wall" and "diamond" to stay 1 px apart, but at frame 0 (0 ms) they are 0.8284 px apart',
  ],
  "a speed on the stage": [
    { actor: "rider", maxSpeed: 50 },
    { maxSpeed: 49 },
    'Expected "rider" to move at most 49 px/s, but at frame 5 (500 ms) it moves at 50 px/s, from (0, 10) to (5, 10)',
  ],
  "an event by a time": [
    { event: "expired", behavior: "grid", by: 600 },
    { by: 500 },
    'Expected "grid" of "group" to have expired by 500 ms, but that happens at frame 6 (600 ms)',
  ],
  "an event at all": [
    { event: "started", behavior: "slide" },
    { event: "expired" },
    'Expected "slide" of "box" to have expired, but the scenario ends first: it expires in the first frame after its end at 1000 ms, which takes a "duration" of 1100',
  ],
};

for (const [name, [holds, change, message]] of Object.entries(CASES)) {
  Deno.test(`an expectation of ${name} can hold, and can fail`, async () => {
    const failures = (await load({ actors: ACTORS, expect: [holds, { ...holds, ...change }] })).check();
    assert.deepEqual(failures.map((failure) => failure.message), [message]);
  });
}

Deno.test("run checks expectations, points at the line, and still writes its outputs", async () => {
  const text = JSON.stringify(scene({ actors: [slider()] })).replace(
    /}$/,
    ',\n"expect": [\n  { "at": 0, "actor": "box", "x": 1 }\n]}',
  );
  using dir = folder({ "s.json": text });
  const { code, err } = await dir.flipbook(["run", "s.json", "--trace", "t.jsonl"]);
  assert.match(err, /^FAIL: s\.json:3:3: Expected "box" to have x 1.*\n +3 \| {3}\{ "at": 0/);
  assert.deepEqual([code, dir.list()], [1, ["s.json", "t.jsonl"]]);
});
