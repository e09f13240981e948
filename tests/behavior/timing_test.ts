import assert from "node:assert/strict";
import { Actor, AlphaBehavior, BaseBehavior, Interpolator, Path } from "../../core.ts";
import { near } from "../support.ts";
import { along, eventsOf, every, fade, play } from "./helpers.ts";

Deno.test("a new behavior never runs, and nothing is written before a start", () => {
  assert.deepEqual(play(fade(0, 0.5), [0, 1000]), [1, 1]);
  assert.deepEqual(play(fade(0, 0.5).setFrameTime(100, 100), [0, 99, 100, 150, 200, 900]), [1, 1, 0, 0.25, 0.5, 0.5]);
});

Deno.test("started fires once, on the first frame at or after the start", () => {
  const behavior = fade().setFrameTime(500, 1000);
  const log = eventsOf(behavior);
  play(behavior, every(16, 2000));
  assert.deepEqual(log, ["started@512", "expired@1504"]);
});

Deno.test("the exact end point is set before expired fires, exactly once, however coarse the steps", () => {
  for (const times of [every(16, 400), [0, 5000, 6000], [5000, 6000]]) {
    const seen = [];
    play(
      along("M0,0 H200").setFrameTime(0, 100).addListener({
        behaviorExpired: (_behavior, _time, actor) => seen.push(actor.x),
      }),
      times,
    );
    assert.deepEqual(seen, [200]);
  }
});

Deno.test("a behavior that is skipped over expires without starting", () => {
  const behavior = fade(0, 0.5).setFrameTime(10, 10);
  const log = eventsOf(behavior);
  assert.deepEqual([play(behavior, [0, 100]), log], [[1, 0.5], ["expired@100"]]);
});

Deno.test("at its last instant a behavior is still running, and after it the actor is free", () => {
  const behavior = fade().setFrameTime(0, 100);
  assert.deepEqual(play(behavior, [100, 101], () => behavior.status), [
    BaseBehavior.Status.STARTED,
    BaseBehavior.Status.EXPIRED,
  ]);
  assert.equal(new Actor().addBehavior(fade().setFrameTime(0, 100)).animate(200).setAlpha(0.3).animate(300).alpha, 0.3);
});

Deno.test("an observer is told the eased share and the value", () => {
  const [calls, actor] = [[], new Actor()];
  const behavior = fade(0, 10).setFrameTime(0, 100).setInterpolator((time) => time * time).addListener({
    behaviorApplied: (...args) => calls.push(args),
  });
  behavior.apply(50, actor);
  behavior.emptyListenerList().apply(60, actor);
  assert.deepEqual(calls, [[behavior, 50, 0.25, actor, 2.5]]);
});

Deno.test("a delay counts from the next application", () => {
  const behavior = fade().setDelayTime(100, 100);
  assert.equal(behavior.getStartTime(), 100);
  assert.deepEqual([play(behavior, [5000, 5150]), behavior.getStartTime(), behavior.getDuration()], [
    [1, 0.5],
    5100,
    100,
  ]);
});

Deno.test("setFrameTime after setDelayTime is absolute", () => {
  assert.deepEqual(play(fade().setDelayTime(0, 1).setFrameTime(5000, 100), [5000, 5050]), [0, 0.5]);
});

Deno.test("setFrameTime replays, from inside an expiry listener too", () => {
  const behavior = fade().setFrameTime(0, 100).addListener({
    behaviorExpired: (self, time) => self.setFrameTime(time, 100),
  });
  assert.deepEqual(play(behavior, [50, 110, 160, 300, 325]), [0.5, 1, 0.5, 1, 0.25]);
});

Deno.test("a duration of 0 writes the end value and expires, cycling or not", () => {
  for (const cycle of [false, true]) {
    const behavior = fade(0, 0.5).setFrameTime(10, 0).setCycle(cycle);
    const log = eventsOf(behavior);
    assert.deepEqual([play(behavior, [0, 10, 20]), log], [[1, 0.5, 0.5], ["started@10", "expired@10"]]);
  }
});

Deno.test("cycles are exactly on a boundary at any step size, and ping-pong never flashes to the far end", () => {
  for (const duration of [100, 300]) {
    for (const step of [1, 16, 1000 / 60, 1000 / 30, 4800]) {
      const times = every(step, 4800.001);
      assert.equal(play(fade().setFrameTime(0, duration).setCycle(true), times).at(-1), 0);
      const values = play(fade().setFrameTime(0, duration).setCycle(true).setPingPong(), times);
      near(values, times.map((time) => 1 - Math.abs(2 * (time % duration) / duration - 1)), 1e-6);
    }
  }
});

Deno.test("a cycle never expires, a repeat does, and ping-pong ends where it began", () => {
  const [cycle, thrice] = [fade().setFrameTime(0, 100).setCycle(true), fade().setFrameTime(0, 100).setRepeat(3)];
  const logs = [eventsOf(cycle), eventsOf(thrice)];
  assert.deepEqual([play(cycle, [250, 1e9]), play(thrice, [0, 250, 300, 301])], [[0.5, 0], [0, 0.5, 1, 1]]);
  assert.deepEqual(logs, [["started@50"], ["started@0", "expired@301"]]);
  assert.deepEqual(play(fade().setFrameTime(0, 100).setPingPong(), [25, 50, 900]), [0.5, 1, 0]);
});

Deno.test("a time offset starts and ends a behavior earlier", () => {
  const behavior = fade().setFrameTime(1000, 100).setTimeOffset(0.25);
  const log = eventsOf(behavior);
  assert.deepEqual([play(behavior, [974, 975, 1000, 1076]), log], [[1, 0, 0.25, 1], ["started@1000", "expired@1101"]]);
});

Deno.test("without value application the listeners hear, and the actor neither moves nor turns", () => {
  const values = [];
  const behavior = along("M0,0 V100").setAutoRotate(true).setFrameTime(0, 100).setValueApplication(false);
  behavior.addListener({ behaviorApplied: (...args) => values.push(args[4]) });
  assert.deepEqual([play(behavior, [50, 200], ({ y, rotation }) => y + rotation), values], [[0, 0], [{ x: 0, y: 50 }]]);
});

Deno.test("a discardable behavior is dropped on expiry, and the next is not skipped", () => {
  const [first, second] = [
    fade().setFrameTime(0, 10).initialize({ discardable: true }),
    along("M0,0 H100").setFrameTime(0, 100),
  ];
  assert.deepEqual(play([first, second], [0, 20], (actor) => [actor.behaviorList.length, actor.x]), [[2, 0], [1, 20]]);
});

Deno.test("setOutOfFrameTime stops with no end value and no event; setExpired ends with both", () => {
  for (
    const [stop, alpha, events] of [[(b) => b.setOutOfFrameTime(), 0.5, 1], [
      (b, actor) => b.setExpired(actor, 60),
      1,
      2,
    ]]
  ) {
    const behavior = fade().setFrameTime(0, 100);
    const [log, actor] = [eventsOf(behavior), new Actor().addBehavior(behavior).animate(50)];
    stop(behavior, actor);
    assert.deepEqual([actor.animate(70).animate(500).alpha, log.length], [alpha, events]);
  }
});

Deno.test("isBehaviorInTime starts and expires it, and writes only the end value", () => {
  const [behavior, actor] = [fade(0, 0.5).setFrameTime(10, 10), new Actor()];
  assert.deepEqual([0, 15, 30].map((time) => [behavior.isBehaviorInTime(time, actor), actor.alpha]), [[false, 1], [
    true,
    1,
  ], [false, 0.5]]);
});

Deno.test("the last listed of those running wins; with none running, the one that ended last", () => {
  const behaviors = () => [fade(0.2, 0.2).setFrameTime(0, 300), fade(0.7, 0.7).setFrameTime(0, 100)];
  assert.deepEqual(play(behaviors(), [50, 150, 400]), [0.7, 0.2, 0.2]);
  assert.deepEqual(play(behaviors(), [400]), [0.2]);
});

Deno.test("removal takes one behavior wherever it stands, or every one with an id", () => {
  for (const owner of [new Actor(), new Path()]) {
    const all = ["a", "b", "b", "c"].map((id) => fade().setId(id));
    all.forEach((behavior) => owner.addBehavior(behavior));
    const ids = () => owner.behaviorList.map(({ id }) => id).join("");
    assert.deepEqual([
      owner.removeBehaviour(all[0]).removeBehaviour(fade()) && ids(),
      owner.removeBehaviorById("b") && ids(),
    ], ["bbc", "c"]);
    assert.deepEqual([owner.removeBehaviour(all[3]) && ids(), owner.addBehavior(all[0]).emptyBehaviorList() && ids()], [
      "",
      "",
    ]);
  }
});

Deno.test("a subclass needs only setForTime", () => {
  class Blink extends BaseBehavior {
    setForTime(share, actor) {
      actor.flipped = share > 0.5;
    }
  }
  assert.deepEqual(play(new Blink({ duration: 100 }), [0, 60], (actor) => actor.flipped), [false, true]);
});

Deno.test("JSON has CAAT's defaults and letter cases, and is the constructor's options too", () => {
  const parsed = BaseBehavior.parse({ type: "ALPHA", end: 1 });
  assert(parsed instanceof AlphaBehavior);
  for (const behavior of [parsed, new AlphaBehavior({ end: 1 })]) {
    assert.deepEqual(play(behavior, [700, 1200]), [0, 0.5]);
  }
  const eased = (interpolator) => play(new AlphaBehavior({ end: 1, pingpong: true, interpolator }), [0, 750])[1];
  assert.deepEqual([eased({ type: "ExponentialIn", params: [2] }), eased("ExponentialIn"), eased(new Interpolator())], [
    0.5625,
    0.25,
    0.5,
  ]);
});

Deno.test("bad JSON and bad numbers throw, naming every fault", () => {
  const json = { type: "container", behaviors: [{ type: "alhpa" }, { type: "rotate", end: "9 degrees", duraton: 1 }] };
  assert.throws(() => BaseBehavior.parse(json), ({ problems }) => {
    assert.deepEqual(problems.map(({ message }) => message.replace("Cannot read the behavior: ", "")), [
      'behaviors[0].type: unknown value "alhpa"; did you mean "alpha"?',
      'behaviors[1].end: expected radians, or an angle such as "90deg", found "9 degrees"',
      'behaviors[1]: unknown key "duraton"; did you mean "duration"?',
    ]);
    return true;
  });
  for (
    const work of [
      () => fade(NaN),
      () => fade().setFrameTime(0),
      () => fade().setFrameTime(0, -1),
      () => new Actor().animate(NaN),
      () => new AlphaBehavior({ end: Infinity }),
    ]
  ) {
    assert.throws(work, { name: "InputError" });
  }
});

Deno.test("a cycle that is stopped, and a behavior whose neighbour's listener threw, still expire", () => {
  const cycle = fade().setFrameTime(0, 100).setCycle(true);
  const [log, actor] = [eventsOf(cycle), new Actor().addBehavior(cycle).animate(0).animate(250)];
  cycle.setCycle(false);
  assert.deepEqual([actor.animate(260).animate(900).alpha, log], [1, ["started@0", "expired@260"]]);

  actor.addBehavior(fade().setFrameTime(0, 1000).addListener({ behaviorExpired: () => assert.fail("thrown") }))
    .addBehavior(along("M0,0 H8").setFrameTime(0, 1000));
  assert.throws(() => actor.animate(950).animate(2000), /thrown/);
  assert.equal(actor.animate(2001).x, 8);
});

Deno.test("a behavior that a listener removes does nothing more, even in that step", () => {
  const first = fade().setFrameTime(0, 100).addListener({
    behaviorExpired: (_behavior, _time, actor) => actor.emptyBehaviorList().setPosition(-5, -5),
  });
  assert.deepEqual(play([first, along("M0,0 H1000").setFrameTime(0, 1000)], [0, 200], ({ x }) => x), [0, -5]);
});

Deno.test("initialize takes CAAT's names for the timing, and a subclass may use the actor's methods unapplied", () => {
  assert.deepEqual(
    play(fade().initialize({ behaviorStartTime: 0, behaviorDuration: 100, cycleBehavior: true }), [125]),
    [0.25],
  );
  const own = new BaseBehavior({}).initialize({ setForTime: (share, actor) => actor.setAlpha(share) });
  assert.deepEqual(play(own.setValueApplication(false), [0, 500]), [1, 1]);
});
