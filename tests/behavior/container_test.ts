import assert from "node:assert/strict";
import { ContainerBehavior, RotateBehavior, Scale1Behavior, ScaleBehavior } from "../../core.ts";
import { near } from "../support.ts";
import { along, eventsOf, every, fade, play } from "./helpers.ts";

const group = (start, duration, ...children) =>
  children.reduce((all, child) => all.addBehavior(child), new ContainerBehavior().setFrameTime(start, duration));

Deno.test("children run on the container's clock, whether timed by frame or by delay", () => {
  for (const child of [fade().setFrameTime(100, 100), fade().setDelayTime(100, 100)]) {
    assert.deepEqual(play(group(1000, 500, child), [1050, 1150]), [1, 0.5]);
  }
});

Deno.test("on expiry each child keeps its own end value, in the order of time", () => {
  assert.deepEqual(play(group(0, 100, fade().setPingPong().setFrameTime(0, 100)), [50, 200]), [1, 0]);
  assert.deepEqual(
    play(group(0, 300, fade(0, 0.2).setFrameTime(100, 100), fade(0, 0.7).setFrameTime(0, 50)), [0, 400]),
    [0, 0.2],
  );
  assert.deepEqual(play(group(0, 100, fade(0, 0.4).setFrameTime(0, 900)), [0, 101]), [0, 0.4]);
});

Deno.test("events come in order: the container's start, its children's, its expiry", () => {
  const [child, log] = [fade().setFrameTime(0, 100), []];
  const container = group(1000, 100, child).addListener({
    behaviorApplied: (source, time, share) => log.push(`${source.type} ${time} ${share}`),
  });
  eventsOf(container, log, "all ");
  eventsOf(child, log, "child ");
  play(container, [1050, 1200, 1300]);
  assert.deepEqual(log, [
    "all started@1050",
    "child started@50",
    "container 50 0.5",
    "child expired@100",
    "all expired@1200",
  ]);
});

Deno.test("in a cycle each child expires once a lap, at any step size, and never overwrites one that is running", () => {
  for (const step of [7, 50, 100, 350]) {
    const [long, short] = [fade(0.2, 0.2).setFrameTime(0, 100), fade(0.7, 0.7).setFrameTime(0, 20)];
    const logs = [eventsOf(long), eventsOf(short)];
    const times = [...every(step, 700), 710];
    assert.deepEqual(
      play(group(0, 100, long, short).setCycle(true), times),
      times.map((time) => time % 100 <= 20 ? 0.7 : 0.2),
    );
    assert.deepEqual(logs.map((log) => log.filter((event) => event.startsWith("expired")).length), [7, 7]);
  }
});

Deno.test("a replay re-arms grandchildren", () => {
  const outer = group(0, 100, group(0, 100, fade().setFrameTime(0, 100)));
  play(outer, [0, 500]);
  assert.deepEqual(play(outer.setFrameTime(1000, 100), [1025]), [0.25]);
});

Deno.test("a conforming container grows with its children, and conformToDuration stretches them", () => {
  const child = fade().setId("fade").setFrameTime(100, 300);
  const container = new ContainerBehavior(true).addBehavior(child);
  assert.deepEqual([
    container.getStartTime(),
    container.getDuration(),
    container.getBehaviorById("fade"),
    container.getBehaviorById("x"),
  ], [0, 400, child, null]);
  assert.deepEqual([container.conformToDuration(800).getDuration(), child.getStartTime(), child.getDuration()], [
    800,
    200,
    600,
  ]);
  assert(container.setCycle(true, true).addBehavior(fade()).behaviors.every((each) => each.isCycle()));
});

Deno.test("a sequence starts each child when the one before it ends", () => {
  const steps = [{ type: "alpha", end: 0.5, duration: 100, repeat: 2 }, {
    type: "alpha",
    start: 0.6,
    end: 0.8,
    delay: 50,
    duration: 100,
  }];
  const sequence = new ContainerBehavior({ sequence: true, behaviors: steps });
  near([sequence.getDuration(), ...play(sequence, [0, 150, 225, 300, 999])], [350, 0, 0.25, 0.5, 0.7, 0.8]);
  assert.throws(
    () => new ContainerBehavior({ sequence: true, behaviors: [{ type: "alpha", cycle: true }, steps[0]] }),
    /never start/,
  );
  near(
    play(new ContainerBehavior({ sequence: true, behaviors: [steps[1], { type: "alpha", end: 1, cycle: true }] }), [
      0,
      9400,
    ]),
    [1, 0.25],
  );
});

Deno.test("deep cycles and huge steps do not hang, and a container cannot hold itself", () => {
  let nest = fade().setFrameTime(0, 0.001);
  for (let depth = 1; depth <= 25; depth++) nest = group(0, depth * 0.0137, nest).setCycle(true);
  assert(play(nest, [0, 1e6, 2e6]).every((alpha) => alpha >= 0 && alpha <= 1));
  assert.throws(() => nest.behaviors[0].addBehavior(nest), /itself/);
});

Deno.test("each behavior gives its CSS value", () => {
  const values = [
    fade(),
    new RotateBehavior().setValues(0, 2),
    new ScaleBehavior().setValues(0, 0, 2, 4),
    new Scale1Behavior().setValues(1, 2),
    along("M0,0 L10,20"),
  ]
    .map((behavior) => `${behavior.getPropertyName()}: ${behavior.calculateKeyFrameData(0.5)}`);
  assert.deepEqual(values, [
    "opacity: 0.5",
    "rotate: rotate(1rad)",
    "scale: scale(0,3)",
    "scale: scaleY(1.5)",
    "translate: translateX(5px) translateY(10px)",
  ]);
});

Deno.test("an empty prefix gives standard keyframes, and a name stays a name", () => {
  assert.equal(
    fade().calculateKeyFramesData("", "fade", 2),
    "@keyframes fade {\n0%{opacity: 0}\n50%{opacity: 0.5}\n100%{opacity: 1}\n}\n",
  );
  const rule = new RotateBehavior().setValues(0, 1, 0, 1).calculateKeyFramesData("webkit", "a{b");
  assert(
    rule.startsWith(
      "@-webkit-keyframes a\\7b b {\n0%{-webkit-transform:rotate(0rad); -webkit-transform-origin:0% 100%}\n1%{",
    ),
  );
});

Deno.test("a path's keyframes have the tangent and the offset, and never spin back", () => {
  const behavior = along("M0,0 V10").setAutoRotate(true).setRelativeValues(1, 2);
  assert.deepEqual(behavior.getKeyFrameDataValues(0.5), { x: 1, y: 7, angle: Math.PI / 2 });
  assert.equal(behavior.calculateKeyFrameData(0.5), `translateX(1px) translateY(7px) rotate(${Math.PI / 2}rad)`);
  const angles = along("M0,0 A9,9 0 0 1 0,18 A9,9 0 0 1 0,0").setAutoRotate(true).calculateKeyFramesData("", "lap", 4)
    .match(/(?<=rotate\()[^r]+/g);
  near(angles.map((angle) => angle / Math.PI), [0, 0.5, 1, 1.5, 2]);
});

Deno.test("a container's keyframes are what playback shows: zeros count, ends hold, and playing changes nothing", () => {
  const container = group(
    0,
    100,
    fade(1, 0).setFrameTime(0, 50),
    along("M10,0 H0").setFrameTime(0, 50),
    new ScaleBehavior().setValues(1, 2, 1, 2).setFrameTime(0, 20),
  );
  const before = container.calculateKeyFramesData("", "all", 4);
  assert.equal(container.calculateKeyFrameData(0.75), "transform:translate(0px,0px) scale(2,2); opacity: 0");
  assert.deepEqual(container.getKeyFrameDataValues(0.25), { x: 5, y: 0, angle: 0, scaleX: 2, scaleY: 2, alpha: 0.5 });
  play(container, [0, 500]);
  assert.equal(container.calculateKeyFramesData("", "all", 4), before);
  assert.equal(group(0, 100, fade().setFrameTime(0, 100)).calculateKeyFrameData(1), "opacity: 1");
  assert.match(container.calculateKeyFramesData("", "all", 1, 0, 1), /transform-origin:0% 100%/);
});

Deno.test("a child can be replayed, or added, while its container plays", () => {
  const child = fade().setFrameTime(0, 100);
  const [log, container] = [eventsOf(child), group(0, 2000, child)];
  child.addListener({ behaviorExpired: (self, time) => time < 200 && self.setFrameTime(time, 100) });
  assert.deepEqual([play(container, [0, 110, 160, 300]), log], [[0, 1, 0.5, 1], [
    "started@0",
    "expired@110",
    "started@160",
    "expired@300",
  ]]);
  assert.deepEqual(play(container.addBehavior(fade(0, 0.3).setFrameTime(0, 10)), [400]), [0.3]);
});

Deno.test("a container's keyframes mirror, skip and cut short as playback does", () => {
  const mirrored = along("M9,0 H0").setAutoRotate(true, 0).setFrameTime(0, 500);
  const container = group(
    0,
    500,
    mirrored,
    fade(1, 0).setFrameTime(0, 1000),
    along("M0,0 V7").setFrameTime(0, 500).setValueApplication(false),
  );
  assert.equal(
    container.calculateKeyFrameData(1),
    `transform:translate(0px,0px) rotate(${2 * Math.PI}rad) scaleX(-1); opacity: 0`,
  );
});
