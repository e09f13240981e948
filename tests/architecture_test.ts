import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { ROOT } from "./support.ts";

const LAYERS =
  "base system geometry path behavior image atlas scene render player pack scenario output check viewer cli"
    .split(" ");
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
        /^(node|npm):/.test(target) ||
          (SOURCES.has(target) && (layerOf(target) <= layerOf(file) || /^(scene|scenario|output)\//.test(file))),
        `${file} imports ${target}`,
      );
    }
  }
});

Deno.test("the core, and all that it imports, touches no file, no clock and no runtime", () => {
  const core = new Set(
    [...SOURCES.keys()].filter((file) =>
      /^(geometry|path|behavior|render|pack\/layout)\/|^scene\/scene\.ts|^output\/trace\.ts/.test(file)
    ),
  );
  for (const file of core) {
    for (const target of importsOf(file, /^import (?!type )[^"]*"([^"]+)"/gm)) {
      assert(!target.startsWith("node:"), `${file} imports ${target}`);
      if (SOURCES.has(target)) core.add(target);
    }
  }
  assert.deepEqual(matching(/(?<!")\b(Deno|process|performance|navigator)\.|setTimeout/, core), []);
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
