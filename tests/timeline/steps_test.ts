import assert from "node:assert/strict";
import { load } from "../scenario/helpers.ts";
import { near, png, RED } from "../support.ts";
import { create, playing } from "./helpers.ts";

/** A trace has four decimals. */
const TRACED = 1e-4;

Deno.test("each step starts when those before it have ended, from where they left the actor", async () => {
  const at = await playing([{ wait: 500 }, { to: { x: 110 } }, { by: { x: -40, y: 8 }, duration: 400 }], { x: 10 });
  for (const [time, x, y] of [[-1, 10, 0], [500, 10, 0], [750, 35, 0], [1500, 110, 0], [1600, 100, 2], [9000, 70, 8]]) {
    near(at(time), { x, y });
  }
});

Deno.test("a speed is the distance over the time, for a line, a jump and a path", async () => {
  const { labels } = await create({
    actors: [{
      id: "a",
      values: { followers: 0 },
      timeline: [
        { to: { x: 30, y: 40, followers: 9 }, speed: 100 },
        { label: "line" },
        { jump: [30, 140], height: 99, speed: 50 },
        { label: "jump" },
        { path: "M0,0 A10,10 0 0 1 20,0", speed: 10 },
        { label: "path" },
      ],
    }],
  });
  near([...labels.values()], [500, 2500, 2500 + 1000 * Math.PI], 1e-6);
});

Deno.test('"with" starts beside the step before, and the next step waits for both', async () => {
  const at = await playing([
    { wait: 100 },
    { to: { x: 100 }, duration: 1000 },
    { with: true, to: { alpha: 0 }, duration: 200 },
    { by: { y: 10 }, duration: 100 },
  ]);
  near(at(200), { x: 10, alpha: 0.5, y: 0 });
  near(at(1150), { x: 100, alpha: 0, y: 5 });
});

Deno.test('"at" may go back in time, and starts from the value that earlier steps give then', async () => {
  const at = await playing([{ to: { x: 100 } }, { at: 400, to: { x: 0 }, duration: 800 }]);
  near([at(200).x, at(400).x, at(800).x, at(1100).x, at(2000).x], [20, 40, 20, 5, 0]);
});

Deno.test("of two running steps the later wins, and a behavior wins over both", async () => {
  const timeline = [{ to: { alpha: 0 } }, { at: 200, to: { alpha: 1 }, duration: 200 }];
  const at = await playing(timeline, { behaviors: [{ type: "alpha", start: 0.25, end: 0.25, delay: 900 }] });
  near([at(300).alpha, at(500).alpha, at(950).alpha, at(5000).alpha], [0.9, 0.5, 0.25, 0.25]);
});

Deno.test("a set at the end of a move counts from that instant, and the next move starts from it", async () => {
  const at = await playing([{ to: { x: 10 } }, { set: { x: 50 } }, { wait: 100 }, { by: { x: 10 } }]);
  near([at(999).x, at(1000).x, at(1600).x], [9.99, 50, 55]);
});

Deno.test("a jump is the straight line, raised by 4 h s (1 - s)", async () => {
  const at = await playing([{ jump: [90, 20], height: 30 }, { jump: [10, 0], relative: true, height: 5 }], {
    x: 10,
    y: 60,
  });
  for (const s of [0, 0.1, 0.5, 0.85, 1]) {
    near(at(1000 * s), { x: 10 + 80 * s, y: 60 - 40 * s - 120 * s * (1 - s) }, TRACED);
  }
  near(at(1500), { x: 95, y: 15 });
});

Deno.test("a path is followed at constant speed, where it is or from the actor, and an overshoot does not wrap", async () => {
  const path = "M100,100 h30 v10";
  const at = await playing([{ path, relative: true, autoRotate: true }, { path, ease: "back.out" }], { x: 1, y: 2 });
  near(at(500), { x: 21, y: 2, rotation: 0 });
  near(at(875), { x: 31, y: 7, rotation: Math.PI / 2 }, TRACED);
  near(at(1000), { x: 100, y: 100 });
  near(at(1500), { x: 130, y: 70 + 40 * (1 + 2.70158 * -0.125 + 1.70158 * 0.25) }, TRACED);
});

Deno.test("rotation, scale, tint, z and the user's own numbers change too", async () => {
  const to = { rotation: "90deg", scale: 3, scaleY: 5, tint: "#ff0033", z: 4, hp: 0 };
  const at = await playing([{ to }, { by: { scale: -3, hp: 2 } }], { values: { hp: 10 } });
  assert.deepEqual([at(0).tint, at(500).tint, at(1000).tint], ["#ffffff", "#ff8099", "#ff0033"]);
  near(at(500), { rotation: Math.PI / 4, scaleX: 2, scaleY: 3, z: 2, hp: 5 }, TRACED);
  near(at(2000), { scaleX: 0, scaleY: 2, hp: 2 });
});

const ART = Object.fromEntries(
  ["run-1", "run-2", "run-3", "sit", "up-1", "up-2"].map((name) => [`art/${name}.png`, png(2, 2, RED)]),
);
const withArt = async (actor) => {
  const scenario = await load({ atlases: { art: "art" }, actors: [{ id: "a", ...actor }] }, ART);
  return (time) => scenario.at(time)[0];
};

Deno.test("a set changes the picture, and an animation starts from its first frame", async () => {
  const at = await withArt({
    sprite: "art/sit",
    timeline: [
      { at: 150, set: { animation: "art/run", flip: true } },
      { at: 500, set: { sprite: "art/up-1", flip: false, visible: false } },
    ],
  });
  const sprites = [149, 150, 249, 250, 450, 500, 900].map((time) => at(time).sprite.slice(4, -4));
  assert.deepEqual(sprites, ["sit", "run-1", "run-1", "run-2", "run-1", "up-1", "up-1"]);
  assert.deepEqual([at(150).flip, at(499).visible, at(500).flip, at(500).visible], [true, true, undefined, false]);
});

Deno.test("a grid code is walked from where the actor is, with its gaits, until a set takes over", async () => {
  const at = await withArt({
    x: 5,
    y: 50,
    animations: { "move-right": "art/run", "move-up": "art/up" },
    timeline: [
      { wait: 100 },
      { grid: "R2 U1", facing: "R", cell: 10, step: 100 },
      { grid: "P1 U3", cell: 10, speed: 20 },
      { wait: 600 },
      { set: { sprite: "art/sit" } },
    ],
  });
  const seen = (time) => [at(time).x, at(time).y, at(time).facing, at(time).sprite.slice(4, -4)];
  assert.deepEqual(seen(0), [5, 50, "R", "run-1"]);
  assert.deepEqual(seen(250), [20, 50, "R", "run-3"]);
  assert.deepEqual(seen(700), [25, 40, "U", "up-1"]);
  assert.deepEqual(seen(1150), [25, 35, "U", "up-2"]);
  assert.deepEqual(seen(2500), [25, 10, "U", "up-1"]);
  assert.deepEqual(seen(3000), [25, 10, "U", "sit"]);
});

Deno.test("each pass of a loop starts where the last ended", async () => {
  const at = await playing([
    { loop: [{ by: { x: 10 }, duration: 100 }, { to: { y: 4 }, duration: 100 }], repeat: 1000 },
    { by: { x: 1 } },
  ]);
  near(at(150), { x: 10, y: 2 });
  near(at(350), { x: 20, y: 4 });
  near(at(500 * 200 + 25), { x: 5002.5, y: 4 });
  near(at(200_500), { x: 10_000.5, y: 4 });
});

Deno.test("a loop's first pass may be longer than the rest, and loops nest", async () => {
  const pace = await playing([{ loop: [{ to: { x: 10 }, speed: 10 }, { to: { x: 0 }, speed: 10 }] }], { x: -20 });
  near([1500, 3000, 4000, 4500, 1e9 + 250].map((time) => pace(time).x), [-5, 10, 0, 5, 2.5]);
  const stairs = await playing([{
    loop: [{ loop: [{ by: { x: 1 }, duration: 10 }], repeat: 7 }, { by: { y: 1 }, duration: 30 }],
  }]);
  near(stairs(100 * 1e6 + 35), { x: 7e6 + 3.5, y: 1e6 }, TRACED);
});

Deno.test("an endless loop is stored once, and restarts its animation in every pass", async () => {
  const loop = [{ wait: 50 }, { set: { animation: "art/run" } }, { by: { x: 1 }, duration: 200 }];
  const scenario = await load({ atlases: { art: "art" }, actors: [{ id: "a", timeline: [{ loop }] }] }, ART);
  assert(JSON.stringify(scenario.loaded.scene.data).length < 2000);
  const shown = [0, 49, 50, 149, 150].map((time) => scenario.at(250e6 + time)[0].sprite.slice(4, -4));
  assert.deepEqual(shown, ["run-3", "run-3", "run-1", "run-1", "run-2"]);
});

Deno.test("a loop that never ends gives way for good to a later step, but only for what that changes", async () => {
  const at = await playing([{ loop: [{ by: { x: 10, y: 10 } }] }, { at: 2500, to: { y: 0 } }]);
  near(at(3000), { x: 30, y: 12.5 });
  near(at(9000), { x: 90, y: 0 });
});

Deno.test("a loop that gives up one property keeps the rest, whatever was set before it", async () => {
  const sway = { loop: [{ by: { x: 20, alpha: -0.5 }, duration: 500 }, { by: { x: 20, alpha: 0.5 }, duration: 500 }] };
  for (const start of [{ at: 2000 }, { with: true }]) {
    const at = await playing([{ set: { x: 10, y: 50, flip: true } }, sway, { ...start, to: { alpha: 0 } }]);
    for (const time of [500, 2500, 5000]) near(at(time), { x: 10 + time * 0.04, y: 50 });
    near(at(5000), { alpha: 0 });
  }
});

Deno.test("an endless loop gives way for good in a first pass that is unlike the rest", async () => {
  const bob = { loop: [{ to: { y: 90 }, duration: 500 }, { to: { y: 100 }, duration: 500 }] };
  const at = await playing([bob, { at: 250, to: { y: 5 }, duration: 100 }]);
  near(at(300), { y: 25 });
  for (const time of [350, 900, 1250, 7000]) near(at(time), { y: 5 });
});

Deno.test("a long timeline remembers that an endless loop has given way", async () => {
  const spins = Array.from({ length: 40 }, (_, i) => ({ at: 1000 + 10 * i, by: { rotation: 1 }, duration: 10 }));
  const at = await playing([
    { to: { x: 100 }, duration: 500 },
    { at: 0, loop: [{ by: { x: 10 } }] },
    { at: 100, set: { x: 7 } },
    ...spins,
    { at: 2000, by: { x: 10 } },
  ]);
  near(at(2000), { x: at(1999).x });
});
