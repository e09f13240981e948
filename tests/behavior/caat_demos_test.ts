// Calls that CAAT's own demos make.
import assert from "node:assert/strict";
import {
  Actor,
  AlphaBehavior,
  ArcPath,
  PathBehavior,
  RectPath,
  RotateBehavior,
  ScaleBehavior,
  SVGPath,
} from "../../mod.ts";
import { near } from "../support.ts";

Deno.test("setForTime gives the value and leaves the actor alone, once value application is off", () => {
  const cases = [
    [new AlphaBehavior({ start: 0, end: 1 }), 0.25],
    [new RotateBehavior({ start: 0, end: 2 }), 0.5],
    [new ScaleBehavior({ start: 1, end: 5 }), { scaleX: 2, scaleY: 2 }],
    [new PathBehavior({ path: "M0,0 V40", autoRotate: true }), { x: 0, y: 10 }],
  ];
  const poseOf = ({ x, y, rotation, scaleX, scaleY, alpha }) => [x, y, rotation, scaleX, scaleY, alpha];
  for (const [behavior, value] of cases) {
    const actor = new Actor();
    near(behavior.setValueApplication(false).setForTime(0.25, actor), value);
    assert.deepEqual(poseOf(actor), [0, 0, 0, 1, 1, 1]);
  }
});

Deno.test("a time offset that is left out is 0", () => {
  assert.equal(new AlphaBehavior({ timeOffset: 0.5 }).setTimeOffset(undefined).timeOffset, 0);
});

Deno.test("a rectangle and an arc take their first and last positions, and say which way they go", () => {
  const rectangle = new RectPath().setInitialPosition(10, 20).setFinalPosition(40, 30);
  assert.deepEqual([rectangle.getLength(), rectangle.getPosition(0.5), rectangle.isClockWise()], [
    80,
    { x: 40, y: 30 },
    true,
  ]);
  const arc = new ArcPath().setInitialPosition(5, 5).setFinalPosition(5, 15).setClockWise(false);
  near([arc.getLength(), arc.getPosition(0.25)], [20 * Math.PI, { x: 15, y: 5 }]);
  assert.equal(arc.isClockWise(), false);
});

Deno.test("SVGPath parses path data", () => {
  assert.equal(new SVGPath().parsePath("M0,0 l3,4 h5").getLength(), 10);
});
