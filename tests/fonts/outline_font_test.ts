import assert from "node:assert/strict";
import { fillOutline } from "../../lib/atlas/fonts/fill_outline.ts";
import { layOutText } from "../../lib/atlas/fonts/lay_out_text.ts";
import { validate } from "../../lib/base/schema.ts";
import { fontSchema } from "../../lib/scenario/fonts/font_schema.ts";
import { colorsOf, near } from "../support.ts";
import { box, fontFrom, pictureOf, trueType } from "./support.ts";

const FILE = trueType(
  {
    " ": [300],
    A: [640, box(100, 0, 400, 700)],
    B: [600, box(50, -100, 275, 150)],
    O: [600, box(0, 0, 300, 300), box(100, 100, 200, 200).reverse()],
    P: [
      600,
      [
        [0, 0],
        [300, 1000, true],
        [600, 0],
      ],
    ],
    V: [
      600,
      [
        [0, 0],
        [0, 200],
        [200, 0],
      ],
    ],
    X: [600, box(0, 0, 150, 100), box(50, 0, 150, 100)],
    Z: [600, box(0, 0, 30_000, 100)],
    "\u00e9": [600, box(0, 0, 100, 100)],
    "😀": [1000, box(0, 0, 100, 100)],
  },
  { AB: 20, AV: -200 },
);

const fontAt = (size) => fontFrom({ "a.ttf": FILE }, { file: "a.ttf", size });
const alphas = ({ data }) => [...data.filter((_, i) => i % 4 === 3)];
const ink = (bitmap) => alphas(bitmap).reduce((sum, alpha) => sum + alpha / 255, 0);

Deno.test("an outline font's measures are its units times the size over the em", async () => {
  const font = await fontAt(10);
  const { width, height, glyphs } = layOutText(font, "AV A\ne\u0301😀");
  // A line is 8 + 2 + 2 px, with its baseline at 1 + 8. "AV" steps 6.4 - 2.
  assert.deepEqual([width, height], [4 + 6 + 3 + 6, 24]);
  assert.deepEqual(
    glyphs.map(({ x, y }) => [x, y]),
    [
      [1, 2],
      [4, 7],
      [14, 2],
      [0, 20],
      [6, 20],
    ],
  );
  assert.equal(glyphs[0].texture, glyphs[2].texture);
  assert.deepEqual([glyphs[0].texture.width, glyphs[0].texture.height], [3, 7]);
  assert.deepEqual(colorsOf(pictureOf(glyphs[0])), ["255,255,255,255"]);
  // 6.4 + 0.2 is rounded as a whole.
  assert.equal(layOutText(font, "AB").width, 7 + 6);
});

Deno.test("a pixel's alpha is the share of it that the outline covers", async () => {
  const font = await fontAt(10);
  const shares = (character) => alphas(pictureOf(font.glyph(character))).map((alpha) => alpha / 255);
  near(shares("B"), [0.25, 0.5, 0.375, 0.5, 1, 0.75, 0.5, 1, 0.75], 0.002);
  near(shares("V"), [0.5, 0, 1, 0.5], 0.002);
  assert.deepEqual(shares("O"), [1, 1, 1, 1, 0, 1, 1, 1, 1]);
  // Where two loops overlap, as in variable fonts, nothing is covered twice.
  near(shares("X"), [1, 0.5], 0.002);
});

Deno.test("curves enclose the areas that geometry gives them", async () => {
  // A parabola covers two thirds of its box.
  near(ink(pictureOf((await fontAt(100)).glyph("P"))), (2 / 3) * 60 * 50, 1);
  // So a cubic arch whose control points are at the corners of its 40 x 40 box covers three fifths of that.
  const [a, b, c, d] = [
    [0, 40],
    [0, 0],
    [40, 0],
    [40, 40],
  ].map(([x, y]) => ({ x, y }));
  near(
    ink(
      fillOutline(
        [
          [a, b, c, d],
          [d, a],
        ],
        { x: 0, y: 0, width: 40, height: 40 },
      ),
    ),
    (3 / 5) * 40 * 40,
    1,
  );
});

Deno.test("what cannot be drawn is refused, with the cure", async () => {
  const font = await fontAt(10);
  assert.throws(() => layOutText(font, "AQ"), /The font "mine" has no glyph for "Q" \(U\+0051\)/);
  assert.throws(() => layOutText(font, "Z"), /Cannot draw "Z" in the font "mine": its outline is damaged/);
  const sized = (bytes) => fontFrom({ "a.ttf": bytes }, { file: "a.ttf", size: 10 });
  await assert.rejects(fontFrom({ "a.ttf": FILE }), /needs a size: write \{ "file": "a.ttf", "size": 16 \}/);
  await assert.rejects(sized("wOF2 and so on"), /a\.ttf: WOFF is not read/);
  await assert.rejects(sized("Hello"), /a\.ttf: not a BMFont, TrueType or OpenType font/);
  await assert.rejects(fontFrom({}, "gone.fnt"), /gone\.fnt": no such file/);
  for (const length of [4, 100, FILE.length - 1]) {
    await assert.rejects(sized(FILE.slice(0, length)), /cut short/);
  }
  assert.deepEqual(validate(fontSchema, { file: "a.ttf", size: 1e6 }).faults, [
    { path: ["size"], message: "expected at most 512, found 1000000" },
  ]);
});
