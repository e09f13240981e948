import assert from "node:assert/strict";
import { ENCODINGS } from "../support.ts";
import { viewing } from "./helpers.ts";

const TEXT = `// Décor €
{
  "stage": { "width": 32, "height": 32 }, "duration": 1000, "fps": 10,
  "paths": {
    "détour": { "start": [1, 2], "segments": [{ "type": "quadric", "control": [3, 4], "to": [5, 6] }], "scaleX": 2 },
  },
  "actors": [
    { "id": "é", "x": 1.50, /* stays */ "y": 2, "timeline": [
      { "wait": 100 },
      { "to": { "x": 21.5 }, "speed": 40 },
      { "by": { "x": 5, "y": 5 } },
      { "jump": [7, 8], "height": 3 },
      { "loop": [{ "path": "M0,0\\nC1-2 3.5.5 9,9h4", "relative": true, "duration": 2e2 }], "repeat": 2 },
      { "grid": "R4" }
    ] },
    {
      "id": "plain",
      "shape": "circle", "radius": 1
    },
    { "id": "rider", "behaviors": [{ "type": "path", "path": "détour", "duration": 300, "repeat": 2 }] }
  ]
}
`;

const handle = (actor, index) => (outlines) => outlines[actor].handles[index];
const bar = (actor, index) => (outlines) => outlines[actor].bars[index];

const DRAGS = {
  "an actor's start": [handle(0, 0), [2, -3], '"x": 1.50, /* stays */ "y": 2,', '"x": 3.5, /* stays */ "y": -1,'],
  "a start along one axis": [handle(0, 0), [0, 1], '"y": 2,', '"y": 3,'],
  "a start that is not written": [handle(1, 0), [4, 5], '"plain",', '"plain",\n      "x": 4,\n      "y": 5,'],
  "a target that has only an x": [handle(0, 1), [10, 10], "21.5", "31.5"],
  "the target of a by": [handle(0, 2), [-5, 1], '"x": 5, "y": 5', '"x": 0, "y": 6'],
  "a jump": [handle(0, 3), [1, 0], "[7, 8]", "[8, 8]"],
  "a control point whose sign parted it from the last": [handle(0, 4), [0, 7], "C1-2", "C1 5"],
  "one whose decimal point did": [handle(0, 5), [0.5, 1], "3.5.5", "4  1.5"],
  "the end of a relative line": [handle(0, 7), [2, 9], "h4", "h6"],
  "a named path's control point": [handle(2, 1), [1, 1], "[3, 4]", "[4, 5]"],
  "the end of a wait": [bar(0, 0), [-500], '"wait": 100', '"wait": 0'],
  "the end of a step with a speed": [bar(0, 1), [300], '"speed": 40', '"speed": 25'],
  "the end of a step with no duration": [bar(0, 2), [-250], '"y": 5 } }', '"y": 5 }, "duration": 750 }'],
  "the end of a step in a loop": [bar(0, 5), [10], "2e2", "210"],
  "the end of a grid code": [bar(0, 6), [200], '"R4"', '"R4", "step": 150'],
  "the end of a behavior that repeats": [bar(2, 0), [100], "300", "350"],
};

Deno.test("each kind of drag changes just its own numbers, and can be undone and redone", async () => {
  await using page = await viewing({ "s.json": TEXT });
  for (const [name, [pick, by, before, after]] of Object.entries(DRAGS)) {
    const expected = TEXT.replace(before, after);
    assert.notEqual(expected, TEXT);
    assert.equal((await page.drag(pick, by[0], by[1], "preview")).text, expected, name);
    assert.equal(page.dir.text("s.json"), TEXT);
    await page.drag(pick, ...by);
    assert.equal(page.dir.text("s.json"), expected, name);
    for (const [way, text] of [["undo", TEXT], ["redo", expected], ["undo", TEXT]]) {
      await page.post(way);
      assert.equal(page.dir.text("s.json"), text, name);
    }
  }
});

Deno.test("handles are where the actor goes, and bars are when", async () => {
  await using page = await viewing({ "s.json": TEXT });
  const [{ handles, bars, lines }, , rider] = (await page.get("status")).snapshot.outlines;
  const places = handles.map(({ at, matrix }) => [at.x + (matrix?.e ?? 0), at.y + (matrix?.f ?? 0)]);
  assert.deepEqual(places, [[1.5, 2], [21.5, 2], [26.5, 7], [7, 8], [8, 6], [10.5, 8.5], [16, 17], [20, 17]]);
  assert.deepEqual(bars.map(({ start, end }) => [start, end]), [
    ...[[0, 100], [100, 600], [600, 1600], [1600, 2600], [2600, 3000], [2600, 2800], [3000, 3400]],
  ]);
  assert.deepEqual([lines, bars[1].lines, rider.handles[0].lines, rider.handles[0].matrix.a], [[8, 15], [10, 10], [
    5,
    5,
  ], 2]);
});

Deno.test("an edit keeps the file's encoding and its line ends", async () => {
  const saved = (encode, end, text) => new Uint8Array(encode(text.replaceAll("\n", end)));
  const forms = Object.values(ENCODINGS).flatMap((encode) =>
    ["\n", "\r\n", "\r"].map((end) => (text) => saved(encode, end, text))
  );
  const cases = [
    DRAGS["an actor's start"],
    DRAGS["a start that is not written"],
    DRAGS["a named path's control point"],
  ];
  for (const save of forms) {
    await using page = await viewing({ "s.json": save(TEXT) });
    for (const [pick, by] of cases) await page.drag(pick, ...by);
    assert.deepEqual(
      page.dir.bytes("s.json"),
      save(cases.reduce((text, [, , before, after]) => text.replace(before, after), TEXT)),
    );
  }
});

Deno.test("an edit or an undo is refused once the file has changed on disk", async () => {
  await using page = await viewing({ "s.json": TEXT });
  await page.drag(handle(0, 0), 1);
  const { revision } = (await page.get("status")).snapshot;
  page.dir.write("s.json", `${TEXT}// mine\n`);
  for (const seen of [false, true]) {
    if (seen) assert.equal((await page.until(({ snapshot }) => snapshot.revision !== revision)).canUndo, false);
    await assert.rejects(page.post("edit", { revision, grip: 0, x: 1, y: 0 }), /has changed on disk meanwhile/);
    await assert.rejects(page.post("undo"), /has changed on disk meanwhile/);
  }
  assert.equal(page.dir.text("s.json"), `${TEXT}// mine\n`);
});

Deno.test("an edit that would give the scenario an error is refused", async () => {
  const text =
    '{"stage":{"width":1,"height":1},"duration":9,"actors":[{"id":"a","timeline":[{"loop":[{"wait":50}]}]}]}';
  await using page = await viewing({ "s.json": text });
  await assert.rejects(page.drag(bar(0, 1), -50), /This loop takes no time/);
  await assert.rejects(page.drag(() => ({ grip: 99 }), 1), /no such handle/);
  assert.equal(page.dir.text("s.json"), text);
});

Deno.test("an edit goes through a link and keeps the file's permissions, and a read-only file is left alone", async () => {
  await using page = await viewing({ "real.json": TEXT }, "link.json");
  Deno.symlinkSync("real.json", page.dir.path("link.json"));
  Deno.chmodSync(page.dir.path("real.json"), 0o640);
  await page.drag(handle(0, 0), 0, 1);
  assert(Deno.lstatSync(page.dir.path("link.json")).isSymlink && page.dir.text("real.json").includes('"y": 3,'));
  assert.equal(Deno.statSync(page.dir.path("real.json")).mode & 0o777, 0o640);
  Deno.chmodSync(page.dir.path("real.json"), 0o440);
  await assert.rejects(page.post("undo"), /it is read-only/);
});
