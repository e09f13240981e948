// The quick ways to a trace must give, to the last bit, what the plain ways give.
import assert from "node:assert/strict";
import * as fc from "fast-check";
import { cuesAt } from "../../lib/behavior/cues.ts";
import { FixedPath } from "../../lib/path/fixed_path.ts";
import { ActorState } from "../../lib/scene/actor_state.ts";
import { Scene } from "../../lib/scene/scene.ts";
import { JsonLines } from "../../lib/output/json_lines.ts";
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
const numbersOf = (state) => [...FIELDS.map((name) => state[name] + 0), state.facing, state.flipped, state.values];

Deno.test("a scene gives the states and events that its cues do, the same lines as JSON does, and the same again from its data", async () => {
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
      const [json, copy] = [new JsonLines(scene), new Scene(JSON.parse(JSON.stringify(scene.data)))];
      const lines = json.lines(frames);
      for (const [i, frame] of frames.entries()) {
        const [before, time] = [scene.timeOf(frame - 1), scene.timeOf(frame)];
        const moment = scene.momentAt(time);
        assert.equal(new TextDecoder().decode(lines[i]), `${JSON.stringify(scenario.frame(frame))}\n`);
        assert.deepEqual(json.line(frame, moment), lines[i]);
        assert.deepEqual(copy.momentAt(time).states.map(numbersOf), moment.states.map(numbersOf));
        const events = [];
        const states = scene.actors.map((actor) => {
          const state = new ActorState().reset(actor.declared);
          for (
            const { kind, behavior, progress, again, fresh } of cuesAt(actor.declared.behaviors.motions, time, before)
          ) {
            if (kind !== "start") behavior.write(progress, state, kind === "end", again);
            if (kind !== "run" && fresh) {
              events.push([kind === "start" ? "started" : "expired", actor.id, behavior.name]);
            }
          }
          return state;
        });
        assert.deepEqual(moment.states.map(numbersOf), states.map(numbersOf));
        assert.deepEqual(scene.eventsIn(frame).filter(({ actor }) => actor).map(Object.values), events);
      }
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
