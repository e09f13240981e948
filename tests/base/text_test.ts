import assert from "node:assert/strict";
import * as fc from "fast-check";
import { LineWriter, phrase } from "../../lib/base/line_writer.ts";
import { didYouMean } from "../../lib/base/did_you_mean.ts";
import { JsonDocument } from "../../lib/base/json_document.ts";
import { nearestWhole } from "../../lib/base/numbers.ts";
import { compareNatural } from "../../lib/base/order.ts";

Deno.test("a near spelling is offered, and a far one is not", () => {
  assert.equal(didYouMean("aplha", ["rotate", "alpha"]), '; did you mean "alpha"?');
  assert.equal(didYouMean("SCALEX", ["scale1", "scaleX"]), '; did you mean "scaleX"?');
  assert.equal(didYouMean("banana", ["once", "loop"]), '; expected one of "once", "loop"');
});

Deno.test("natural order takes digits as numbers", () => {
  assert.deepEqual(["walk10", "walk2", "run", "walk02b", "walk"].sort(compareNatural), [
    "run",
    "walk",
    "walk2",
    "walk02b",
    "walk10",
  ]);
});

Deno.test("the nearest whole number is Math.round's, at each half and on both sides of it", () => {
  const halves = Array.from({ length: 56 }, (_, power) => [2 ** power - 0.5, 2 ** power + 0.5, 2 ** power + 1]).flat();
  for (const half of [0, Infinity, NaN, ...halves]) {
    for (const factor of [1, 1 - 2 ** -53, 1 + 2 ** -52]) {
      for (const value of [half * factor, -half * factor]) assert.equal(nearestWhole(value), Math.round(value) + 0);
    }
  }
});

Deno.test("numbers are written as JSON writes them, to four decimals and never as -0", () => {
  const numbers = fc.oneof(
    ...[0.001, 10, 20_000, 1e15].map((max) => fc.double({ min: -max, max, noNaN: true })),
    fc.integer().map((n) => n / 1e5),
    fc.constantFrom(0.49999999999999994 / 1e4, 9999.99995, -9999.99995, -0.00005),
  );
  fc.assert(
    fc.property(fc.array(numbers), fc.string({ unit: "grapheme" }), (values, text) => {
      // The second line has the opposite numbers and no text, and the third has only its ending.
      const writer = new LineWriter();
      const taken = () => new TextDecoder("utf-8", { ignoreBOM: true }).decode(writer.take());
      const json = (value) => JSON.stringify(Math.round(value * 1e4) / 1e4);
      for (const value of values) {
        writer.numbers([phrase(text)], Float64Array.of(value));
      }
      assert.equal(taken(), values.map((value) => text + json(value)).join(""));
      writer.numbers(values.map(() => phrase("")), Float64Array.from(values, (value) => -value));
      writer.text(text);
      assert.equal(taken(), values.map((value) => json(-value)).join("") + text);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

Deno.test("JSON may have comments and trailing commas, and __proto__ is an ordinary key", () => {
  for (const text of ['{"__proto__": [1], "a:b": ":"}', '// note\n{"__proto__": [1,], /* x */ "a:b": ":",}']) {
    assert.deepEqual(Object.entries(new JsonDocument(text, "f").value), [["__proto__", [1]], ["a:b", ":"]]);
  }
});

Deno.test("a syntax error has its line, its column and its cause", () => {
  const cases = {
    '{\n  "a": 1\n  "b": 2\n}': 'f:3:3: expected ","',
    '{"a": 1,\n "a": 2}': 'f:2:2: the key "a" is given twice',
    "{'a': 1}": /f:1:2: .*straight double quotes/,
    '{"a": "art\\bat\\x.png"}': /f:1:\d+: unknown escape/,
    '{"a":\u00a01}': /U\+00A0/,
    "": "f:1:1: expected a value",
    ["[".repeat(65) + "]".repeat(65)]: "f:1:65: nesting is deeper than 64",
    ["[".repeat(100_000)]: "f:1:65: nesting is deeper than 64",
  };
  for (const [text, message] of Object.entries(cases)) {
    assert.throws(() => new JsonDocument(text, "f"), { name: "InputError", message });
  }
  assert(new JsonDocument("[".repeat(64) + "]".repeat(64), "f").value);
});
