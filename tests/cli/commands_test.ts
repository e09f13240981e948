import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { VERSION } from "../../lib/base/version.ts";
import { AlphaBehavior, loadScenario, Path } from "../../mod.ts";
import { colorsOf, exec, flipbook, folder, readPng, ROOT } from "../support.ts";

Deno.test("help, the version, and an unknown command", async () => {
  for (const command of ["init", "run", "test", "pack", "path", "repl"]) {
    assert((await flipbook([command, "--help"])).out.startsWith(`Usage: flipbook ${command}`));
  }
  assert.equal((await flipbook(["--version"])).out, `flipbook ${VERSION}\n`);
  assert.equal(JSON.parse(Deno.readTextFileSync(join(ROOT, "package.json"))).version, VERSION);
  assert.deepEqual(await flipbook(["tset"]), {
    code: 2,
    out: "",
    err: 'error: Unknown command "tset"; did you mean "test"?\n',
  });
});

Deno.test("path check takes many codes, or lines, and puts a caret under each fault", async () => {
  assert.deepEqual(await flipbook(["path", "check", "r4 p", "M0,0 H1"]), {
    code: 0,
    out: "ok  r4 p  5 steps\nok  M0,0 H1  1 segment\n",
    err: "",
  });
  const { code, out, err } = await flipbook(["path", "check"], { input: "R4X2\r\n\r\nU\r\n" });
  assert.match(
    err,
    /^error: line 1: Cannot parse path code "R4X2": unknown command "X" at column 3\n {2}R4X2\n {4}\^\n {2}hint: /,
  );
  assert.deepEqual([code, out], [1, "ok  U  1 step\n"]);
});

Deno.test("path steps and path info", async () => {
  const json = async (...args) => JSON.parse((await flipbook(["path", ...args, "--json"])).out);
  assert.deepEqual(await json("steps", "PL", "--start", "-1,2", "--facing=U"), [{
    x: -1,
    y: 2,
    dir: "U",
    action: "pause",
  }, { x: -2, y: 2, dir: "L", action: "move" }]);
  assert.deepEqual(await json("info", "M1,1 l3,4"), {
    kind: "svg",
    length: 5,
    bounds: { x: 1, y: 1, width: 3, height: 4 },
    start: { x: 1, y: 1 },
    end: { x: 4, y: 5 },
    closed: false,
  });
  assert.match(
    (await flipbook(["path", "info", "R4D2L4U2P3FU"])).out,
    /steps +16\nlength +12 cells\n[^]*returns to its start/,
  );
  assert.match((await flipbook(["path", "info", "R4D2L3"])).out, /no, it ends \(1, 2\) from its start/);
  assert.equal((await flipbook(["path", "steps", "RX"])).code, 2);
});

Deno.test("path draw shows direction, pauses and control points, as text, PNG and SVG", async () => {
  using dir = folder();
  assert.match((await dir.flipbook(["path", "draw", "R4P3D2FL"])).out, /^S.*→.*P3\n[^]*↓[^]*E◀\n/);
  assert.match((await dir.flipbook(["path", "draw", "M0,0 Q50,60 100,0"])).out, /^S.*E\n[^]*\n +\+\n/);
  await Promise.all(["p.svg", "p.png"].map((name) => dir.flipbook(["path", "draw", "R4P3D2", "-o", name])));
  assert.match(dir.text("p.svg"), /^<svg [^]*<polyline points="40,40 296,40"[^]*>P3<\/text>/);
  assert(
    ["22,163,74,255", "220,38,38,255", "217,119,6,255"].every((color) =>
      colorsOf(dir.picture("p.png")).includes(color)
    ),
  );
  for (const code of ["P", "M1,1"]) assert.match((await dir.flipbook(["path", "draw", code])).out, /^S/);
});

Deno.test("init keeps its samples out of a game's own art, however often it is run", async () => {
  using dir = folder({ "art/hero.png": "mine" });
  for (let run = 0; run < 2; run++) await dir.flipbook(["init"]);
  assert.deepEqual([dir.list("art"), dir.json("patrol.json").atlases], [["hero.png"], { art: "sample-art" }]);
  assert(!dir.list().some((name) => name.startsWith("sample-forest")));
  assert.equal((await dir.flipbook(["test", "--update"])).code, 0);
});

Deno.test("init writes a scenario that works, and overwrites nothing", async () => {
  using dir = folder({ "game/.github/workflows/flipbook.yml": "mine" });
  assert.match((await dir.flipbook(["init", "game"])).out, /kept +game\/\.github/);
  for (const flags of [["--update"], []]) assert.equal((await dir.flipbook(["test", "game", ...flags])).code, 0);
  assert.equal(dir.json(join("game", dir.json("game/patrol.json").$schema)).title, "Flipbook scenario");
  dir.write("game/patrol.json", "edited");
  await dir.flipbook(["init", "game"]);
  assert.deepEqual([dir.text("game/patrol.json"), dir.text("game/.github/workflows/flipbook.yml")], ["edited", "mine"]);
});

Deno.test("the REPL has the API loaded, and every line that it suggests works", async () => {
  using dir = folder();
  const suggested = (await dir.flipbook(["repl"], { input: "" })).out.match(/(?<=^ {2})\S.*/gm);
  const { code, out, err } = await dir.flipbook(["repl"], {
    input: [...suggested, "path", "demo", "flipbook.validPathSyntax('R') + '!'", ""].join("\n"),
  });
  assert(code === 0 && !/Uncaught|error/i.test(out + err), out + err);
  for (const part of [/x: 54\.576/, /P3▲/, /Path \{ 177\.4992 px/, /Scenario \{ .*256x144, 264 frames/, /true!/]) {
    assert.match(out, part);
  }
});

Deno.test("things print as short summaries, and display as pictures in a notebook", async () => {
  const scenario = await loadScenario(join(ROOT, "scenarios/patrol.json"));
  const [path, atlas] = [Path.fromCode("R2D2L2U2"), scenario.atlases.get("art")];
  assert.equal(Deno.inspect(path), "Path { 8 px, closed at (0, 0) }");
  assert.equal(
    Deno.inspect(new AlphaBehavior({ id: "in", end: 1, repeat: 2 })),
    'AlphaBehavior { "in", 0 to 1, 1000 ms from 0 2 times, Linear }',
  );
  assert.match(Deno.inspect(atlas), /^Atlas \{ 32 frames: bat-1\.png, .*; 7 animations: bat, /);
  const display = (thing) => thing[Symbol.for("Jupyter.display")]();
  assert.match(display(path)["image/svg+xml"], /^<svg /);
  const widths = [scenario, atlas.sprite("gem.png"), atlas].map((thing) =>
    readPng(Uint8Array.fromBase64(display(thing)["image/png"])).width
  );
  assert(widths[0] === 256 && widths[1] === 12 && widths[2] > 256);
});

Deno.test("each command works with the permissions that the docs name, and the API with none", async () => {
  using dir = folder({
    "use.ts": `import { Path } from "${
      pathToFileURL(join(ROOT, "mod.ts"))
    }"; console.log(Path.fromCode("R3").getLength());`,
  });
  const deno = (line) =>
    exec(Deno.execPath(), [
      "run",
      "-q",
      "--no-prompt",
      ...line.split(" ").map((word) => word === "cli.ts" ? join(ROOT, word) : word),
    ], { cwd: dir.root });
  assert.deepEqual(await deno("use.ts"), { code: 0, out: "3\n", err: "" });
  const lines = [
    "cli.ts path info R4",
    "-RW cli.ts path draw R4 -o p.png",
    "-RW cli.ts init game",
    "-R cli.ts run game/patrol.json",
    "-R=. -W=. cli.ts run game/patrol.json --frames=out --scale=4",
    "-RW -E=CI,GITHUB_ACTIONS cli.ts test game --update",
    "-R -E=CI,GITHUB_ACTIONS cli.ts test game",
    "-R=. -W=. cli.ts build game/patrol.json clips",
    "-RW cli.ts build game/patrol.json clips --html",
    "-RW -E=GLUE_* cli.ts pack game/art out --atlas",
  ];
  for (const line of lines) {
    const { code, err } = await deno(line);
    assert.deepEqual([code, err], [0, ""], line);
  }
  assert.match((await deno("cli.ts run game/patrol.json")).err, /^error: .*--allow-read[^\n]*\n$/);
});
