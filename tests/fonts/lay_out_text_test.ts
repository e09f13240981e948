import assert from "node:assert/strict";
import * as fc from "fast-check";
import { defaultFont } from "../../lib/atlas/fonts/default_font.ts";
import { byCharacter } from "../../lib/atlas/fonts/font.ts";
import { layOutText } from "../../lib/atlas/fonts/lay_out_text.ts";
import { textureOf } from "../../lib/atlas/texture.ts";
import { colorsOf, picture } from "../support.ts";

const texture = textureOf(picture(8, 8, [255, 255, 255, 255]));

/** Every letter is 10 px wide and a line 20 px high. An accent stands over the letter before it, and "AV" is kerned. */
function fontOf(characters) {
  const glyphs = byCharacter(
    [...characters].map((character) => [
      character.codePointAt(0),
      /\p{M}/u.test(character)
        ? { texture, x: -9, y: 0, advance: 0 }
        : { texture: character === " " ? undefined : texture, x: 1, y: 2, advance: 10 },
    ]),
  );
  return { name: "ten", lineHeight: 20, glyph: (c) => glyphs.get(c), kerning: (a, b) => (a + b === "AV" ? -3 : 0) };
}

const TEN = fontOf(" AVabcdefgh😀");
const places = ({ glyphs }) => glyphs.map(({ character, x, y, index }) => `${character} ${x},${y} #${index}`);
const linesOf = (text, width) =>
  Object.values(Object.groupBy(layOutText(TEN, text, { width }).glyphs, ({ y }) => y)).map((line) =>
    line.map(({ character }) => character).join("")
  );

Deno.test("glyphs follow advances, offsets and kerning, and spaces and line ends are counted", () => {
  const layout = layOutText(TEN, "AV a\n\n😀b");
  assert.deepEqual(places(layout), ["A 1,2 #0", "V 8,2 #1", "a 28,2 #3", "😀 1,42 #6", "b 11,42 #7"]);
  assert.deepEqual([layout.width, layout.height, layout.length], [37, 60, 8]);
  assert.deepEqual(layOutText(TEN, "a\r\nb\rc"), layOutText(TEN, "a\nb\nc"));
  assert.deepEqual(layOutText(TEN, ""), { width: 0, height: 20, length: 0, glyphs: [] });
});

Deno.test("lines wrap at spaces, and a word that fits no line is broken", () => {
  assert.deepEqual(linesOf("ab cd ef", 50), ["abcd", "ef"]);
  assert.deepEqual(linesOf("ab cd ef", 49), ["ab", "cd", "ef"]);
  assert.deepEqual(linesOf("ab      cd", 30), ["ab", "cd"]);
  assert.deepEqual(linesOf("a bcdefgh a", 30), ["a", "bcd", "efg", "ha"]);
  assert.deepEqual(linesOf("a b\u00a0c", 30), ["a", "bc"]);
  assert.deepEqual(linesOf("abc", 0), ["a", "b", "c"]);
  assert.deepEqual(places(layOutText(TEN, " abc", { width: 30 })), ["a 11,2 #1", "b 21,2 #2", "c 1,22 #3"]);
  assert.deepEqual(places(layOutText(TEN, "AV", { width: 12 })), ["A 1,2 #0", "V 1,22 #1"]);
});

Deno.test("lines are aligned in the box, without the spaces at their ends", () => {
  const lefts = (options) =>
    layOutText(TEN, "a  \nbcd", options)
      .glyphs.slice(0, 2)
      .map(({ x }) => x - 1);
  assert.deepEqual(lefts({ align: "center" }), [10, 0]);
  assert.deepEqual(lefts({ align: "right" }), [20, 0]);
  assert.deepEqual(lefts({ align: "center", width: 45 }), [17, 7]);
  assert.deepEqual(lefts({ align: "right", width: 45 }), [35, 15]);
});

Deno.test("wrapping loses no letter, keeps their order and stays in the box", () => {
  const texts = fc.string({ unit: fc.constantFrom(..."AVab  \n"), maxLength: 60 });
  fc.assert(
    fc.property(
      texts,
      fc.integer({ min: 10, max: 90 }),
      fc.constantFrom("left", "center", "right"),
      (text, width, align) => {
        const { glyphs, length, height } = layOutText(TEN, text, { width, align });
        assert.equal(length, text.length);
        assert.equal(glyphs.map(({ character }) => character).join(""), text.replace(/\s/g, ""));
        for (const { character, index, x, y } of glyphs) {
          assert.equal(character, text[index]);
          assert(x >= 1 && x + 9 <= width && y + 18 <= height);
        }
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});

Deno.test("an accent is drawn in the form that the font has, however it was typed", () => {
  for (const text of ["\u00e9a", "e\u0301a"]) {
    assert.deepEqual(places(layOutText(fontOf("\u00e9a"), text)), ["\u00e9 1,2 #0", "a 11,2 #1"]);
    assert.deepEqual(places(layOutText(fontOf("e\u0301a"), text)), ["e 1,2 #0", "\u0301 1,0 #0", "a 11,2 #1"]);
    assert.equal(layOutText(fontOf("e\u0301a"), text).length, 2);
  }
  // The angstrom sign, and a letter that Unicode never composes.
  assert.equal(layOutText(fontOf("\u212b\u0958"), "\u00c5A\u030a\u212b\u0958\u0915\u093c").glyphs.length, 5);
});

Deno.test("unseen characters are passed over, and a space that the font lacks is a plain one", () => {
  assert.deepEqual(layOutText(TEN, "\ufeffa\u00adb\u200b\tc\u202fd\ufe0f"), layOutText(TEN, "ab c d"));
});

Deno.test("a missing glyph and an endless text are refused", () => {
  assert.throws(() => layOutText(TEN, "ae\u0301"), {
    name: "InputError",
    message: 'The font "ten" has no glyph for "é" (U+00E9)',
  });
  assert.throws(() => layOutText(defaultFont(), "Hi 😀"), /The font "default" has no glyph for "😀" \(U\+1F600\)/);
  assert.equal(layOutText(TEN, "a".repeat(10_000)).length, 10_000);
  assert.throws(() => layOutText(TEN, "a".repeat(10_001)), /limit of 10,000 characters/);
  assert.throws(() => layOutText(fontOf("a\u0301"), `a${"\u0301".repeat(1e6)}`), /limit of 10,000 characters/);
});

Deno.test("the default font has a white picture of its own for all of Latin-1 and for what writers type", () => {
  const latin1 = Array.from({ length: 256 }, (_, code) => String.fromCharCode(code)).join("");
  const characters = [...latin1.replace(/[\p{C}\p{Z}]/gu, ""), ..."‘’“”„–—…€ŒœŸ"];
  assert.equal(characters.length, 94 + 94 + 12);
  const looks = characters.map((character) => {
    const {
      glyphs: [{ texture, y }],
      height,
    } = layOutText(defaultFont(), character);
    assert.equal(texture, layOutText(defaultFont(), character.normalize("NFD")).glyphs[0].texture);
    assert(y >= 0 && y + texture.height <= height, character);
    assert.deepEqual(
      colorsOf(texture.sheet).filter((color) => color !== "0,0,0,0"),
      ["255,255,255,255"],
    );
    return [y, texture.width, texture.sheet.data].join();
  });
  assert.equal(new Set(looks).size, characters.length);
});
