import assert from "node:assert/strict";
import * as fc from "fast-check";
import { Player } from "../../lib/player/mod.ts";
import { folder, near } from "../support.ts";
import { ART, built, builtFrom, everything, EXAMPLES } from "./helpers.ts";

const { clip: LABELLED } = await builtFrom({
  labels: { start: 0, twin: 400, finish: 1000, beyond: 1200 },
  actors: [{
    id: "hero",
    timeline: [{ to: { x: 40 }, duration: 400 }, { label: "middle" }, { to: { x: 100 }, duration: 300 }, {
      label: "late",
    }],
  }],
});
const PASS = ["start", "twin", "middle", "late", "finish", "END"];

/** A player of that clip, and the list of what it fires. */
function listened(settings = {}) {
  const [player, fired] = [Object.assign(new Player(LABELLED), settings), []];
  player.on("label", ({ name }) => fired.push(name));
  player.on("end", () => fired.push("END"));
  return { player, fired };
}

Deno.test("a player has the trace's numbers at every frame, forwards and backwards, and fires the trace's labels", async () => {
  using dir = folder({ ...ART, "all.json": everything(false) });
  for (const file of [dir.path("all.json"), ...EXAMPLES]) {
    const { scenario, clip } = await built(file);
    const [player, trace, fired] = [new Player(clip), [...scenario.trace()], []];
    player.on("label", ({ name }) => fired.push(name));
    for (const { frame, actors, camera, events } of trace) {
      player.advance(frame && 1000 / player.fps);
      assert.deepEqual([player.actors(), player.camera()], [actors, camera], `${file}, frame ${frame}`);
      assert.deepEqual(fired.splice(0), events.filter(({ type }) => type === "label").map(({ name }) => name));
    }
    for (const { frame, actors } of trace.reverse()) {
      assert.deepEqual(player.seek(frame * 1000 / player.fps).actors(), actors);
    }
  }
});

Deno.test("a list of actors is updated in place, and loses the fields that the trace does not have", async () => {
  const behaviors = [{ type: "generic", property: "__proto__", start: 3, end: 5, duration: 200 }];
  const odd = { stage: { width: 8, height: 8 }, duration: 200, actors: [{ id: "a", behaviors }] };
  using dir = folder({ ...ART, "all.json": everything(false), "odd.json": odd });
  for (const file of [dir.path("all.json"), dir.path("odd.json"), ...EXAMPLES]) {
    const { scenario, clip } = await built(file);
    const [player, trace] = [new Player(clip), [...scenario.trace()]];
    const list = player.actors();
    const kept = [...list];
    for (const { frame, actors } of [...trace, ...trace.toReversed()]) {
      assert.equal(player.seek(frame * 1000 / player.fps).actors(list), list);
      assert.deepEqual(kept, actors, `${file}, frame ${frame}`);
    }
  }
  assert.throws(() => new Player(LABELLED).actors([]), /Cannot update "hero": expected the whole list from actors/);
});

Deno.test("each event fires once and in order, however time is cut into steps", () => {
  const step = fc.oneof(
    fc.constantFrom(0, 100, 300, 400, 1000, 1000 / 60),
    fc.integer({ min: 0, max: 25_000 }).map((n) => n / 10),
  );
  fc.assert(fc.property(fc.array(step), fc.constantFrom(1, -1), (steps, speed) => {
    const { player, fired } = listened({ loop: true, speed });
    if (speed < 0) player.seek(1000);
    const total = steps.reduce((sum, ms) => sum + ms, 0);
    const passes = Math.ceil(total / 1000) + 1;
    for (const ms of [...steps, 1000 * passes - total]) player.advance(ms);
    const pass = speed > 0 ? PASS : ["finish", "late", "middle", "twin", "start", "END"];
    assert.deepEqual(fired, Array(passes).fill(pass).flat());
  }));
});

Deno.test("without a loop it stays at the end, and says so once", () => {
  const { player, fired } = listened({ speed: 2 });
  assert.equal(player.advance(100).time, 200);
  assert.equal(player.advance(1e15).advance(16).advance(16).time, 1000);
  assert.deepEqual(fired, PASS);
  assert.equal(player.advance(-200).time, 600);
  assert.deepEqual(fired.slice(PASS.length), ["late"]);
});

Deno.test("a seek fires nothing, and leaves the events of its own instant to come", () => {
  const { player, fired } = listened();
  assert.deepEqual([player.seek(-5).time, player.seek(1e9).time, player.seek("middle").time, fired], [
    0,
    1000,
    400,
    [],
  ]);
  player.advance(1);
  player.time = player.duration;
  player.advance(1);
  assert.deepEqual(fired, ["twin", "middle", "finish", "END"]);
  assert.deepEqual(player.labels().map(({ name, time, actor }) => `${name} ${time} ${actor}`).slice(1, 3), [
    "twin 400 undefined",
    "middle 400 hero",
  ]);
});

Deno.test("a listener finds the clock at its label, and may pause, seek or leave", () => {
  const { player, fired } = listened();
  const seen = [];
  const leave = player.on("label", ({ name }) => {
    seen.push([player.time, player.actor("hero").x]);
    if (name === "twin") player.speed = 0;
    if (name === "late") player.seek(100), leave();
  });
  assert.deepEqual([player.advance(5000).advance(5000).time, fired.splice(0)], [400, ["start", "twin", "middle"]]);
  player.speed = 1;
  assert.deepEqual([player.advance(5000).time, fired.splice(0)], [100, ["late"]]);
  assert.deepEqual([player.advance(5000).time, fired], [1000, PASS.slice(1)]);
  assert.deepEqual(seen, [[0, 0], [400, 40], [400, 40], [700, 100]]);
});

Deno.test("a pause at a label on the last instant holds the end until it plays again, and does not lose it", () => {
  for (const loop of [false, true]) {
    const { player, fired } = listened({ loop });
    player.on("label", ({ name }) => player.speed = Number(name !== "finish"));
    assert.deepEqual([player.advance(2500).advance(16).time, fired], [1000, PASS.slice(0, -1)]);
    player.speed = 1;
    player.advance(16).advance(16);
    assert.deepEqual([player.time, fired], loop ? [32, [...PASS, "start"]] : [1000, PASS]);
  }
});

Deno.test("a clip of no length ends once, even as a loop", async () => {
  const player = Object.assign(new Player((await builtFrom({ duration: 0 })).clip), { loop: true });
  let ends = 0;
  player.on("end", () => ends++);
  assert.deepEqual([player.advance(16).advance(16).time, ends], [0, 1]);
});

Deno.test("an actor's world transform has all that it inherits", async () => {
  const arm = { id: "arm", x: 10, y: 0, alpha: 0.5, scaleY: -1, anchor: [0, 0], shape: "rect", width: 4, height: 2 };
  const body = { id: "body", x: 5, y: 7, rotation: Math.PI / 2, scale: 3, alpha: 0.5, visible: false, children: [arm] };
  const { world, ...own } = new Player((await builtFrom({ actors: [body], camera: { x: 100 } })).clip).actor("arm");
  near(world, { x: 5, y: 37, rotation: Math.PI / 2, scaleX: 3, scaleY: -3, alpha: 0.25, width: 4, height: 2 });
  near(world.matrix, { a: 0, b: 3, c: 3, d: 0, e: 5, f: 37 });
  assert.deepEqual([world.visible, own.visible, own.x, own.parent], [false, true, 10, "body"]);
});

Deno.test("what a player gave stays as it was, and players of one clip keep their own clocks", () => {
  const [first, second] = [new Player(LABELLED), new Player(LABELLED)];
  const early = first.seek(100).actors();
  assert.deepEqual([first.seek(700).actors()[0].x, early[0].x, second.actors()[0].x], [100, 10, 0]);
});

Deno.test("a wrong call is named, and moves nothing", () => {
  const { player } = listened({ loop: true });
  player.seek(50);
  for (
    const [call, message] of [
      [() => player.advance(), /Cannot advance: ms is missing/],
      [() => player.advance({ deltaMS: 16 }), /ms is an object/],
      [() => player.advance(1.7e12), /expected the time since the last call/],
      [() => player.seek(NaN), /Cannot seek: time is NaN/],
      [() => player.seek("midle"), /Unknown label "midle"; did you mean "middle"/],
      [() => player.actor("Hero"), /Unknown actor "Hero"; did you mean "hero"/],
      [() => player.on("ended", () => {}), /expected "label" or "end"/],
    ]
  ) assert.throws(call, { name: "InputError", message });
  assert.equal(player.time, 50);
});
