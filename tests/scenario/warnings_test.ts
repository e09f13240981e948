import assert from "node:assert/strict";
import { folder, png, RED } from "../support.ts";
import { load, problemsOf, scene } from "./helpers.ts";

const behaving = (behavior) => ({ actors: [{ id: "a", behaviors: [behavior] }] });
const warningsOf = async (behavior) => (await load(behaving(behavior))).warnings.map(({ message }) => message);
const fade = { type: "alpha", start: 1, end: 0, duration: 1500 };

Deno.test("a container that its default duration cuts short gets a warning, and one that says so does not", async () => {
  assert.match(
    (await warningsOf({ type: "container", behaviors: [fade] }))[0],
    /default 1000 ms, and its behaviors take 1500 ms/,
  );
  for (const keys of [{ duration: 1000 }, { sequence: true }]) {
    assert.deepEqual(await warningsOf({ type: "container", behaviors: [fade], ...keys }), []);
  }
});

Deno.test("a fade from 0 to 0 gets a warning with its line, and the run still succeeds", async () => {
  assert.deepEqual(await warningsOf({ type: "alpha", start: 0, end: 0 }), []);
  using dir = folder({ "s.json": scene(behaving({ type: "alpha", end: 0 })) });
  const { code, err } = await dir.flipbook(["run", "s.json"]);
  assert.equal(code, 0);
  assert.match(err, /s\.json:12:9: .*fades from 0 to 0/);
});

Deno.test("what looks like seconds or degrees gets a warning", async () => {
  const timeline = [{ to: { rotation: 90 }, duration: 1.5 }, { by: { rotation: 3.14 }, duration: 20 }, { wait: 0 }];
  const { warnings } = await load({ duration: 3, actors: [{ id: "a", timeline }] });
  assert.deepEqual(warnings.map(({ message }) => message), [
    'actors[0].timeline[0].to.rotation: A number is radians; for degrees, write "90deg"',
    "actors[0].timeline[0].duration: Times are in ms; for 1.5 seconds, write 1500",
    "duration: Times are in ms, so 3 gives just one frame",
  ]);
});

Deno.test("a sprite in a subfolder is suggested by its whole name", async () => {
  const files = { "art/tux/walk-1.png": png(1, 1, RED), "art/tux/walk-2.png": png(1, 1, RED) };
  const actors = [{ id: "a", sprite: "tux/walk-1" }, { id: "b", animation: "art/walk" }];
  const problems = await problemsOf({ atlases: { art: "art" }, actors }, files);
  assert.deepEqual(problems.map((problem) => problem.split("did you mean ")[1]), [
    '"art/tux/walk-1"?',
    '"art/tux/walk"?',
  ]);
});
