import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { cpSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { loadScenario } from "../../mod.ts";
import { buildClip } from "../../lib/output/build_clip.ts";
import { Player } from "../../lib/player/player.ts";
import { box } from "../scenario/helpers.ts";
import { folder, near, ROOT, running } from "../support.ts";
import { drawn, layer, lettered, lettersOf, objects, TILES, tileset, tmx, withMap } from "./helpers.ts";

const MARKS = `<objectgroup name="Marks" offsetx="100">
  <object id="1" name="spawn" x="10" y="20"><point/></object>
  <object id="2" name="patrol" x="10" y="20"><polyline points="0,0 30,0 30,10"/></object>
  <object id="3" name="round" x="0" y="0" rotation="90"><polygon points="0,0 30,0 30,40"/></object>
  <object id="4" name="twin" x="1" y="1"/>
</objectgroup>${objects("Other", '<object id="5" name="twin" x="2" y="2"/>')}`;

Deno.test("an actor draws a map, a group or a layer, and one that is named shows even if hidden", async () => {
  const map = tmx(
    `${layer("Floor", [[1]])}<group name="Things">${layer("A", [[0, 2]])}${
      layer("B", [[0, 0, 3]], 'visible="0"')
    }</group>`,
  );
  const expected = {
    "m": "rrgg..",
    "m/Floor": "rr....",
    "m/Things": "..gg..",
    "m/B": "....bb",
    "m/Things/B": "....bb",
  };
  for (const [reference, row] of Object.entries(expected)) {
    assert.equal((await drawn(map, { actors: [{ id: "a", map: reference }] }))[0], row, reference);
  }
});

Deno.test("a hidden layer's image is missed only by an actor that draws it", async () => {
  const sketch = (keys) => `<imagelayer name="Sketch" ${keys}><image source="/nowhere/sketch.png"/></imagelayer>`;
  const map = tmx(layer("Floor", [[1]]) + sketch('visible="0"'));
  assert.equal((await drawn(map))[0], "rr....");
  await assert.rejects(
    withMap(map, { actors: [{ id: "a", map: "m/Sketch" }] }),
    /Cannot draw "m\/Sketch": there is no image file "\/nowhere\/sketch.png"/,
  );
  await assert.rejects(withMap(tmx(sketch(""))), /sketch\.png": no such file/);
});

Deno.test("a map is anchored, turned, mirrored and tinted as a picture of its size is", async () => {
  const first = async (keys) =>
    (await drawn(tmx(layer("L", [[1, 2, 4]])), { actors: [{ id: "a", map: "m", ...keys }] }))[0];
  assert.equal(await first({ flip: true }), "grggrr");
  assert.equal(await first({ anchor: [0.5, 0] }), "grg...");
  assert.equal(await first({ anchor: [0, 0], scale: 2, x: -2 }), "rrgggg");
  assert.equal(await first({ anchor: [0, 0], rotation: "90deg", x: 2, y: -4 }), "br....");
  assert.equal(await first({ tint: "red" }), "rr??r?");
});

Deno.test("a layer's parallax shifts it as in Tiled, by how far the view's centre is from the origin", async () => {
  const map = tmx(`<group parallaxx="0.5">${layer("L", [[0, 1, 2, 3]], 'parallaxx="0.5"')}</group>`, {
    keys: 'parallaxoriginx="3"',
  });
  const first = async (camera) => (await drawn(map, { camera }))[0];
  assert.deepEqual([await first(undefined), await first({ x: 3 }), await first({ x: 11 })], [
    "..rrgg",
    "..rrgg",
    "rrggbb",
  ]);
});

Deno.test("a 1,000 x 1,000 map draws only the tiles in view, in the player too, and takes a byte a cell", async () => {
  const gids = Uint32Array.from({ length: 1e6 }, (_, i) => 1 + (i % 1000 + Math.floor(i / 1000)) % 3);
  const data = `<data encoding="base64" compression="zlib">${
    deflateSync(Buffer.from(gids.buffer)).toString("base64")
  }</data>`;
  const map = tmx(`<layer width="1000" height="1000">${data}</layer>${objects("O", '<object gid="4" x="0" y="2"/>')}`, {
    size: [1000, 1000],
  });
  const scenario = await withMap(map, { camera: { x: 1203, y: 1802 } });
  assert.deepEqual(lettersOf(scenario.render(0)), ["rrggbb", "rrggbb", "ggbbrr", "ggbbrr"]);
  const text = JSON.stringify(buildClip(scenario.loaded, "a").clip);
  assert(text.length < 1.4e6, `${text.length}`);
  assert.deepEqual(new Player(JSON.parse(text)).draws().map(({ matrix: { e, f } }) => `${e},${f}`), [
    "0,0",
    "2,0",
    "4,0",
    "0,2",
    "2,2",
    "4,2",
  ]);
  await assert.rejects(
    async () => (await withMap(map, { actors: [{ id: "a", map: "m", scale: 0.001, anchor: [0, 0] }] })).render(0),
    /more than 250,000 tiles/,
  );
});

Deno.test("a large tile is drawn while only its overhang is in view", async () => {
  const tilesets =
    '<tileset firstgid="1" tilewidth="8" tileheight="2"><tileoffset x="0" y="4"/><image source="tiles.png"/></tileset>';
  const rows = await drawn(tmx(layer("L", [[1]]), { tilesets }), { actors: [{ id: "a", map: "m", x: -5, y: -5 }] });
  assert.equal(rows[0], "bbw...");
});

Deno.test("place starts an actor at an object, by its name, its layer or its id", async () => {
  const actors = [{ place: "m/spawn" }, { place: "m/spawn", x: 1, y: -2 }, { place: "m/Other/twin" }, { place: "m/#4" }]
    .map((keys, i) => ({ id: `${i}`, ...keys }));
  const scenario = await withMap(tmx(MARKS), { actors });
  assert.deepEqual(scenario.frame(0).actors.map(({ x, y }) => [x, y]), [[110, 20], [111, 18], [2, 2], [101, 1]]);
});

Deno.test("polylines and polygons are paths, for steps, behaviors and names", async () => {
  const actors = [
    { id: "step", timeline: [{ path: "m/patrol", duration: 400 }] },
    { id: "behavior", behaviors: [{ type: "path", path: "m/round", duration: 1200 }] },
    { id: "named", timeline: [{ path: "own", duration: 400 }] },
  ];
  const scenario = await withMap(tmx(MARKS), { actors, paths: { own: "m/patrol" } });
  near(scenario.frame(2).actors, [{ x: 130, y: 20 }, { x: 100, y: 20 }, { x: 130, y: 20 }], 1e-4);
  // The way back is the 3-4-5 triangle's long side.
  near(scenario.frame(10).actors, [{ x: 140, y: 30 }, { x: 84, y: 12 }], 1e-4);
});

Deno.test("a wrong reference to a map says what there is", async () => {
  const cases = [
    [{ map: "n" }, 'Unknown map "n"'],
    [{ map: "m/Mark" }, 'no layer "Mark"; did you mean "Marks"?'],
    [{ map: "m", shape: "rect" }, 'takes "shape" or "map", not both'],
    [{ map: "m", width: 3 }, 'takes no "width"'],
    [{ place: "spawn" }, 'expected "m/OBJECT"'],
    [{ place: "m/spwan" }, 'did you mean "spawn"?'],
    [{ place: "m/twin" }, '2 objects named "twin"; put its layer first, or give its id: #4, #5'],
    [{ timeline: [{ path: "m/spawn", duration: 1 }] }, 'its shape is "point"'],
  ];
  for (const [keys, message] of cases) {
    await assert.rejects(
      withMap(tmx(MARKS), { actors: [{ id: "a", ...keys }] }),
      (error) => (assert(error.message.includes(message), error.message), true),
    );
  }
});

/** What `clearOf` says of a 2x2 box, with these other actors. */
async function breach(body, keys, others = [], more = {}) {
  const actors = [...others, box("a", { width: 2, height: 2, ...keys })];
  const scenario = await withMap(tmx(body), { actors, expect: [{ actor: "a", clearOf: "m/Walls", ...more }] });
  return scenario.check()[0]?.message.replace(/.*but at /, "");
}

Deno.test("clearOf names the cell and the time, lets a box touch a wall, and counts hidden layers", async () => {
  const walls = layer("Walls", [[0, 0, 1], [1, 1, 1]], 'visible="0"');
  const walk = { timeline: [{ to: { x: 5 }, duration: 1000 }] };
  assert.equal(await breach(walls, walk), "frame 5 (500 ms) it overlaps the tile in cell (2, 0)");
  assert.equal(await breach(walls, walk, [], { to: 400 }), undefined);
  assert.match(await breach(walls, { ...walk, y: -1 }, [], { within: 0.6 }), /^frame 6/);
  assert.equal(await breach(walls, { ...walk, until: 500 }), undefined);
  // Turned, the box's corner is clear of the cell that its upright bounds reach into.
  assert.equal(await breach(layer("Walls", [[0, 0], [0, 1]]), { rotation: "45deg" }), undefined);
});

Deno.test("walls move with the actor that draws them", async () => {
  const body = layer("Floor", [[1]]) + layer("Walls", [[1]], 'offsety="2"');
  const at = { x: 10, y: 2 };
  assert.equal(await breach(body, at), undefined);
  assert.match(await breach(body, at, [{ id: "m", map: "m/Floor", x: 10 }]), /^frame 0 .* cell \(0, 0\)/);
  const lift = { id: "lift", map: "m/Walls", timeline: [{ to: { x: 20 }, duration: 1000 }] };
  assert.match(await breach(body, at, [{ id: "m", map: "m/Floor", x: 10 }, lift]), /^frame 5/);
});

Deno.test("clearOf knows each shape of object", async () => {
  // An object, a place where the box is clear of it though inside its bounds or at their edge, and one where it is not.
  const cases = [
    ['width="10" height="10"/>', [10, 0], [4, 4]],
    ['width="10" height="10" rotation="45"/>', [4, 0], [-1, 4]],
    ['width="20" height="20"><ellipse/></object>', [0, 0], [1.5, 1.5]],
    ['width="40" height="20"><capsule/></object>', [0, 0], [9, -1]],
    ['><polygon points="0,0 10,0 10,10 8,10 8,2 0,2"/></object>', [3, 4], [7, 4]],
    ['><polyline points="0,0 10,0 10,10"/></object>', [6, 2], [9, 4]],
    ["><point/></object>", [0, 0], [-1, -1]],
    ['gid="1"/>', [0, 0], [0, -1]],
  ];
  for (const [object, [x, y], [u, v]] of cases) {
    const body = objects("Walls", `<object id="7" x="0" y="0" ${object}`);
    assert.equal(await breach(body, { x, y }), undefined, object);
    assert.match(await breach(body, { x: u, y: v }), /overlaps the object #7 in cell/, object);
  }
});

Deno.test("a number of the user's may still be called clearOf", async () => {
  const scenario = await withMap(tmx(""), {
    actors: [{ id: "a", values: { clearOf: 1 } }],
    expect: [{ actor: "a", clearOf: 2 }],
  });
  assert.equal(scenario.check().length, 1);
});

Deno.test("the example's patrol is clear, and fails when a wall is added", async () => {
  using dir = folder();
  for (const name of ["art", "cellar", "cellar.json"]) {
    cpSync(`${ROOT}/scenarios/${name}`, dir.path(name), { recursive: true });
  }
  const check = async () => (await loadScenario(dir.path("cellar.json"))).check().map(({ message }) => message);
  assert.deepEqual(await check(), []);
  const lines = dir.text("cellar/level.tmx").split("\n");
  const row = lines.findIndex((line) => line.includes('name="Walls"')) + 2 + 7;
  lines[row] = lines[row].split(",").with(6, "7").join();
  dir.write("cellar/level.tmx", lines.join("\n"));
  // After 11 steps he stands in (10, 7). His feet are 2 px inside his cell, so they reach the wall 3 1/8 steps later.
  assert.deepEqual(await check(), [
    'Expected "feet" to stay clear of "level/Walls", but at frame 106 (3533.3333 ms) it overlaps the tile in cell (6, 7)',
  ]);
});

Deno.test("goldens record a map's files, outside the scenario's folder too, and say which has changed", async () => {
  const map = (gid) =>
    tmx(layer("L", [[gid, 5]]), { tilesets: `${tileset()}<tileset firstgid="5" source="../sets/t.tsx"/>` });
  const scenario = {
    stage: { width: 4, height: 2 },
    duration: 0,
    maps: { m: "m.tmx" },
    actors: [{ id: "a", map: "m" }],
  };
  const files = {
    "game/m.tmx": map(1),
    "game/s.json": scenario,
    "game/tiles.png": TILES,
    "sets/t.tsx": `<?xml version="1.0" encoding="UTF-8"?>\n${tileset()}`,
    "sets/tiles.png": lettered("ww", "ww"),
  };
  using dir = folder(files);
  await dir.flipbook(["test", "game", "--update"]);
  assert.deepEqual(dir.list("game/s.golden/recorded"), Object.keys(files));
  // Two tilesets of one name keep their own tiles.
  assert.deepEqual(lettersOf(dir.picture("game/s.golden/frame-00000.png")), ["rrww", "rrww"]);
  dir.write("game/m.tmx", map(2));
  const { code, out } = await dir.flipbook(["test", "game"]);
  assert.equal(code, 1);
  assert.match(out, /m\.tmx has changed/);
});

Deno.test("--watch runs again when a map, its tileset or its image changes", async () => {
  const files = {
    "m.tmx": tmx(layer("L", [[1]]), { tilesets: '<tileset firstgid="1" source="sets/t.tsx"/>' }),
    "sets/t.tsx": tileset(),
    "sets/tiles.png": TILES,
  };
  using dir = folder({
    ...files,
    "s.json": { stage: { width: 2, height: 2 }, duration: 0, maps: { m: "m.tmx" }, actors: [{ id: "a", map: "m" }] },
  });
  await using watch = running(["run", "s.json", "--watch"], dir.root);
  await watch.until(/1 frame[^]*atching/);
  for (const [name, content] of Object.entries(files)) {
    dir.write(name, "broken");
    await watch.until(new RegExp(`${name}[^]*atching`));
    dir.write(name, content);
    await watch.until(/1 frame[^]*atching/);
  }
});
