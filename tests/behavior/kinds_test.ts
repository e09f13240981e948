import assert from "node:assert/strict";
import {
  Actor,
  ArcPath,
  BaseBehavior,
  GenericBehavior,
  GridBehavior,
  Path,
  PathBehavior,
  RotateBehavior,
  Scale1Behavior,
  ScaleBehavior,
} from "../../core.ts";
import { near } from "../support.ts";
import { along, every, play } from "./helpers.ts";

const scales = ({ scaleX, scaleY }) => [scaleX, scaleY];
const heading = ({ rotation }) => rotation;

Deno.test("a rotation takes no short cut, and sets its anchor only if given both parts", () => {
  const turn = (...anchor) =>
    play(
      new RotateBehavior().setValues(0, 7, ...anchor).setFrameTime(0, 100),
      [50],
      (actor) => [actor.rotation, actor.rotationAnchor],
    )[0];
  assert.deepEqual([turn(0, 1), turn(0)], [[3.5, { x: 0, y: 1 }], [3.5, { x: 0.5, y: 0.5 }]]);
  near(new RotateBehavior().setAnchor({ width: 20, height: 10 }, 5, 10), { anchorX: 0.25, anchorY: 1 });
});

Deno.test("a relative rotation adds its constant, and comes back by one turn from π", () => {
  near(play(new RotateBehavior().setAngles(0, 4).setRelativeValues(1).setFrameTime(0, 100), [25, 75], heading), [
    2,
    4 - 2 * Math.PI,
  ]);
});

Deno.test("JSON anchors keep their fractions, and an omitted scale axis stays at 1", () => {
  const behavior = BaseBehavior.parse({ type: "scale", scaleX: { start: 2, end: 4 }, anchorX: 0.25 });
  assert.deepEqual(play(behavior, [0], (actor) => [scales(actor), actor.scaleAnchor]), [[[2, 1], { x: 0.25, y: 0.5 }]]);
  assert.equal(BaseBehavior.parse({ type: "rotate", anchorX: 0.5, anchorY: 0.75 }).anchorY, 0.75);
});

Deno.test("a scale of exactly 0 is written as 0.01, as in CAAT", () => {
  assert.deepEqual(play(new ScaleBehavior().setValues(0, 2, 1, 0).setFrameTime(0, 100), [0, 50, 100], scales), [
    [0.01, 1],
    [1, 0.5],
    [2, 0.01],
  ]);
});

Deno.test("Scale1 and scaleXTo scale the named axis alone", () => {
  const grow = (behavior) => play(behavior.setFrameTime(0, 100), [100], scales)[0];
  assert.deepEqual(grow(new Scale1Behavior().setValues(1, 3).applyOnAxis(Scale1Behavior.AXIS.X)), [3, 1]);
  assert.deepEqual([grow(new Scale1Behavior().setValues(1, 3)), grow(new Scale1Behavior({ start: 1, end: 3 }))], [[
    1,
    3,
  ], [3, 1]]);
  assert.deepEqual([
    scales(new Actor().scaleXTo(3, 100).animate(0).animate(100)),
    scales(new Actor().scaleYTo(3, 100).animate(0).animate(50)),
  ], [[3, 1], [1, 2]]);
});

Deno.test("a generic behavior calls back, and then sets its property", () => {
  const [score, seen] = [{ points: -1 }, []];
  const behavior = new GenericBehavior().setValues(
    0,
    10,
    score,
    "points",
    (value, target, actor) => seen.push([value, target.points, actor instanceof Actor]),
  );
  play(behavior.setFrameTime(0, 100).setValueApplication(false), [50]);
  assert.deepEqual([seen, score], [[[5, -1, true]], { points: 5 }]);
  assert.deepEqual(play(new GenericBehavior({ property: "health", start: 9 }), [0], (actor) => actor.health), [9]);
});

Deno.test("setTranslation by half the size centres the actor on the path", () => {
  assert.deepEqual(play(along("M100,100 H200").setTranslation(10, 5).setFrameTime(0, 100), [0], ({ x, y }) => [x, y]), [
    [90, 95],
  ]);
});

Deno.test("a relative path behavior leaves its path as it was", () => {
  const behavior = along("M0,0 L0,4").setRelativeValues(100, 100).setFrameTime(0, 100);
  assert.deepEqual([play(behavior, [100, 200], ({ y }) => y), behavior.path.toSvg()], [[104, 104], "M0,0 L0,4"]);
});

Deno.test("an overshoot wraps round, unless the contour is open", () => {
  const overshoot = (open) =>
    play(
      along("M0,0 H100").setInterpolator("BackOut").setOpenContour(open).setFrameTime(0, 100),
      [0, 60],
      ({ x }) => x,
    );
  near([overshoot(false), overshoot(true)], [[0, 9.935], [0, 109.935]], 1e-3);
});

Deno.test("auto-rotate follows the tangent from the first frame, and across a cycle's wrap", () => {
  near(
    play(along("M0,0 V100").setAutoRotate(true).setCycle(true).setFrameTime(0, 100), [0, 90, 110], heading),
    Array(3).fill(Math.PI / 2),
  );
  near(play(along("M0,0 V100").setAutoRotate(true).setPingPong().setFrameTime(0, 100), [25, 75], heading), [
    Math.PI / 2,
    -Math.PI / 2,
  ]);
});

Deno.test("round a full circle the heading turns evenly, and holds on the first and last frames", () => {
  const behavior = new PathBehavior().setPath(new Path().addSegment(new ArcPath().initialize(0, 0, 50))).setAutoRotate(
    true,
  ).setFrameTime(0, 360);
  play(behavior, every(5, 365), heading).forEach((angle, i) => {
    const expected = Math.min(5 * i, 360) * Math.PI / 180 + Math.PI / 2;
    near([Math.cos(angle), Math.sin(angle)], [Math.cos(expected), Math.sin(expected)]);
  });
});

Deno.test("the two upright modes mirror the picture instead of turning it over", () => {
  const { LEFT_TO_RIGHT, RIGHT_TO_LEFT, FREE } = PathBehavior.AUTOROTATE;
  const fly = (mode) =>
    play(
      along("M0,0 l10,10 l-10,10").setAutoRotate(true, mode).setFrameTime(0, 100),
      [25, 75],
      (actor) => [actor.rotation / Math.PI, Number(actor.flipped)],
    );
  near([fly(LEFT_TO_RIGHT), fly(RIGHT_TO_LEFT), fly(FREE)], [[[0.25, 0], [1.75, 1]], [[0.25, 1], [-0.25, 0]], [[
    0.25,
    0,
  ], [0.75, 0]]]);
});

Deno.test("positionOnTime is a pure query, before the start and past the end too", () => {
  const behavior = along("M0,0 H100").setFrameTime(100, 100);
  assert.deepEqual([[0, 150, 900].map((time) => behavior.positionOnTime(time).x), behavior.status], [[-1, 50, 100], 0]);
});

Deno.test("a speed gives the duration, there and back too", () => {
  assert.deepEqual(
    [false, true].map((pingpong) => new PathBehavior({ SVG: "M0,0 H300", speed: 100, pingpong }).getDuration()),
    [3000, 6000],
  );
});

const walk = (options, times) =>
  play(
    new GridBehavior({ step: 100, cell: 10, ...options }),
    times,
    ({ x, y, gait }) => `${+x.toFixed(9)},${+y.toFixed(9)} ${gait}`,
  );

Deno.test("a grid follower reaches step k at k steps, sliding or jumping", () => {
  assert.deepEqual(walk({ code: "R P FU D", start: [1, 1] }, [0, 50, 100, 150, 250, 350, 400, 401]), [
    "10,10 idle-down",
    "15,10 move-right",
    "20,10 move-right",
    "20,10 idle-right",
    "20,10 idle-up",
    "20,15 move-down",
    "20,20 move-down",
    "20,20 idle-down",
  ]);
  assert.deepEqual(walk({ code: "R2", slide: false, facing: "L" }, [0, 99, 100, 199]), [
    "0,0 idle-left",
    "0,0 idle-left",
    "10,0 move-right",
    "10,0 move-right",
  ]);
});

Deno.test("a loop shows its last step and starts again; a ping-pong faces the way that it moves", () => {
  assert.deepEqual(walk({ code: "R2", mode: "loop" }, [0, 200, 250]).slice(1), ["20,0 move-right", "5,0 move-right"]);
  assert.deepEqual(walk({ code: "R P D", mode: "pingpong" }, [0, 350, 450, 550, 600, 650]).slice(1), [
    "10,5 move-up",
    "10,0 idle-up",
    "5,0 move-left",
    "0,0 move-left",
    "5,0 move-right",
  ]);
});

Deno.test("facing drives the animation", () => {
  const behavior = new GridBehavior({
    code: "R2 P D",
    step: 100,
    animations: { "move-right": { frames: ["r1", "r2"], frameTime: 100 } },
  });
  const actor = new Actor().addBehavior(behavior).addAnimation("move-down", ["d1"], 50).animate(0);
  assert.deepEqual([50, 150, 250, 350].map((time) => actor.animate(time).sprite), ["r1", "r2", "r1", "d1"]);
});

Deno.test("an actor's anchors are not swapped, and it scales, then turns, then moves", () => {
  const actor = new Actor().setBounds(100, 50, 20, 10).setRotationAnchor(0, 1).setRotation(Math.PI / 2)
    .setScaleAnchored(2, 1, 0, 0);
  assert.deepEqual(actor.rotationAnchor, { x: 0, y: 1 });
  near(actor.matrix, { a: 0, b: 2, c: -1, d: 0, e: 110, f: 60 });
});

Deno.test("an actor with a sprite map starts on its first frame, with that frame's size", () => {
  const actor = new Actor().setSprites({ "a.png": { width: "8", height: "9" }, "b.png": { width: 3, height: 4 } });
  const shown = () => [actor.sprite, actor.width, actor.height];
  assert.deepEqual([shown(), actor.getNumImages(), actor.setSpriteIndex("b.png") && shown()], [["a.png", 8, 9], 2, [
    "b.png",
    3,
    4,
  ]]);
  actor.addAnimation("blink", ["a.png", "b.png"], 10).playAnimation("blink");
  assert.deepEqual([505, 515, 525].map((time) => actor.animate(time).sprite), ["a.png", "b.png", "a.png"]);
});

Deno.test("moveTo replaces the move before it, and a hidden or unborn actor stands still", () => {
  const actor = new Actor().moveTo(100, 0, 100).animate(0).animate(50).moveTo(50, 100, 100).rotateTo(2, 100).scaleTo(
    3,
    5,
    100,
  ).animate(50).animate(100);
  near(actor, { x: 50, y: 50, rotationAngle: 1, scaleX: 2, scaleY: 3 });
  assert.deepEqual([
    actor.setVisible(false).animate(125).y,
    actor.setVisible(true).setFrameTime(900, 10).animate(125).y,
  ], [50, 50]);
});

Deno.test("with no sliding, a loop's last step lasts as long as any other", () => {
  assert.deepEqual(
    walk({ code: "R3", mode: "loop", slide: false }, [0, 250, 310, 390, 410]).map((state) => parseInt(state)),
    [0, 20, 30, 30, 10],
  );
});

Deno.test("once a grid code is done, the actor's picture is free again", () => {
  const actor = new Actor().addBehavior(new GridBehavior({ code: "R", animations: { "idle-right": "stand" } })).animate(
    0,
  ).animate(99);
  assert.deepEqual([actor.sprite, actor.addAnimation("die", ["fall"], 10).playAnimation("die").animate(100).sprite], [
    "stand",
    "fall",
  ]);
});
