// A trace sweeps each actor through many frames. That must give, to the last bit, what one frame at a time gives.
import assert from "node:assert/strict";
import * as fc from "fast-check";
import { FixedPath } from "../../lib/path/fixed_path.ts";
import { Playback } from "../../lib/scene/playback.ts";
import { jsonLines } from "../../lib/output/trace.ts";
import { loadScenario, Path } from "../../mod.ts";
import { folder, png, RED } from "../support.ts";

const { array, boolean, constant, constantFrom, integer, oneof, record, tuple } = fc;
const some = (always, maybe) => record({ ...always, ...maybe }, { requiredKeys: Object.keys(always) });

const coordinate = oneof(constantFrom(0, 10), integer({ min: -999, max: 999 }).map((n) => n / 7));
const command = (letter, count) =>
  array(coordinate, { minLength: count, maxLength: count }).map((numbers) => letter + numbers.join());
const simple = [command("L", 2), command("q", 4), command("C", 6), command("S", 4), command("h", 1)];
const svg = tuple(command("M", 2), array(oneof(...simple, command("A30,20,1,0,1,", 2), command("M", 2), constant("Z"))))
  .map(([start, rest]) => start + rest.slice(0, 4).join(""));

const clock = {
  delay: constantFrom(0, 100, 130, 900),
  repeat: constantFrom(1, 2, 3),
  timeOffset: constantFrom(0.25, -0.5),
  interpolator: constantFrom("BackOut", "ElasticIn", "steps(3)", { type: "Linear", params: [false, true] }),
};
const timing = { ...clock, duration: constantFrom(0, 100, 333, 1000, 5000), pingpong: boolean() };
const span = { start: coordinate, end: coordinate };
const { behavior } = fc.letrec((tie) => ({
  behavior: oneof(
    { maxDepth: 2 },
    some({ type: constantFrom("alpha", "scale", "scale1"), ...span }, timing),
    some({ type: constant("alpha"), cycle: constant(true), duration: constantFrom(100, 170), ...span }, {}),
    some({ type: constant("rotate"), ...span }, { ...timing, relative: coordinate }),
    some({ type: constant("path"), path: oneof(svg, constant("ride")) }, {
      ...timing,
      autoRotate: constantFrom(true, "left-to-right"),
      openContour: boolean(),
      relative: boolean(),
    }),
    some({ type: constant("generic"), property: constantFrom("x", "heat"), ...span }, timing),
    some({ type: constant("grid"), code: constant("R2P1U1"), step: constant(70) }, clock),
    some({ type: constant("container"), behaviors: array(tie("behavior"), { maxLength: 2 }) }, timing),
  ),
}));
const actor = some({ behaviors: array(behavior, { maxLength: 3 }) }, {
  x: coordinate,
  from: constant(200),
  to: constant(700),
  animation: constant("art/*.png"),
  animations: constant({ "idle-up": "art/*.png", "move-right": "art/*.png" }),
});

const FIELDS = ["x", "y", "rotation", "scaleX", "scaleY", "alpha"];
const looksOf = (
  { role, visible, sprite, facing, flipped, values },
) => [role.id, visible, sprite, facing, flipped, values];

Deno.test("sweeping gives the states, events and lines that stepping does", async () => {
  using dir = folder({ "art/a.png": png(1, 1, RED), "art/b.png": png(1, 1, RED) });
  const frames = oneof(constant([...Array(41).keys()]), fc.subarray([...Array(41).keys()], { minLength: 1 }));
  const property = fc.asyncProperty(
    array(actor, { maxLength: 4 }),
    svg,
    boolean(),
    frames,
    async (actors, svg, moves, frames) => {
      dir.write("a.json", {
        stage: { width: 9, height: 9 },
        duration: 1400,
        atlases: { art: "art" },
        paths: { ride: { svg, behaviors: moves ? [{ type: "rotate", end: 2, delay: 50 }] : [] } },
        actors: actors.map((json, i) => ({ id: `a${i}`, ...json })),
      });
      const scenario = await loadScenario(dir.path("a.json"));
      const { scene } = scenario.loaded;
      assert.deepEqual(
        jsonLines(scene)(frames.map((frame) => scene.instantOf(frame))).map((line) => new TextDecoder().decode(line)),
        frames.map((frame) => `${JSON.stringify(scenario.frame(frame))}\n`),
      );
      const swept = frames.map(() => []);
      const events = new Playback(scene, frames.map((frame) => scene.instantOf(frame)), (state, strip, from, to) => {
        for (let i = from; i < to; i++) swept[i].push([...looksOf(state), ...FIELDS.map((name) => strip[name][i] + 0)]);
      }).play();
      const moments = frames.map((frame) => scene.momentAt(frame));
      assert.deepEqual(events, moments.map((moment) => moment.events));
      assert.deepEqual(
        swept,
        moments.map(({ actors }) =>
          actors.map((state) => [...looksOf(state), ...FIELDS.map((name) => state[name] + 0)])
        ),
      );
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 600 });
});

Deno.test("a path that is written in place is the one that Path.fromSvg makes", () => {
  const factsOf = (path) => [
    path.getLength(),
    path.getContour(9),
    path.getHeading(0.3),
    path.toSvg(),
    path.handles().map(({ x, y }) => [x, y]),
  ];
  fc.assert(
    fc.property(svg, (data) => assert.deepEqual(factsOf(FixedPath.fromSvg(data)), factsOf(Path.fromSvg(data)))),
    { seed: 1, numRuns: 500 },
  );
});
