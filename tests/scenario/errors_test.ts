import assert from "node:assert/strict";
import { Ajv } from "ajv";
import { folder, png, RED, ROOT } from "../support.ts";
import { box, load, problemsOf, scene } from "./helpers.ts";
import { jsonSchema, SCHEMA_FILE } from "./json_schema.ts";

const ART = { "art/bat.png": png(2, 2, RED) };

Deno.test("all of a file's faults are listed at once, each with its line, its column and the nearest spelling", async () => {
  const text = `{
  "stage": { "width": 32, "height": 32, "backgrund": "red" },
  "duration": 1000, "atlases": { "art": "art" }, "paths": { "swoop": "M0,0 L5", "ok": "M0,0" },
  "actors": [
    { "id": "bat", "sprite": "art/bta.png", "x": "3" },
    { "id": "bat", "shape": "rect", "width": 1, "height": 1, "fill": "gren",
      "behaviors": [{ "type": "alhpa" }, { "type": "grid", "code": "R4X" }, { "type": "path", "path": "swop" }] }
  ],
  "expect": [{ "actor": "cat", "inside": "stage" }, { "actor": "bat", "maxspeed": 1, "x": 0 }]
}`;
  assert.deepEqual(await problemsOf(text, ART), [
    '2:41 stage: unknown key "backgrund"; did you mean "background"?',
    '3:70 paths.swoop: Cannot parse SVG path "M0,0 L5": expected a number, found the end at column 8',
    '5:30 actors[0].sprite: Unknown sprite "art/bta.png"; did you mean "art/bat.png"?',
    '5:50 actors[0].x: expected a number, found "3"',
    '6:13 actors[1].id: Another actor has the id "bat"',
    '6:70 actors[1].fill: Unknown colour "gren"; did you mean "green"?',
    '7:31 actors[1].behaviors[0].type: unknown value "alhpa"; did you mean "alpha"?',
    '7:68 actors[1].behaviors[1].code: Cannot parse path code "R4X": unknown command "X" at column 3',
    '7:103 actors[1].behaviors[2].path: Unknown path "swop"; did you mean "swoop"?',
    '9:25 expect[0].actor: Unknown actor "cat"; did you mean "bat"?',
    '9:83 expect[1].maxspeed: Unknown field "maxspeed"; did you mean "maxSpeed"?',
  ]);
});

Deno.test("each kind of mistake gets one message that names it", async () => {
  const riding = (path) => ({ svg: "M0,0", behaviors: [{ type: "path", path }] });
  const behaving = (behavior) => ({ actors: [{ id: "a", behaviors: [behavior] }] });
  const cases = [
    [{ version: 2 }, /only version that this release/],
    [{ stage: undefined }, /missing key "stage"/],
    [{ stage: { width: 8193, height: 1 } }, /at most 8192/],
    [{ duration: 1e8 }, /1,000,001 frames, and the limit is 1,000,000/],
    [{ actors: Array.from({ length: 100_001 }, () => ({})) }, /limit of 100,000/],
    [{ paths: { a: riding("b"), b: riding("a") } }, /cycle: "a" → "b" → "a"/],
    [
      { atlases: { art: "gone" }, actors: [{ id: "a", sprite: "art/x" }] },
      /atlases\.art: Cannot read .*gone": no such file/,
    ],
    [{ atlases: { art: "art/bat.png" } }, /needs its grid/],
    [{ atlases: { art: "s.json" } }, /this is no atlas/],
    [
      { atlases: { art: "big.json" } },
      /big\.json:3:\d+: frames\.a: the frame, 9x1 at \(0, 0\), reaches outside the 2x2 image/,
    ],
    [
      { atlases: { art: "art" }, actors: [{ id: "a", sprite: "bat.png" }] },
      /names no atlas; write it as in "art\/bat.png"/,
    ],
    [{ atlases: { art: "art" }, actors: [{ id: "a", animation: "art/x*" }] }, /No sprite matches/],
    [{ actors: [{ id: "a", shape: "rect", width: 1 }] }, /needs "width" and "height"/],
    [{ actors: [box("a", { width: "1" })] }, /width: expected a number/],
    [{ actors: [box("a", { toString: 1 })] }, /unknown key "toString"/],
    [behaving({ type: "path" }), /needs a "path"/],
    [behaving({ type: "path", path: "M0,0 H1", speed: 1, duration: 1 }), /"speed" or "duration"/],
    [behaving({ type: "generic", property: "id" }), /the name is taken/],
    [behaving({ type: "alpha", interpolator: "BouncIn" }), /did you mean "BounceIn"/],
    [{ actors: [box("a")], expect: [{ actor: "a", at: 1001, x: 0 }] }, /after the scenario's end/],
    [{ actors: [box("a")], expect: [{ actor: "a", at: 0 }] }, /expects nothing/],
    [{ actors: [box("a")], expect: [{ actor: "a", inside: "stage", from: 110, to: 190 }] }, /No frame lies/],
    [{ expect: [{ aprat: ["a", "b"] }] }, /missing key "apart"|did you mean "apart"/, 2],
    [{ expect: [{ event: "started", behavior: "x" }] }, /Unknown behavior "x"/],
    [{ golden: { frames: [11] } }, /no frame 11/],
    [{ actors: [box("a")], expect: [{ actor: "a", maxSpeed: 1, from: 100, to: 190 }] }, /needs two frames/],
  ];
  const files = {
    ...ART,
    "big.json": { frames: { a: { frame: { x: 0, y: 0, w: 9, h: 1 } } }, meta: { image: "art/bat.png" } },
  };
  for (const [keys, pattern, count = 1] of cases) {
    const problems = await problemsOf(keys, files);
    assert(
      problems.length === count && problems.every((problem) => pattern.test(problem)),
      `${pattern}: ${problems.join("\n")}`,
    );
  }
});

Deno.test("a broken scenario exits with 2, shows its line, and has no stack trace", async () => {
  using dir = folder({ "s.json": '{\n\t"stage": { "width": 8 "height": 8 }\n}' });
  assert.deepEqual(await dir.flipbook(["run", "s.json", "--trace=t.jsonl"]), {
    code: 2,
    out: "",
    err: `error: s.json:2:24: expected ","\n    2 |  "stage": { "width": 8 "height": 8 }\n      | ${" ".repeat(23)}^\n`,
  });
  assert.deepEqual([(await dir.flipbook(["test"])).code, dir.list()], [2, ["s.json"]]);
});

Deno.test("a file over 64 MB is refused unread, and a frame that is not there is named", async () => {
  using dir = folder({ "s.json": "" });
  Deno.truncateSync(dir.path("s.json"), 65 << 20);
  assert.match((await dir.flipbook(["run", "s.json"])).err, /limit of 64 MB/);
  await assert.rejects(async () => (await load({})).render(11), /the frames are 0 to 10/);
});

Deno.test("the JSON Schema is up to date, takes the examples, and refuses a wrong key", () => {
  const schema = JSON.parse(Deno.readTextFileSync(SCHEMA_FILE));
  assert.deepEqual(schema, jsonSchema(), 'run "deno task schema"');
  const check = new Ajv({ strict: false }).compile(schema);
  for (const { name } of [...Deno.readDirSync(`${ROOT}/scenarios`)].filter(({ isFile }) => isFile)) {
    assert(
      check(JSON.parse(Deno.readTextFileSync(`${ROOT}/scenarios/${name}`))),
      `${name}: ${JSON.stringify(check.errors)}`,
    );
  }
  assert(!check(scene({ actors: [{ id: "a", behaviors: [{ type: "alpha", duraton: 1 }] }] })));
});

Deno.test("a misspelt or missing key hides no bad reference, and causes no false one", async () => {
  const actors = [{ sprite: "art/x.png" }, { id: 7, sprite: "art/y.png" }];
  const problems = await problemsOf({
    fsp: 60,
    duration: undefined,
    atlases: { art: "art" },
    actors,
    expect: [{ actor: "7", x: 0 }],
  }, ART);
  assert.deepEqual(problems.map((problem) => problem.match(/"[^"]+"|found 7/)[0]), [
    '"duration"',
    '"fsp"',
    '"id"',
    '"art/x.png"',
    "found 7",
    '"art/y.png"',
  ]);
  assert.equal(
    (await problemsOf({ atlasses: { art: "art" }, actors: [{ id: "a", sprite: "art/bat.png" }] }, ART)).length,
    1,
  );
});
