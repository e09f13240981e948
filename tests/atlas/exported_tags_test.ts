import assert from "node:assert/strict";
import { png, RED } from "../support.ts";
import { played } from "./helpers.ts";

/** Plays a tag of a sheet with these frame names. Each tag is `[name, from, to]`. */
function play(names, tags, tag, count = 3) {
  const frames = names.map((filename, x) => ({ filename, frame: { x, y: 0, w: 1, h: 1 }, duration: 100 }));
  const frameTags = tags.map(([name, from, to, more]) => ({ name, from, to, direction: "forward", ...more }));
  return played(
    "a.json",
    { "a.png": png(names.length, 1, RED), "a.json": { frames, meta: { frameTags } } },
    tag,
    count,
  );
}

const series = (stem, numbers, end = ".aseprite") => numbers.map((number) => `${stem}${number}${end}`);
const IDLE_WALK = [["idle", 0, 1], ["walk", 2, 4]];

/** The sheet's names, its tags, and the places on the sheet that `walk` plays first. */
const TOLD = {
  "the whole file": [series("hero ", [0, 1, 2, 3, 4]), IDLE_WALK, [2, 3, 4]],
  "a file named as its tag": [series("walk ", [0, 1, 2, 3, 4]), IDLE_WALK, [2, 3, 4]],
  "frames counted from 1": [series("hero", ["001", "002", "003", "004", "005"], ""), IDLE_WALK, [2, 3, 4]],
  "an empty frame left out before": [series("", [0, 2, 3, 4], ""), IDLE_WALK, [1, 2, 3]],
  "an empty frame left out inside": [series("hero ", [0, 1, 2, 4]), IDLE_WALK, [2, 3, 2]],
  "the first frame left out": [series("hero ", [1, 2, 3, 4]), IDLE_WALK, [1, 2, 3]],
  "only that tag": [series("hero #walk ", [0, 1, 2]), IDLE_WALK, [0, 1, 2]],
  "split by tags, with untagged frames between": [
    [...series("hero #idle ", [0, 1]), ...series("hero #walk ", [0, 1, 2])],
    [["idle", 0, 1], ["walk", 5, 7]],
    [2, 3, 4],
  ],
  "named by tag and counted from 1": [series("walk_", [1, 2, 3], ".png"), IDLE_WALK, [0, 1, 2]],
  "named by tag and counted in the file": [series("hero-walk-", [2, 4], ""), IDLE_WALK, [0, 1, 0]],
  "a tag whose name ends another's": [
    [...series("fast walk ", [0, 1]), ...series("walk ", [0, 1])],
    [["fast walk", 3, 4], ["walk", 6, 7]],
    [2, 3, 2],
  ],
  "named by the inner of two tags": [["walk 0", "step 0", "walk 2"], [["walk", 0, 2], ["step", 1, 1]], [0, 1, 2]],
  "inside the tag that was exported": [series("hero #all ", [0, 1, 2]), [["all", 4, 6], ["walk", 5, 6]], [1, 2, 1]],
  "the second of two files": [
    [...series("cat ", [0, 1]), ...series("dog ", [0, 1])],
    [["purr", 0, 1], ["walk", 0, 1]],
    [2, 3, 2],
  ],
  "the only file that is long enough": [[...series("cat ", [0, 1]), ...series("dog ", [0, 1, 2])], [["walk", 0, 2]], [
    2,
    3,
    4,
  ]],
  "names of one's own, as many as the tags cover": [["a", "b", "c", "d", "e"], IDLE_WALK, [2, 3, 4]],
  "a file of one frame": [["hero.aseprite"], [["walk", 0, 0]], [0, 0, 0]],
};

for (const [what, [names, tags, places]] of Object.entries(TOLD)) {
  Deno.test(`an exported tag is found by the frames' names: ${what}`, async () => {
    assert.deepEqual(await play(names, tags, "walk"), { shown: places.map((i) => names[i]), warnings: "" });
  });
}

Deno.test("a tag that the names do not place plays with a warning that names it", async () => {
  const cases = [
    [["a", "b", "c", "d"], [["walk", 1, 2]], "b"],
    [series("", [0, 1, 2], ""), [["walk", 0, 1], ["jump", 2, 5]], "0"],
    [series("", [1, 2, 3, 4], ""), [["walk", 1, 2]], "2"],
    [["hit10", "hit11", "hit20", "hit21"], [["run", 0, 1], ["walk", 2, 3]], "hit20"],
  ];
  for (const [names, tags, first] of cases) {
    const { shown, warnings } = await play(names, tags, "walk");
    assert.equal(shown[0], first);
    assert.match(warnings, /The tag "walk" may play the wrong frames/);
  }
});

Deno.test("a tag of several layers or files can be named with each", async () => {
  const layers = [...series("hero (body) ", [0, 1]), ...series("hero (hat) ", [0, 1])];
  const files = [...series("cat ", [0, 1]), ...series("dog ", [0, 1])];
  for (
    const [names, tags, full] of [[layers, [["walk", 0, 1]], "hero (hat)/walk"], [files, [["walk", 0, 1], [
      "walk",
      0,
      1,
    ]], "dog/walk"]]
  ) {
    assert((await play(names, tags, "walk")).warnings.includes(JSON.stringify(full)));
    assert.deepEqual(await play(names, tags, full, 2), { shown: names.slice(2), warnings: "" });
  }
});

Deno.test("a tag that is malformed, too long or not on the sheet is an error only when it is played", async () => {
  const names = series("hero #walk ", Array.from({ length: 20 }, (_, i) => i));
  const tags = [["idle", 0, 1], ["walk", 2, 21], ["long", 2, 21, { repeat: "65535" }], ["odd", 2, 3, {
    direction: "up",
  }], ["back", 3, 2]];
  assert.deepEqual(await play(names, tags, "walk"), { shown: names.slice(0, 3), warnings: "" });
  const reasons = { idle: "0 to 1 of its file, are not on the sheet", long: "1,000,000", odd: '"up"', back: '"from"' };
  for (const [tag, reason] of Object.entries(reasons)) {
    await assert.rejects(play(names, tags, tag), new RegExp(`Cannot play the tag "${tag}": .*${reason}`));
  }
});

Deno.test("frames of one name are still told apart by a tag", async () => {
  assert.deepEqual((await play(["hero", "hero", "hero"], [["walk", 1, 2]], "walk")).shown, [
    "hero#2",
    "hero#3",
    "hero#2",
  ]);
});
