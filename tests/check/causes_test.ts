import assert from "node:assert/strict";
import { box, scene, slider } from "../scenario/helpers.ts";
import { BLUE, png, RED } from "../support.ts";
import { bat, BAT_ART, complaints, flat, isEdit, recorded, said, sprite } from "./helpers.ts";

Deno.test("one changed pixel names its file and who shows it, in the terminal, JUnit and annotations", async () => {
  using dir = await recorded({ ...BAT_ART, "s.json": bat() });
  dir.write("art/bat-2.png", sprite(true));
  const { code, out } = await dir.flipbook(["test", "--junit=junit.xml"], { env: { GITHUB_ACTIONS: "true" } });
  const cause = 'art/bat-2.png has changed in 1 pixel; "bat" shows it';
  assert.deepEqual([code, ...out.split("\n").slice(1, 4)], [
    1,
    `  ${cause}`,
    "  The pixels differ in 4 of 41 frames, by up to 1 pixel at frame 11 (1100 ms)",
    `::error file=s.json::${cause}`,
  ]);
  assert(dir.text("junit.xml").includes(`<failure message="${cause.replaceAll('"', "&quot;")}">`));
});

Deno.test("moved handles give the largest difference and its time, not the first", async () => {
  using dir = await recorded({ ...BAT_ART, "s.json": bat() });
  dir.write("s.json", bat(40));
  assert.match(
    (await dir.flipbook(["test"])).out,
    /^FAIL .*\n.*\.path was "M0,4 C30,4 .*\n.*\n.*\n {2}"bat" is up to 30 px off, at 1500 ms\n {2}The pixels/,
  );
});

Deno.test("an edit at the end of a long path is shown, and not cut off", async () => {
  const along = (end) => scene({ actors: [box("a", { timeline: [{ path: `M0,0${" h1 v0".repeat(20)} V${end}` }] })] });
  using dir = await recorded({ "s.json": along(5) });
  dir.write("s.json", along(9));
  assert.equal(
    (await said(dir))[0],
    'actors[0].timeline[0].path was "… h1 v0 h1 v0 h1 v0 V5", and is "… h1 v0 h1 v0 h1 v0 V9"',
  );
});

Deno.test("the cast, the order, the timing, the camera and the looks are each named", async () => {
  const cast = (...actors) => ({ actors: actors.map((actor) => typeof actor === "string" ? { id: actor } : actor) });
  const waits = (wait, id = "a") => ({ id, timeline: [{ wait }, { label: "go" }] });
  const cases = [
    [cast("a", "b"), cast("a", "c", "d"), '"c" and "d" were added\n"b" was removed'],
    [cast("a", "b"), cast("b", "a"), '"b" now comes before "a"'],
    [cast(waits(300)), cast(waits(550)), 'The label "go" comes 250 ms later, at 550 ms'],
    [cast(waits(300)), cast("a"), 'The label "go" no longer comes at 300 ms'],
    [cast(waits(300), "b"), cast("a", waits(300, "b")), 'The events of "a" and "b" differ'],
    [{ camera: { x: 10 } }, { camera: { x: 13, y: 20 } }, "The camera is up to 5 px off, at 0 ms"],
    [{}, { camera: {} }, "The camera was added"],
    [
      cast("a"),
      cast({ id: "a", from: 500, alpha: 0.25 }),
      '"a" has its alpha up to 0.75 off, at 0 ms; it is now hidden at 0 ms',
    ],
    [{}, { fps: 5 }, "It runs at 5 fps, and the golden at 10\nThere are 6 frames, and the golden has 11"],
    [
      cast({ id: "a", copies: 5 }),
      cast({ id: "a", copies: 5, x: 2 }),
      '"a-0" is up to 2 px off, at 0 ms (and so for "a-1", "a-2" and 2 more)',
    ],
  ];
  for (const [before, after, expected] of cases) assert.equal(await complaints(scene(before), scene(after)), expected);
  assert.match(await complaints(flat("red"), flat("blue")), /^The stage's "background" has changed\n/);
  assert.match(await complaints(scene(cast(box("a"))), scene(cast(box("a", { width: 5 })))), /^The size of "a" has/);
});

Deno.test("a sheet is named with its changed sprites, and a recompressed image is no cause", async () => {
  const actors = (x) => [{ id: "a", sprite: "sheet/1" }, { id: "b", sprite: "art/bat-1", y: 9, x }];
  const keys = { atlases: { sheet: { image: "../sheet.png", rows: 1, columns: 2 }, art: "../art" } };
  using dir = await recorded({
    ...BAT_ART,
    "sheet.png": png(4, 2, RED),
    "game/s.json": scene({ ...keys, actors: actors(0) }),
  });
  dir.write("sheet.png", png(4, 2, (x) => x % 2 ? BLUE : RED));
  dir.write("art/bat-1.png", new Uint8Array([...sprite(), 0]));
  assert.deepEqual((await said(dir)).slice(0, -1), ['sheet.png ("sheet/1") has changed in 2 pixels; "a" shows it']);
});

Deno.test("of a map, a changed tile and a changed layout are each named", async () => {
  const map = (cells) => ({
    type: "map",
    orientation: "orthogonal",
    width: 2,
    height: 1,
    tilewidth: 2,
    tileheight: 2,
    tilesets: [{ firstgid: 1, tilewidth: 2, tileheight: 2, image: "../sets/tiles.png" }],
    layers: [{ type: "tilelayer", name: "floor", width: 2, height: 1, data: cells }],
  });
  using dir = await recorded({
    "maps/level.tmj": map([1, 2]),
    "sets/tiles.png": png(4, 2, RED),
    "s.json": scene({ maps: { level: "maps/level.tmj" }, actors: [{ id: "floor", map: "level" }] }),
  });
  dir.write("maps/level.tmj", map([0, 2]));
  dir.write("sets/tiles.png", png(4, 2, (x) => x === 3 ? BLUE : RED));
  assert.deepEqual(await said(dir), [
    "maps/level.tmj has changed",
    'sets/tiles.png ("level/tiles/1") has changed in 2 pixels; "floor" shows it',
    "The pixels differ in 11 of 11 frames, by up to 6 pixels at frame 0 (0 ms)",
  ]);
});

Deno.test("the same inputs with other results are put down to Flipbook", async () => {
  using dir = await recorded({ "s.json": scene({ actors: [slider()] }) });
  const index = dir.json("s.golden/frames.json");
  dir.write("s.golden/frames.json", { ...index, hashes: index.hashes.with(3, "0".repeat(16)) });
  dir.write("s.golden/motion.txt", dir.text("s.golden/motion.txt").replace(/(?<="box" )\w+/, "00000000"));
  const [first, ...rest] = await said(dir);
  assert.match(first, /as recorded, so Flipbook itself differs/);
  assert.deepEqual(rest, [
    'The motion of "box" is not that in motion.txt',
    "The pixels differ in 1 of 11 frames, first at frame 3 (300 ms)",
  ]);
  dir.write("s.golden/frames.json", index);
  assert.match((await said(dir))[0], /Flipbook itself differs .*, unless the goldens were edited or merged$/);
});

Deno.test("a tolerance applies to every frame, and --update does not follow what it lets pass", async () => {
  using dir = await recorded({ ...BAT_ART, "s.json": bat(0, { golden: { tolerance: { pixels: 1 }, frames: [] } }) });
  const before = dir.text("s.golden/frames.json");
  dir.write("art/bat-2.png", sprite(true));
  assert.deepEqual([await said(dir), await said(dir, { update: true }), dir.text("s.golden/frames.json")], [
    [],
    [],
    before,
  ]);
  dir.write("art/bat-2.png", png(4, 4, (x, y) => x + y < 2 ? BLUE : RED));
  assert.match((await said(dir))[1], /4 of 41 frames, by up to 3 pixels/);
});

Deno.test("a recording that does not give the stored hashes is not believed", async () => {
  const golden = { tolerance: { pixels: 1, trace: 1 } };
  using dir = await recorded({ ...BAT_ART, "s.json": bat(0, { golden }) });
  for (const name of ["s.json", "s.golden/recorded/s.json"]) dir.write(name, bat(40, { golden }));
  assert.match(
    (await said(dir)).join("\n"),
    /motion of "bat" is not that in.*\n.*pixels differ.*\n.*tolerance cannot be/,
  );
  Deno.removeSync(dir.path("s.golden/recorded"), { recursive: true });
  assert.match((await said(dir)).join("\n"), /recording in s\.golden cannot be played/);
});

Deno.test("a kept trace lets its tolerance apply with no recording", async () => {
  const at = (x) => scene({ actors: [{ id: "a", x }], golden: { trace: true, tolerance: { trace: 1 } } });
  using dir = await recorded({ "s.json": at(0) });
  Deno.removeSync(dir.path("s.golden/recorded"), { recursive: true });
  dir.write("s.json", at(1));
  assert.deepEqual(await said(dir), []);
  dir.write("s.json", at(2));
  assert.match((await said(dir)).at(-1), /x of "a" is 2, and the golden has 0/);
});

Deno.test('with "art": false no art is copied, and both causes are still told', async () => {
  const golden = { art: false };
  using dir = await recorded({ ...BAT_ART, "s.json": bat(0, { golden }) });
  assert.deepEqual(dir.list("s.golden/recorded"), ["s.json"]);
  dir.write("s.json", bat(40, { golden }));
  dir.write("art/bat-2.png", sprite(true));
  assert.deepEqual((await said(dir)).slice(1, 3), [
    'art/bat-2.png has changed; "bat" shows it',
    '"bat" is up to 30 px off, at 1500 ms',
  ]);
});

Deno.test("a failure leads with the edit, at its line, and then gives motion and labels before the length", async () => {
  const text = (duration) =>
    `{ "stage": { "width": 40, "height": 8 }, "fps": 10, "duration": "end", "actors": [
{ "id": "b", "from": "end" },
{ "id": "a", "timeline": [{ "to": { "x": 20 }, "duration": ${duration} }, { "label": "end" }] }] }`;
  using dir = await recorded({ "s.json": text(500) });
  dir.write("s.json", text(1000));
  const edit = "actors[1].timeline[0].duration was 500, and is 1000";
  assert.deepEqual((await said(dir)).slice(0, 5), [
    edit,
    '"a" is up to 10 px off, at 500 ms',
    'The label "end" comes 500 ms later, at 1000 ms',
    "There are 11 frames, and the golden has 6",
    '"b" is now hidden at 500 ms',
  ]);
  const { out } = await dir.flipbook(["test", "--report=report"], { env: { GITHUB_ACTIONS: "true" } });
  assert(out.includes(`::error file=s.json,line=3,col=${text(1000).split("\n")[2].indexOf("1000") + 1}::${edit}\n`));
  // An edit has a line, as a failed expectation has, but is none.
  assert.equal((await dir.flipbook(["test", "--accept=report"])).err, "");
});

Deno.test("edits are told by what is new, gone or moved, a few at most, and only from an intact recording", async () => {
  const at = (x) => ({ id: "a", x });
  const steps = (...timeline) => [{ id: "a", timeline }];
  const cases = [
    [[at(1)], [{ id: "new" }, at(2)], ['actors[0] is new: "new"', "actors[1].x was 1, and is 2"]],
    [[{ id: "old" }, at(1)], [{ id: "a" }], ["actors[0].x was 1, and is gone", 'actors no longer has "old"']],
    [[{ id: "b" }, at(1)], [at(1), { id: "b" }], ["actors is in another order"]],
    [steps({ wait: 100 }, { label: "go" }), steps({ set: { x: 1 } }, { wait: 300 }, { label: "go" }), [
      'actors[0].timeline[0] is new: {"set":{"x":1}}',
      "actors[0].timeline[1].wait was 100, and is 300",
    ]],
    [[{ id: "a" }], [{ id: "a", x: 1, y: 2, z: 3, alpha: 0, rotation: 5 }], [
      "actors[0].x is new: 1",
      "actors[0].y is new: 2",
      "actors[0].z is new: 3",
      "And 2 more edits",
    ]],
  ];
  for (const [before, after, expected] of cases) {
    using dir = await recorded({ "s.json": scene({ actors: before }) });
    dir.write("s.json", scene({ actors: after, expect: [] }));
    assert.deepEqual((await said(dir)).filter(isEdit), expected);
    dir.write("s.golden/recorded/s.json", scene({ actors: [at(7)] }));
    assert.deepEqual((await said(dir)).filter(isEdit), []);
  }
});
