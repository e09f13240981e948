import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { ROOT } from "./support.ts";

const LAYERS =
  "base system geometry path behavior image atlas scene render player pack scenario output check viewer cli"
    .split(" ");
/** A view imports the game's own copy of its engine. */
const ENGINES = { "player/pixi_view.ts": "pixi.js", "player/phaser_view.ts": "phaser" };
const LIB = join(ROOT, "lib");

/** Each file's code, without its comments, by its path in lib/. */
const SOURCES = new Map(
  readdirSync(LIB, { recursive: true }).filter((file) => file.endsWith(".ts")).map((file) => [
    file.replaceAll("\\", "/"),
    Deno.readTextFileSync(join(LIB, file)).replace(/^\s*\/\*[^]*?\*\/|^\s*\/\/.*/gm, ""),
  ]),
);

function importsOf(file, pattern = /(?:\bfrom |\bimport\()"([^"]+)"[;)]/g) {
  return [...SOURCES.get(file).matchAll(pattern)].map(([, target]) =>
    target.startsWith(".") ? relative(LIB, join(LIB, dirname(file), target)).replaceAll("\\", "/") : target
  );
}

const layerOf = (file) => LAYERS.indexOf(file.split("/")[0]);
const matching = (pattern, files = SOURCES.keys()) => [...files].filter((file) => pattern.test(SOURCES.get(file)));

Deno.test("imports point only up the list of layers", () => {
  assert(SOURCES.size > 100);
  for (const file of SOURCES.keys()) {
    assert(layerOf(file) >= 0, file);
    for (const target of importsOf(file)) {
      assert(
        /^(node|npm):/.test(target) || ENGINES[file] === target ||
          (SOURCES.has(target) && layerOf(target) <= layerOf(file)),
        `${file} imports ${target}`,
      );
    }
  }
});

/** What a file loads when it runs. Types are gone by then. */
const loadsOf = (file) => importsOf(file, /^(?:import|export) (?!type )[^";]*from "([^"]+)"/gm);

/** The files that match, and all that they load. */
function withLoads(pattern) {
  const all = new Set([...SOURCES.keys()].filter((file) => pattern.test(file)));
  for (const file of all) if (SOURCES.has(file)) loadsOf(file).forEach((target) => all.add(target));
  return [...all];
}

const RUNTIME = /(?<!")\b(Deno|process|performance|navigator)\.|setTimeout/;

Deno.test("no files load each other in a circle", () => {
  const done = new Set();
  const visit = (file, chain) => {
    assert(!chain.includes(file), [...chain.slice(chain.indexOf(file)), file].join(" → "));
    if (done.has(file) || !SOURCES.has(file)) return;
    for (const target of loadsOf(file)) visit(target, [...chain, file]);
    done.add(file);
  };
  for (const file of SOURCES.keys()) visit(file, []);
});

Deno.test("the core, and all that it loads, touches no file, no clock and no runtime", () => {
  const core = withLoads(/^(geometry|path|behavior|render)\/|^pack\/layout\/(?!plan_sheets)|^output\/json_lines\.ts/);
  assert.deepEqual(core.filter((file) => file.startsWith("node:")), []);
  assert.deepEqual(matching(RUNTIME, core.filter((file) => SOURCES.has(file))), []);
});

Deno.test("a scene knows no file, no schema library and no pixel", () => {
  const scene = withLoads(/^scene\//);
  assert(scene.includes("behavior/effects.ts"));
  assert.deepEqual(scene.filter((file) => !/^(base|geometry|path|behavior|scene)\//.test(file)), []);
  assert.deepEqual(matching(RUNTIME, scene), []);
  const named = scene.filter((file) => file.startsWith("scene/")).flatMap((file) => importsOf(file));
  assert.deepEqual(named.filter((file) => /^(system|image|atlas)\/|schema|_json/.test(file)), []);
});

Deno.test("the player needs no package, no DOM and no clock", () => {
  const player = withLoads(/^player\/mod/);
  assert(player.includes("scene/scene.ts"));
  assert.deepEqual(player.filter((file) => !/^(base|geometry|path|behavior|scene|player)\//.test(file)), []);
  assert.deepEqual([...matching(RUNTIME, player), ...matching(/\b(document|window)\./, player)], []);
});

Deno.test("the compositor knows a scene only by its draw list", () => {
  const named = [...SOURCES.keys()].filter((file) => file.startsWith("render/")).flatMap((file) => importsOf(file));
  assert.deepEqual([...new Set(named.filter((file) => file.startsWith("scene/")))], ["scene/draw.ts"]);
});

Deno.test("nothing uses arithmetic, dates or orders that differ between machines", () => {
  assert.deepEqual(
    matching(
      /Math\.(a?(sin|cos|tan)h?|atan2|pow|exp|expm1|log\w*|hypot|cbrt|random)\b|\*\*|\bDate\b|localeCompare|toLocale|\bIntl\b/,
    ),
    [],
  );
});

Deno.test("only the command line prints or exits, and no type is any", () => {
  assert.deepEqual(matching(/console\.|Deno\.(exit|stdout|stderr)/).filter((file) => !file.startsWith("cli/")), []);
  assert.deepEqual(matching(/(:|<|\bas) ?any\b/), []);
});

Deno.test("each npm package is imported in one file, at one stable version", () => {
  const uses = [...SOURCES].flatMap(([file, code]) =>
    [...new Set(code.match(/(?<="npm:)[^@"]+@\d+\.\d+\.\d+/g))].map((name) => ({ name: name.split("@")[0], file }))
  );
  assert(uses.length >= 5);
  assert.deepEqual(uses.filter((use) => uses.some((other) => other !== use && other.name === use.name)), []);
  assert.deepEqual(matching(/"npm:[^"]+@\d+\.\d+\.\d+-/), []);
});

Deno.test("every export of lib/ is used by some other file", () => {
  const others = ["mod.ts", "core.ts", "cli.ts"].map((name) => Deno.readTextFileSync(join(ROOT, name)));
  const tests = readdirSync(join(ROOT, "tests"), { recursive: true }).filter((file) => file.endsWith(".ts")).map((
    file,
  ) => Deno.readTextFileSync(join(ROOT, "tests", file)));
  const words = new Map(
    [...SOURCES, ...[...others, ...tests].entries()].map(([file, code]) => [file, new Set(code.match(/\w+/g))]),
  );
  const unused = [...SOURCES].flatMap(([file, code]) =>
    [...code.matchAll(/^export (?:async )?(?:function\*?|const|(?:abstract )?class) (\w+)/gm)]
      .filter(([, name]) => ![...words].some(([other, known]) => other !== file && known.has(name))).map(([, name]) =>
        `${file}: ${name}`
      )
  );
  assert.deepEqual(unused, []);
});
