import assert from "node:assert/strict";
import * as fc from "fast-check";
import { parseCode, Path, PathSyntaxError, validPathSyntax } from "../../core.ts";

/** Each step as a letter: a capital for a move, a small one for a turn, and a dot for a pause. */
const letters = (code) =>
  parseCode(code).map(({ dir, action }) => ({ move: dir, face: dir.toLowerCase(), pause: "." })[action]).join("");

Deno.test("the manual's codes expand as it says", () => {
  const cases = {
    "R4D2L4U2P3FU": ["RRRRDDLLLLUU...u", 0, 0],
    "u2 r3 d1 l1 p5 fd": ["UURRRDL.....d", 2, -1],
    "R10D5L10U5": ["RRRRRRRRRRDDDDDLLLLLLLLLLUUUUU", 0, 0],
    "UUDDLRLR": ["UUDDLRLR", 0, 0],
    "U2R3DL4P2": ["UURRRDLLLL..", -1, -1],
    "FUR2FD2P3": ["uRRdd...", 2, 0],
    "R5P": ["RRRRR.", 5, 0],
  };
  for (const [code, expected] of Object.entries(cases)) {
    assert.deepEqual([letters(code), parseCode(code).at(-1).x, parseCode(code).at(-1).y], expected);
  }
});

Deno.test("white space counts for nothing, and a count of 0 gives no step", () => {
  assert.deepEqual([letters(" R1 0\n"), letters("F\tL 2"), letters("R0D")], ["RRRRRRRRRR", "ll", "D"]);
});

Deno.test("a pause keeps the facing, and the start is no step", () => {
  assert.deepEqual(parseCode("P L P", 3, 4, "U"), [
    { x: 3, y: 4, dir: "U", action: "pause" },
    { x: 2, y: 4, dir: "L", action: "move" },
    { x: 2, y: 4, dir: "L", action: "pause" },
  ]);
});

Deno.test("a fault is named, with its column", () => {
  assert.throws(() => parseCode("R4X2"), { message: 'Cannot parse path code "R4X2": unknown command "X" at column 3' });
  for (
    const [code, column] of Object.entries({
      "F": 1,
      "F3": 1,
      "RFP": 2,
      " 4R": 2,
      "R-1": 2,
      "": 1,
      "R600000 L400001": 9,
      ["R" + "9".repeat(400)]: 1,
    })
  ) {
    assert.throws(() => parseCode(code), { name: "PathSyntaxError", column }, code);
  }
  assert.throws(() => parseCode("R", NaN), /startCol is NaN/);
  assert.throws(() => parseCode("R", 0, 0, "N"), /Cannot face "N"/);
  assert.equal(parseCode("R1000000").length, 1_000_000);
});

Deno.test("validPathSyntax agrees with the parser and with the grammar", () => {
  const parses = (code) => {
    try {
      return Boolean(parseCode(code));
    } catch (error) {
      assert(error instanceof PathSyntaxError);
      return false;
    }
  };
  const codes = fc.string({ unit: fc.constantFrom(..."UDLRPFudlrpf 012\tX"), maxLength: 6 });
  fc.assert(
    fc.property(codes, (code) => {
      assert.equal(validPathSyntax(code), /^((P|F?[UDLR])\d*)+$/i.test(code.replace(/\s/g, "")));
      assert.equal(validPathSyntax(code), parses(code));
    }),
    { seed: 1, numRuns: 5000 },
  );
  assert.deepEqual([undefined, null, 4, ["R"], {}].map(validPathSyntax), Array(5).fill(false));
});

Deno.test("a code is a path of its moves", () => {
  assert.equal(
    Path.fromCode("R4 P3 D2 FU L4 U2", { start: [1, 1], cell: 16 }).toSvg(),
    "M16,16 L80,16 L80,48 L16,48 Z",
  );
});
