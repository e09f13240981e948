import assert from "node:assert/strict";
import { AlphaBehavior, ArcPath, Path, PathBehavior, RotateBehavior, Scale1Behavior } from "../../core.ts";
import { near } from "../support.ts";

const at = (x, y) => ({ x, y });
const corner = () => Path.fromSvg("M0,0 L100,0 L100,100");
const slope = () => new Path().setLinear(100, 100, 200, 150);
const ends = (path) => [path.startCurvePosition(), path.endCurvePosition()];

/** A stand-in for a canvas context, and the calls made on it. */
function recorder() {
  const calls = [];
  const state = { globalAlpha: 1 };
  const context = new Proxy(state, {
    get: (_, name) =>
      state[name] ?? ((...args) => calls.push([name, ...name === "stroke" ? [state.strokeStyle] : args])),
  });
  return { context, calls };
}

Deno.test("a joint counts twice, and moving it moves both segments", () => {
  const path = corner().setPoint(at(0, 100), 1).setPoint(at(9, 9), 99);
  assert.deepEqual([path.numControlPoints(), path.getControlPoint(2), path.getLength()], [4, at(0, 100), 200]);
  assert.equal(path.setPoints([at(1, 1)]).toSvg(), "M0,0 L0,100 L100,100");
  assert.equal(path.setPoints([at(1, 1), at(2, 2), at(2, 2), at(3, 4)]).toSvg(), "M1,1 L2,2 L3,4");
});

Deno.test("no returned point or box is the path's own", () => {
  const path = corner();
  for (
    const got of [
      path.getPosition(0),
      path.getPosition(1),
      ...ends(path),
      path.getControlPoint(0),
      path.getBoundingBox(),
    ]
  ) got.x = 999;
  assert.deepEqual([path.toSvg(), path.getBoundingBox().x], ["M0,0 L100,0 L100,100", 0]);
});

Deno.test("a drag moves the pressed point by the change since the previous drag", () => {
  const [path, told] = [corner(), []];
  path.press(95, 9);
  path.drag(50, 50, (changed) => told.push(changed.toSvg()));
  path.drag(60, 70, (changed) => told.push(changed.toSvg()));
  assert.deepEqual(told, ["M0,0 L100,0 L100,100", "M0,0 L110,20 L100,100"]);
});

Deno.test("after a release or a miss, or on a path that is not interactive, a drag does nothing", () => {
  for (
    const prepare of [
      (path) => (path.press(0, 0), path.release()),
      (path) => (path.press(0, 0), path.press(10, 0)),
      (path) => path.setInteractive(false).press(0, 0),
    ]
  ) {
    const path = corner();
    prepare(path);
    path.drag(0, 0);
    path.drag(5, 5);
    assert.equal(path.toSvg(), corner().toSvg());
  }
});

Deno.test("a rectangle's corner carries its neighbours, and an arc's centre its circle", () => {
  near(new Path().setRectangle(0, 0, 10, 10).setPoint(at(30, -5), 1).getBoundingBox(), { x: 0, y: -5, x1: 30, y1: 10 });
  const arc = new ArcPath().initialize(0, 0, 10).setPoint(at(5, 5), 0);
  near([arc.radius, arc.startCurvePosition()], [10, at(15, 5)]);
  near([arc.setPoint(at(5, 25), 1).radius, arc.setRadius(2).startCurvePosition()], [20, at(5, 7)]);
});

Deno.test("applyBehaviors with no transform changes nothing", () => {
  assert.deepEqual(ends(slope().applyBehaviors(0)), [at(100, 100), at(200, 150)]);
});

Deno.test("a path is placed, turned and scaled about its own box, and measured afresh", () => {
  near(ends(slope().setPosition(500, 500).applyBehaviors(0).applyBehaviors(1)), [at(500, 500), at(600, 550)]);
  near(ends(slope().setPositionAnchored(0, 0, 0.5, 0.5).setATMatrix()), [at(-50, -25), at(50, 25)]);
  near(ends(slope().setRotation(Math.PI / 2).applyBehaviors(0)), [at(175, 75), at(125, 175)]);
  near(ends(slope().setRotationAnchored(Math.PI, 0, 0).applyBehaviors(0)), [at(100, 100), at(0, 50)]);
  const grown = slope().setScaleAnchored(3, 8, 0, 0).applyBehaviors(0);
  near([grown.getLength(), grown.width, grown.height, grown.getControlPoint(1)], [500, 300, 400, at(400, 500)]);
  assert.deepEqual(ends(slope().setLocation(0, 0)), ends(slope()), "a setter only stores its numbers");
});

Deno.test("edits and added segments survive a transform, and a turned rectangle stays turned", () => {
  const path = slope().setPosition(0, 0).applyBehaviors(0).setPoint(at(100, 80), 1).addLineTo(200, 200).updatePath()
    .applyBehaviors(1);
  assert.equal(path.toSvg(), "M0,0 L100,80 L100,100");
  near(
    new Path().setRectangle(0, 0, 10, 10).setRotation(Math.PI / 4).applyBehaviors(0).updatePath().width,
    10 * Math.SQRT2,
  );
});

Deno.test("behaviors drive a path", () => {
  const driven = (behavior) => ends(slope().addBehavior(behavior.setFrameTime(0, 100)).applyBehaviors(50));
  near(driven(new RotateBehavior().setValues(0, 2 * Math.PI)), [at(200, 150), at(100, 100)]);
  near(driven(new Scale1Behavior().setValues(1, 3, true)), [at(50, 100), at(250, 150)]);
  near(driven(new PathBehavior().setPath(Path.fromSvg("M0,0 H20"))), [at(10, 0), at(110, 50)]);
  near(driven(new AlphaBehavior().setValues(0, 1)), ends(slope()));
});

Deno.test("transform works a matrix into a segment, and stretches a circle to an ellipse", () => {
  const ellipse = new ArcPath().initialize(0, 0, 1).transform({ a: 5, b: 0, c: 0, d: 3, e: 0, f: 0 });
  // 4aE(e), the complete elliptic integral for semi-axes 5 and 3.
  near(ellipse.getLength(), 25.526998863398, 1e-9);
});

Deno.test("paint strokes each segment in its colour, with handles only when interactive", () => {
  const path = new Path().beginPath(0, 0).addLineTo(10, 0, "red").addQuadricTo(20, 0, 20, 10).addCubicTo(
    1,
    2,
    3,
    4,
    5,
    6,
    "blue",
  );
  const paint = () => {
    const { context, calls } = recorder();
    path.paint({ ctx: context });
    return calls;
  };
  assert.deepEqual(paint().filter(([name]) => name === "stroke").map(([, color]) => color), ["red", "#000", "blue"]);
  assert.equal(paint().filter(([name, , , radius]) => name === "arc" && radius === 10).length, 7);
  path.setInteractive(false);
  assert(!paint().some(([name]) => name === "fill"));
});

Deno.test("applyAsPath emits the outline, and nothing else", () => {
  const { context, calls } = recorder();
  Path.fromSvg("M0,0 L1,0 Q2,0 2,1 M5,5 C1,2 3,4 5,6").addSegment(
    new ArcPath().initialize(0, 0, 4, 1).setClockWise(false),
  ).applyAsPath(context);
  assert.deepEqual(calls, [
    ["moveTo", 0, 0],
    ["lineTo", 1, 0],
    ["quadraticCurveTo", 2, 0, 2, 1],
    ["moveTo", 5, 5],
    ["bezierCurveTo", 1, 2, 3, 4, 5, 6],
    ["moveTo", 4, 0],
    ["arc", 0, 0, 4, 0, -1, true],
  ]);
});

Deno.test("a closed path of paths stays closed when its start moves, and setLinear drops an old placement", () => {
  assert.equal(new Path().addSegment(corner()).closePath().setPoint(at(30, 30), 0).toSvg(), "M30,30 L100,0 L100,100 Z");
  assert.equal(slope().setPosition(500, 500).setATMatrix().setLinear(0, 0, 10, 10).toSvg(), "M0,0 L10,10");
});
