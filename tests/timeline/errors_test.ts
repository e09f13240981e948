import assert from "node:assert/strict";
import { problemsOf } from "../scenario/helpers.ts";
import { faultsOf } from "./helpers.ts";

const stepping = (...timeline) => ({ actors: [{ id: "a", timeline }] });
const having = (keys) => ({ actors: [{ id: "a", ...keys }] });

const MISTAKES = [
  [
    stepping({ label: "stomp" }, { at: "stmop+5", wait: 1 }),
    /timeline\[1\]\.at: Unknown label "stmop"; did you mean "stomp"/,
  ],
  [{ duration: "2s" }, /duration: Unknown label "2s"; write a time in ms as a number/],
  [{ duration: "end", expect: [{ actor: "a", at: 900, x: 0 }], ...having({}) }, /Unknown label "end"; name a moment/],
  [{ labels: { a: "b", b: "c+1", c: "a", d: "a" } }, /circle: "b" → "c" → "a" → "b"$/],
  [stepping({ at: "end", wait: 1 }, { label: "end" }), /circle: "end" → "end"$/],
  [{ labels: { a: 10, b: "a-11" } }, /"a-11" is at -1 ms, before the scenario begins/],
  [{ labels: { x: 1 }, ...stepping({ label: "x" }) }, /The label "x" already names another moment/],
  [{ duration: "hit", ...having({ copies: 3, timeline: [{ label: "hit" }] }) }, /did you mean "hit-0"/],
  [stepping({ to: { x: 1 }, label: "x" }), /expected a step of its own for "label", apart from "to"$/],
  [stepping({ duration: 5 }), /expected a step, with one of "wait", "set"/],
  [stepping({ to: { x: 1 }, duraton: 5 }), /unknown key "duraton"; did you mean "duration"/],
  [stepping({ to: [1, 2] }), /to: expected an object, found a list/],
  [stepping({ to: { x: 1, duration: 5 } }), /"duration" is no property; it goes beside "to"/],
  [stepping({ set: { frameTime: 5 } }), /it goes in the animation/],
  [stepping({ to: { opacity: 0 } }), /did you mean "alpha"/],
  [stepping({ set: { fill: "red" } }), /did you mean "tint"/],
  [having({ color: "red" }), /unknown key "color"; did you mean "fill"/],
  [having({ anchor: "center" }), /expected fractions such as \[0.5, 0.5\], or "pivot", found "center"/],
  [stepping({ to: {} }), /This changes nothing/],
  [stepping({ to: { alhpa: 0 } }), /Unknown property "alhpa"; did you mean "alpha"/],
  [stepping({ to: { constructor: 0 } }), /Unknown property "constructor"; declare a number of your own/],
  [stepping({ to: { flip: true } }), /"to" cannot change "flip"; use "set"/],
  [stepping({ by: { tint: "red" } }), /"by" cannot change "tint"; use "to"/],
  [stepping({ to: { tint: "#ff000080" } }), /A tint cannot be translucent/],
  [stepping({ set: { text: "hi" } }), /"text" needs an actor that has a "text"/],
  [stepping({ to: { alpha: 0 }, speed: 1 }), /"speed" is in pixels a second, and needs an "x" or a "y"/],
  [stepping({ to: { x: 1 }, speed: 1, duration: 1 }), /"speed" or "duration", not both/],
  [
    stepping({ to: { x: 1 }, ease: "easeOutQaud" }),
    /ease: Unknown interpolator "easeOutQaud"; did you mean "easeOutQuad"/,
  ],
  [stepping({ wait: 1, at: 1, with: true }), /"at" or "with", not both/],
  [stepping({ jump: [1, 1] }), /missing key "height"/],
  [stepping({ grid: "R2X" }), /timeline\[0\]\.grid: .*"X"/],
  [stepping({ path: "swoop" }), /Unknown path "swoop"/],
  [stepping({ loop: [{ set: { x: 1 } }] }), /This loop takes no time/],
  [stepping({ loop: [{ to: { x: 1 }, speed: 1 }] }), /After its first pass this loop takes no time/],
  [stepping({ loop: [{ at: 5, wait: 1 }] }), /A step in a loop cannot have "at"/],
  [stepping({ loop: [{ loop: [{ wait: 1 }] }] }), /A step in this loop never ends/],
  [
    stepping({ loop: [{ by: { x: 1 } }, { with: true, to: { x: 0 }, duration: 9 }] }),
    /No two passes of this loop are alike/,
  ],
  [
    { duration: "end", ...stepping({ loop: [{ wait: 1 }] }, { label: "end" }) },
    /never starts, as one before it never ends/,
  ],
  [having({ z: "y", timeline: [{ to: { z: 1 } }] }), /sorted by its y/],
  [having({ values: { scale: 1 } }), /cannot be called "scale": the name is taken/],
  [having({ to: 1, until: 1 }), /"to" or "until", not both/],
  [having({ stagger: 1 }), /"stagger" needs "copies"/],
  [having({ tile: true }), /"tile" needs a "sprite" or an "animation"/],
  [having({ align: "center" }), /"align" needs a "text"/],
  [having({ text: "Győr" }), /text: The font "default" has no glyph for "ő" \(U\+0151\)/],
  [having({ text: "", font: "big" }), /Unknown font "big"; add it to "fonts"/],
  [having({ text: "a".repeat(10_001) }), /limit of 10,000 characters/],
  [
    having({ behaviors: [{ type: "container", sequence: true, behaviors: [{ type: "base", delay: "x" }] }] }),
    /cannot be a label/,
  ],
  [{ actors: [{ id: "a", copies: 2 }, { id: "a-1" }] }, /Another actor has the id "a-1"/],
  [having({ copies: 1e9 }), /more actors than the limit of 100,000/],
  [having({ copies: 400, children: [{ id: "b", copies: 400 }] }), /more actors than the limit/],
  [stepping(...Array(10_001).fill({ wait: 1 })), /10,001 steps, and the limit is 10,000/],
  [having({ copies: 99_000, timeline: [{ label: "a" }, { label: "b" }, { label: "c" }] }), /more steps than the limit/],
  [
    stepping(Array(25).fill().reduce((step) => ({ loop: [step], repeat: 2 }), { by: { x: 1 } })),
    /more than 30,000 steps/,
  ],
  [{ camera: { follow: "hreo" }, actors: [{ id: "hero" }] }, /Unknown actor "hreo"; did you mean "hero"/],
  [{ camera: { axis: "x" } }, /"axis" needs an actor to "follow"/],
  [{ camera: { timeline: [{ to: { rotation: 1 } }] } }, /the camera has "x", "y", "zoom" and "follow"/],
  [{ camera: { follow: "a", timeline: [{ to: { x: 1 }, speed: 1 }] }, ...having({}) }, /give this step a "duration"/],
  [{ ...having({ copies: 2 }), expect: [{ apart: ["b-*"] }] }, /No actor matches "b-\*"/],
  [{ ...having({ copies: 2 }), expect: [{ actor: "a", x: 0 }] }, /for all of its copies, write "a-\*"/],
  [{ ...having({ copies: 1 }), expect: [{ apart: ["a-*"] }] }, /at least two actors/],
  [{ ...having({}), expect: [{ actor: "a", x: { min: 2, max: 1 } }] }, /No number is at least 2 and at most 1/],
  [{ ...having({}), expect: [{ actor: "a", x: {} }] }, /A range needs a "min" or a "max"/],
  [{ expect: [{ event: "label", name: "x" }] }, /Unknown label "x"/],
];

Deno.test("each mistake in a timeline gets one message that names it", async () => {
  for (const [keys, pattern] of MISTAKES) {
    const faults = await faultsOf(keys);
    assert(faults.length === 1 && pattern.test(faults[0]), `${pattern}: ${faults.join("\n")}`);
  }
});

Deno.test("a step that fails its schema hides no other fault, and causes no false one", async () => {
  const problems = await problemsOf({
    duration: "end",
    actors: [
      { id: "a", timeline: [{ lable: "end" }, { wait: "soon" }, { to: { hp: 1 } }] },
      { id: "b", until: "end" },
    ],
    expect: [{ actor: "a", at: "end", x: 0 }],
  });
  assert.deepEqual(
    problems.map((problem) => problem.match(/timeline\[\d\]/)?.[0]),
    [0, 0, 1, 2].map((i) => `timeline[${i}]`),
  );
});
