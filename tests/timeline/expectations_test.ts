import assert from "node:assert/strict";
import { box } from "../scenario/helpers.ts";
import { create } from "./helpers.ts";

// Boxes are 4 px a side. The hero meets the wall's left edge, at 20, at 800 ms.
const ACTORS = [
  box("hero", {
    values: { hp: 9 },
    timeline: [{ to: { x: 16, hp: 1, tint: "red" }, duration: 800 }, { label: "hit" }],
  }),
  box("wall", { x: 20 }),
  box("bat", {
    copies: 3,
    stagger: 200,
    y: 10,
    from: 0,
    timeline: [{ to: { x: 30 } }],
    behaviors: [{ type: "base", duration: 100 }],
  }),
  { id: "bat*", text: "Hé", y: 20 },
];

const CASES = {
  "a touch at a label": [
    { at: "hit", touch: ["hero", "wall"] },
    { at: "hit-100" },
    'Expected "hero" and "wall" to touch, but at frame 7 (700 ms) they are 2 px apart: "hero" is from (14, 0) to (18, 4), and "wall" is from (20, 0) to (24, 4)',
  ],
  "a touch in some frame": [
    { touch: ["wall", "h*"] },
    { to: "hit-200" },
    'Expected "wall" and "h*" to touch, but at their nearest, frame 6 (600 ms), they are 4 px apart: "wall" is from (20, 0) to (24, 4), and "hero" is from (12, 0) to (16, 4)',
  ],
  "a range": [
    { actor: "hero", x: { min: 0, max: 16 }, hp: { min: 1 } },
    { x: { min: 0, max: 15 }, hp: { min: 1.5 } },
    'Expected "hero" to have x at least 0 and at most 15 and hp at least 1.5, but at frame 8 (800 ms) it has x 16 and hp 1',
  ],
  "a tint": [
    { actor: "hero", from: "hit", tint: "#f00" },
    { from: 400 },
    'Expected "hero" to have tint "#ff0000", but at frame 4 (400 ms) it has tint "#ff8080"',
  ],
  "a text, of an id that has a star": [
    { actor: "bat*", text: "He\u0301" },
    { text: "He" },
    'Expected "bat*" to have text "He", but at frame 0 (0 ms) it has text "Hé"',
  ],
  "each copy": [
    { actor: "bat-*", at: 1000, x: { min: 18 } },
    { x: { min: 19 } },
    'Expected "bat-2" to have x at least 19, but at frame 10 (1000 ms) it has x 18',
  ],
  "copies that stay apart": [
    { apart: ["bat-*"], distance: 2 },
    { distance: 3 },
    'Expected "bat-0" and "bat-1" to stay 3 px apart, but at frame 2 (200 ms) they are 2 px apart',
  ],
  "copies that may meet, but not another": [
    { apart: ["hero", ["bat-*"]], distance: 6 },
    { distance: 7 },
    'Expected "hero" and "bat-0" to stay 7 px apart, but at frame 0 (0 ms) they are 6 px apart',
  ],
  "each copy's event, on its own clock": [
    { event: "expired", behavior: "base", actor: "bat-*", by: 600 },
    { by: 500 },
    'Expected "base" of "bat-2" to have expired by 500 ms, but that happens at frame 6 (600 ms)',
  ],
  "a label in time": [
    { event: "label", name: "hit", by: 800 },
    { by: 700 },
    'Expected the label "hit" to be reached by 700 ms, but that happens at 800 ms',
  ],
};

for (const [name, [holds, change, message]] of Object.entries(CASES)) {
  Deno.test(`an expectation of ${name} can hold, and can fail`, async () => {
    const failures = (await create({ actors: ACTORS, expect: [holds, { ...holds, ...change }] })).check();
    assert.deepEqual(failures.map((failure) => failure.message), [message]);
  });
}

Deno.test("what vanishes at the instant of a blow has been touched", async () => {
  const actors = [ACTORS[0], box("wall", { x: 20, until: "hit" })];
  const expect = ["hit", "hit+1"].map((at) => ({ at, touch: ["hero", "wall"] }));
  assert.deepEqual((await create({ actors, expect })).check().map(({ time }) => time), [801]);
});

Deno.test("a label is expected by its own time, between frames and after the last", async () => {
  const failures = async (span) => {
    const expect = [{ event: "label", ...span }];
    const scenario = await create({ duration: "last", labels: { early: 510, last: 950 }, expect });
    return scenario.check().map(({ message }) => message.replace(/.*, but /, ""));
  };
  assert.deepEqual(await failures({ name: "early", by: 520 }), []);
  assert.deepEqual(await failures({ name: "last", by: 5000 }), []);
  assert.deepEqual(await failures({ name: "early", from: 520 }), ["that happens at 510 ms"]);
  assert.deepEqual(await failures({ name: "last", by: 940 }), ["that happens at 950 ms"]);
});
