import assert from "node:assert/strict";
import * as fc from "fast-check";
import { Actor, BaseBehavior } from "../../mod.ts";
import { folder, near, png, RED } from "../support.ts";
import { box, load, scene, slider } from "../scenario/helpers.ts";

const ART = Object.fromEntries(
  ["bat", "walk-1", "walk-2", "walk-10"].map((name) => [`art/${name}.png`, png(4, 4, RED)]),
);
const column = (scenario, field, actor = 0) => Array.from(scenario.trace(), ({ actors }) => actors[actor][field]);

Deno.test("a line of the trace has the documented form", async () => {
  const behaviors = [
    { type: "path", id: "fly", path: "swoop", duration: 2000, autoRotate: true },
    { type: "alpha", id: "fade", start: 1, end: 0, delay: 2000, duration: 500, interpolator: "BounceOut" },
  ];
  const paths = { swoop: "M20,20 C30,80 90,30 50,70 Q80,60 65,85 L99,40" };
  using dir = folder({
    ...ART,
    "s.json": scene({
      fps: 30,
      duration: 4000,
      atlases: { art: "art" },
      paths,
      actors: [{ id: "bat", sprite: "art/bat.png", behaviors }],
    }),
  });
  const lines = (await dir.flipbook(["run", "s.json", "--trace=-"])).out.split("\n");
  assert.equal(lines.length, 121 + 1);
  // The last line runs 34 px right and 45 px up, and atan2(-45, 34) is -0.923749.
  assert.equal(
    lines[60],
    '{"frame":60,"time":2000,"actors":[{"id":"bat","x":99,"y":40,"rotation":-0.9237,"scaleX":1,"scaleY":1,"alpha":1,"visible":true,"sprite":"art/bat.png"}],"events":[{"type":"started","actor":"bat","behavior":"fade"}]}',
  );
  assert(
    lines[30].includes('"x":54.5765,"y":68.6064') && lines[61].includes('"time":2033.3333') &&
      lines[61].includes('"expired"'),
  );
});

Deno.test("the value at a time does not depend on the rate, or on the frames before", async () => {
  const actors = [
    slider(20, { behaviors: [{ type: "rotate", end: 1, duration: 70, cycle: true, interpolator: "ease" }] }),
  ];
  const [slow, fast] = [await load({ actors, fps: 5 }), await load({ actors, fps: 60 })];
  for (const frame of [4, 1, 3]) {
    assert.deepEqual([fast.frame(12 * frame).actors, slow.at(200 * frame)], Array(2).fill(slow.frame(frame).actors));
  }
});

Deno.test("a behavior between two frames has both of its events, and one with no id goes by its type", async () => {
  const { events } = (await load({ actors: [box("a", { behaviors: [{ type: "alpha", delay: 10, duration: 5 }] })] }))
    .frame(1);
  assert.deepEqual(events, ["started", "expired"].map((type) => ({ type, actor: "a", behavior: "alpha" })));
});

Deno.test("children follow their parent with their own values, and a life span sets visible", async () => {
  const scenario = await load({
    actors: [box("a", { x: 5, from: 200, to: 400, children: [box("b", { x: 1, children: [{ id: "c" }] })] }), box("d")],
  });
  assert.deepEqual(scenario.frame(0).actors.map(({ id, parent, x }) => [id, parent, x]), [
    ["a", undefined, 5],
    ["b", "a", 1],
    ["c", "b", 0],
    ["d", undefined, 0],
  ]);
  assert.equal(column(scenario, "visible").map(Number).join(""), "00111000000");
});

Deno.test("an animation takes a pattern in natural order, a numbered name or a list", async () => {
  const frames = async (animation, keys) =>
    column(
      await load({ duration: 400, atlases: { art: "art" }, actors: [{ id: "a", animation, ...keys }] }, ART),
      "sprite",
    ).map((name) => name.slice(9, -4)).join();
  assert.deepEqual(
    [await frames("art/walk-*.png"), await frames("art/walk"), await frames("art/w*-*", { from: 200 })],
    ["1,2,10,1,2", "1,2,10,1,2", "1,1,1,2,10"],
  );
  assert.equal(
    await frames({ frames: ["art/walk-10", "art\\walk-2.png"], frameTime: 150, loop: false }),
    "10,10,2,2,2",
  );
});

Deno.test("a grid code takes one frame a step by default, and its facing picks the animation", async () => {
  const grid = {
    type: "grid",
    code: "R2 D",
    cell: 8,
    slide: false,
    delay: 1000 / 30,
    animations: { "move-right": "art/walk-2.png" },
  };
  const scenario = await load({
    fps: 30,
    duration: 200,
    atlases: { art: "art" },
    actors: [{ id: "a", sprite: "art/bat", animations: { "move-down": "art/walk-1" }, behaviors: [grid] }],
  }, ART);
  assert.deepEqual([column(scenario, "x"), column(scenario, "facing").join("")], [
    [0, 0, 8, 16, 16, 16, 16],
    "DDRRDDD",
  ]);
  assert.equal(column(scenario, "sprite").map((name) => name.at(-5)).join(""), "1122111");
});

Deno.test("a generic behavior's number is in the trace, and relative: true adds the actor's own place", async () => {
  const behaviors = [{ type: "generic", property: "__proto__", start: 3, end: 5, delay: 500, duration: 200 }, {
    type: "path",
    path: "M0,0 H10",
    relative: true,
  }];
  const scenario = await load({ actors: [{ id: "__proto__", x: 7, behaviors }] });
  assert.deepEqual([column(scenario, "__proto__"), scenario.frame(5).actors[0].x], [
    [3, 3, 3, 3, 3, 3, 4, 5, 5, 5, 5],
    12,
  ]);
});

Deno.test("a path may itself move, and may ride on another", async () => {
  const paths = JSON.parse(`{
    "arm": { "svg": "M0,0 H10", "anchor": [0, 0], "behaviors": [{ "type": "rotate", "end": "90deg" }, { "type": "path", "path": "__proto__" }] },
    "__proto__": { "svg": "M0,0 H100", "behaviors": [{ "type": "path", "id": "sink", "path": "M0,0 V40" }] }
  }`);
  const scenario = await load({
    paths,
    actors: [{ id: "tip", behaviors: [{ type: "path", path: "arm", duration: 0 }] }],
  });
  near([scenario.at(1000)[0], scenario.at(500)[0]], [{ x: 100, y: 50 }, {
    x: 50 + 10 * Math.SQRT1_2,
    y: 20 + 10 * Math.SQRT1_2,
  }], 1e-4);
  assert.deepEqual([scenario.frame(0).events[0], scenario.paths.get("arm").toSvg()], [{
    type: "started",
    path: "__proto__",
    behavior: "sink",
  }, "M0,0 L10,0"]);
});

Deno.test("a CSV trace has a row for each actor in each frame, and holds no formula", async () => {
  using dir = folder({
    "s.json": scene({
      duration: 100,
      actors: [slider(-10, { id: '=cmd("x"),y' }), {
        id: "b",
        behaviors: [{ type: "generic", property: "@hp", start: 2 }],
      }],
    }),
  });
  await dir.flipbook(["run", "s.json", "--trace=t.csv", "--only=1"]);
  assert.deepEqual(dir.text("t.csv").split("\n"), [
    "frame,time,id,parent,x,y,rotation,scaleX,scaleY,alpha,visible,sprite,facing,flip,'@hp,events",
    `1,100,"'=cmd(""x""),y",,-1,0,0,1,1,1,true,,,false,,`,
    "1,100,b,,0,0,0,1,1,1,true,,,false,1.8,",
    "",
  ]);
});

Deno.test("stepping a live actor agrees with seeking the same scenario, in values and in expiries", async () => {
  const time = fc.oneof(fc.constantFrom(0, 100, 200, 300), fc.nat(500));
  const value = fc.integer({ min: 1, max: 9 });
  const clock = { delay: time, timeOffset: fc.constantFrom(0, 0, 0.25) };
  const plays = fc.constantFrom({}, {}, { cycle: true }, { repeat: 2 }, { pingpong: true }, {
    interpolator: "BounceOut",
  });
  const timed = (keys) =>
    fc.tuple(fc.record({ ...clock, duration: time.map((ms) => ms && ms + 20), ...keys }), plays).map((
      [json, more],
    ) => ({ ...json, ...more }));
  const { behavior } = fc.letrec((tie) => ({
    behavior: fc.oneof(
      { maxDepth: 2 },
      timed({ type: fc.constantFrom("alpha", "rotate", "scale", "scale1"), start: value, end: value }),
      timed({
        type: fc.constant("path"),
        path: fc.constantFrom("M0,0 Q9,40 50,3", "M5,5 h9 v9"),
        autoRotate: fc.boolean(),
      }),
      fc.record({
        ...clock,
        type: fc.constant("grid"),
        code: fc.constant("R2PDFL"),
        step: fc.constant(50),
        mode: fc.constantFrom("once", "loop", "pingpong"),
      }),
      timed({ type: fc.constant("container"), behaviors: fc.array(tie("behavior"), { maxLength: 3 }) }),
    ),
  }));
  await fc.assert(
    fc.asyncProperty(
      fc.array(behavior, { minLength: 1, maxLength: 4 }),
      fc.constantFrom(1.5, 10, 30),
      async (json, fps) => {
        const scenario = await load({ fps, duration: 2000, actors: [{ id: "a", behaviors: json }] });
        const [actor, expiries] = [new Actor(), []];
        const listen = (
          each,
        ) => (each.behaviors?.forEach(listen),
          each.addListener({ behaviorExpired: ({ type }) => expiries.push(type) }));
        for (const each of json) actor.addBehavior(listen(BaseBehavior.parse(each)));
        for (const { frame, actors: [{ x, y, rotation, scaleX, scaleY, alpha }], events } of scenario.trace()) {
          near(actor.animate(frame * 1000 / fps), { x, y, rotation, scaleX, scaleY, alpha }, 5.1e-5, `frame ${frame}`);
          assert.deepEqual(
            expiries.splice(0).sort(),
            events.filter(({ type }) => type === "expired").map(({ behavior }) => behavior).sort(),
          );
        }
      },
    ),
    { seed: 11, numRuns: 500 },
  );
});
