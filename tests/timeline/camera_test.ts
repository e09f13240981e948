import assert from "node:assert/strict";
import { box } from "../scenario/helpers.ts";
import { BLUE, CLEAR, near, pixel, RED } from "../support.ts";
import { create } from "./helpers.ts";

const runner = box("hero", { y: 10, timeline: [{ to: { x: 100 } }] });
const cameraOf = async (camera, frames, keys) => {
  const scenario = await create({ duration: 4000, camera, actors: [runner], ...keys });
  return frames.map((frame) => Object.values(scenario.frame(frame).camera));
};

/** The left edge and the width of what is drawn in a row. */
function spanIn(picture, y) {
  const drawn = [...Array(picture.width).keys()].filter((x) => pixel(picture, x, y)[3]);
  return [drawn[0], drawn.length];
}

Deno.test("a camera rests at the stage's centre, and only a scenario with one traces it", async () => {
  assert.deepEqual(await cameraOf({}, [0]), [[16, 16, 1]]);
  assert.deepEqual(Object.keys((await create({})).frame(0)), ["frame", "time", "actors", "events"]);
});

Deno.test("it follows an actor on one axis or both, with an offset, and its view stays in bounds", async () => {
  assert.deepEqual(await cameraOf({ follow: "hero", offset: [2, -3] }, [5]), [[52, 7, 1]]);
  assert.deepEqual(await cameraOf({ follow: "hero", axis: "x", y: 5 }, [5]), [[50, 5, 1]]);
  assert.deepEqual(await cameraOf({ follow: "hero", bounds: [0, 0, 90, 20] }, [0, 5, 10]), [[16, 10, 1], [50, 10, 1], [
    74,
    10,
    1,
  ]]);
  assert.deepEqual(await cameraOf({ follow: "hero", zoom: 2, bounds: [0, 0, 90, 90] }, [0, 10]), [[8, 10, 2], [
    82,
    10,
    2,
  ]]);
});

Deno.test("it follows a child's place in the world", async () => {
  const actors = [{ ...runner, children: [{ id: "hat", x: 1, y: -2 }] }];
  assert.deepEqual(await cameraOf({ follow: "hat" }, [5], { actors }), [[51, 8, 1]]);
});

Deno.test('"by" adds to what it follows, "to" leaves the actor, and "follow" goes back', async () => {
  const timeline = [{ by: { x: 10 } }, { to: { x: 300, zoom: 3 } }, { wait: 1000 }, { to: { follow: true } }];
  near(await cameraOf({ follow: "hero", axis: "x", timeline }, [5, 10, 15, 25, 35, 40]), [
    [55, 16, 1],
    [110, 16, 1],
    [205, 16, 2],
    [300, 16, 3],
    [200, 16, 3],
    [100, 16, 3],
  ]);
});

Deno.test("an actor is shifted by its parallax times the camera's move, in whole pixels, and children inherit that", async () => {
  const layers = [1, 0.5, 0].map((parallax, i) => ({
    id: `g${i}`,
    parallax,
    children: [box(`b${i}`, { x: 20, y: 8 * i })],
  }));
  const picture = (await create({ camera: { x: 16 + 9.4 }, actors: layers })).render(0);
  assert.deepEqual([0, 8, 16].map((y) => spanIn(picture, y)), [[11, 4], [15, 4], [20, 4]]);
});

Deno.test("on a smooth stage the shift keeps its fraction", async () => {
  const scenario = await create({
    stage: { width: 32, height: 32, smooth: true },
    camera: { x: 16.5 },
    actors: [box("a", { x: 10 })],
  });
  near([9, 10, 13].map((x) => pixel(scenario.render(0), x, 1)[3]), [128, 255, 128], 1);
});

Deno.test("zoom is about the stage's centre, and leaves alone what has no parallax", async () => {
  const actors = [box("world", { x: 18, y: 16 }), box("screen", { parallax: 0, fill: "blue" })];
  const picture = (await create({ camera: { zoom: 2 }, actors })).render(0);
  assert.deepEqual([spanIn(picture, 16), spanIn(picture, 23), spanIn(picture, 0)], [[20, 8], [20, 8], [0, 4]]);
  assert.deepEqual([pixel(picture, 20, 23), pixel(picture, 20, 24), pixel(picture, 3, 3)], [RED, CLEAR, BLUE]);
});

Deno.test("inside the stage means in view, and a rectangle is in the world", async () => {
  const expect = [{ actor: "hero", inside: "stage" }, { actor: "hero", inside: [0, 0, 50, 32] }, {
    actor: "post",
    inside: "stage",
  }];
  const scenario = await create({ camera: { follow: "hero" }, actors: [runner, box("post")], expect });
  assert.deepEqual(scenario.check().map(({ actor, frame }) => [actor, frame]), [["hero", 5], ["post", 2]]);
});

Deno.test("a step that counts from the camera does so in the middle of a pan too", async () => {
  const nudges = [
    { by: { x: 4 } },
    { path: "M0,0 H4", relative: true },
    { jump: [4, 0], height: 0, relative: true },
    { grid: "R1", cell: 4 },
  ];
  const actors = [box("hero", { x: 500 })];
  for (const nudge of nudges) {
    const timeline = [{ to: { x: 900 } }, { at: 500, ...nudge, duration: 400 }];
    const views = await cameraOf({ follow: "hero", timeline }, [5, 6, 7, 8, 10], { actors });
    assert.deepEqual(views.map(([x]) => x), [700, 701, 702, 703, 900], JSON.stringify(nudge));
  }
});

Deno.test("a path lets go of the actor for as long as it runs, whatever else is under way", async () => {
  const timeline = [{ by: { y: 50 } }, { at: 200, path: "M5,5 H45", duration: 400 }];
  const views = await cameraOf({ follow: "hero", timeline }, [2, 4], { actors: [box("hero", { x: 500, y: 70 })] });
  assert.deepEqual(views, [[5, 5, 1], [25, 5, 1]]);
});
