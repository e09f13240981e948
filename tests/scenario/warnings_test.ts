import assert from "node:assert/strict";
import { folder } from "../support.ts";
import { load, scene } from "./helpers.ts";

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
