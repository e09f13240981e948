import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { layOutText } from "../../lib/atlas/fonts/lay_out_text.ts";
import { readFont } from "../../lib/scenario/fonts/read_font.ts";
import { InputFiles } from "../../lib/scenario/input_files.ts";
import { CLEAR, cut, folder, pattern, picture, png } from "../support.ts";
import { BMFONT_FORMS, fontFrom, pictureOf } from "./support.ts";

const PAGES = { "señor 0.png": png(8, 8, pattern(1)), "señor 1.png": png(8, 8, pattern(2)) };
const FONT = {
  pages: Object.keys(PAGES),
  chars: [
    [-1, 0, 0, 1, 1, 0, 0, 9, 0, 15],
    [32, 0, 0, 0, 0, 0, 0, 3, 0, 15],
    [65, 1, 2, 3, 4, -1, 5, 6, 0, 15],
    [233, 4, 0, 4, 8, 0, -2, 300, 1, 15],
    [0x1f600, 0, 0, 2, 2, 1, 1, 5, 1, 15],
  ],
  kernings: [
    [65, 233, -2],
    [233, 65, 1],
    [65, 66, 7],
  ],
};

function assertIsFont(font) {
  const { glyphs, width, height } = layOutText(font, "Ae\u0301A 😀\n\u00e9");
  assert.deepEqual(
    glyphs.map(({ x, y }) => [x, y]),
    [
      [-1, 5],
      [4, -2],
      [304, 5],
      [315, 1],
      [0, 12],
    ],
  );
  assert.deepEqual([width, height], [319, 28]);
  assert.deepEqual(pictureOf(glyphs[0]), cut(picture(8, 8, pattern(1)), 1, 2, 3, 4));
  assert.deepEqual(pictureOf(glyphs[1]), cut(picture(8, 8, pattern(2)), 4, 0, 4, 8));
}

for (const [form, write] of Object.entries(BMFONT_FORMS)) {
  Deno.test(`a BMFont in ${form} gives its glyphs, pages and kerning, and names the files that it read`, async () => {
    using dir = folder({ "a.fnt": write(FONT), ...PAGES });
    const inputs = new InputFiles();
    assertIsFont(await readFont("mine", "a.fnt", dir.root, inputs));
    assert.deepEqual(
      inputs.files,
      ["a.fnt", ...FONT.pages].map((name) => dir.path(name)),
    );
  });

  Deno.test(`a BMFont in ${form} is read in each layout of channels`, async () => {
    const row = async (colors, chnl, common, info) => {
      const chars = [[65, 0, 0, colors.length, 1, 0, 0, 1, 0, chnl]];
      const font = await fontFrom({
        "a.fnt": write({ info, common, pages: ["a.png"], chars }),
        "a.png": png(colors.length, 1, (x) => colors[x]),
      });
      return [...pictureOf(font.glyph("A")).data];
    };
    const white = (alpha) => [255, 255, 255, alpha];
    const greys = [0, 64, 192, 255].map((value) => [value, value, value, 255]);
    assert.deepEqual(await row(greys, 15), [CLEAR, white(64), white(192), white(255)].flat());
    // Many exporters write 0 for `chnl`, and for `alphaChnl` whatever their template had.
    assert.deepEqual(await row([[9, 8, 7, 6], white(0)], 0, { alphaChnl: 1 }), [9, 8, 7, 6, ...CLEAR]);
    assert.deepEqual(await row([[0, 0, 0, 255], CLEAR], 15), [0, 0, 0, 255, ...CLEAR]);
    for (
      const [chnl, value] of [
        [4, 10],
        [2, 20],
        [1, 30],
        [8, 40],
      ]
    ) {
      assert.deepEqual(await row([[10, 20, 30, 40]], chnl, { packed: 1 }), white(value));
    }
    assert.deepEqual(await row([[10, 20, 0, 0]], 4, { packed: 1 }), white(10));
    // The manual's shader: above a half, the colour is 2v - 1; below it, the alpha is 2v.
    const outlined = [CLEAR, [0, 0, 0, 128], [129, 129, 129, 255], white(255)].flat();
    const [encoded, thick] = [{ alphaChnl: 2 }, { outline: 1 }];
    assert.deepEqual(await row(greys, 15, encoded, thick), outlined);
    assert.deepEqual(await row(greys, 2, { ...encoded, packed: 1 }, thick), outlined);
    assert.deepEqual(
      await row(
        greys.map(([value]) => white(value)),
        15,
        encoded,
        thick,
      ),
      outlined,
    );
    assert.deepEqual(await row([[10, 20, 30, 40]], 15, { ...encoded, packed: 1 }, thick), [10, 20, 30, 40]);
  });

  Deno.test(`a BMFont in ${form} that is not Unicode has the ids of its character set`, async () => {
    const has = async (info, id, character) => {
      const font = await fontFrom({ "a.fnt": write({ info, pages: [], chars: [[id, 0, 0, 0, 0, 0, 0, 1, 0, 15]] }) });
      assert(font.glyph(character), character);
    };
    await has({ unicode: 0, charset: "ANSI" }, 0x80, "€");
    await has({ unicode: 0, charset: "RUSSIAN" }, 0xdf, "Я");
    await has({ unicode: 0, charset: "" }, 0x42f, "Я");
    await has({ unicode: 1 }, 0xdf, "ß");
  });
}

Deno.test("a BMFont survives each encoding and line end, and accents in its pages' names", async () => {
  const encodings = [
    (text) => Buffer.from(`\ufeff${text}`),
    (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
    (text) => Buffer.from(text, "utf16le").swap16(),
    (text) => Buffer.from(text, "latin1"),
    (text) => Buffer.from(text.normalize("NFD")),
  ];
  for (const text of [BMFONT_FORMS.text(FONT), BMFONT_FORMS.xml(FONT)]) {
    for (const encode of encodings) {
      for (const end of ["\r\n", "\r"]) {
        assertIsFont(await fontFrom({ "a.fnt": encode(text.replaceAll("\n", end)), ...PAGES }));
      }
    }
  }
});

Deno.test("exporters' habits are taken: letters in quotes, fractions, and a path from another machine", async () => {
  const text = BMFONT_FORMS.text(FONT)
    .replace('file="', 'file="C:\\art\\')
    .replace("xadvance=6", "xadvance=5.75")
    .replace(/^char .*/gm, '$&\tletter="""');
  assertIsFont(await fontFrom({ "a.fnt": text, ...PAGES }));
});

Deno.test("a font's only page may be its namesake, and a glyph that overhangs it fails only when it is used", async () => {
  const chars = [[65, 1, 2, 3, 4, 0, 0, 6, 0, 15], [66, 6, 0, 3, 4, 0, 0, 6, 0, 15]];
  for (const write of Object.values(BMFONT_FORMS)) {
    const text = write({ common: { scaleW: 8, scaleH: 8 }, pages: ["old.png"], chars });
    const font = await fontFrom({ "a.fnt": text, "a.png": png(8, 8, pattern(1)) });
    assert.deepEqual(pictureOf(layOutText(font, "A").glyphs[0]), cut(picture(8, 8, pattern(1)), 1, 2, 3, 4));
    assert.throws(() => layOutText(font, "AB"), /char 66: 3x4 at \(6, 0\) reaches outside the 8x8 image/);
    await assert.rejects(fontFrom({ "a.fnt": text, "a.png": png(8, 7, pattern(1)) }), /outside the 8x7 image/);
  }
});

Deno.test("a faulty BMFont is refused at its line", async () => {
  const text = BMFONT_FORMS.text(FONT);
  const refused = (content, message, json) => assert.rejects(fontFrom({ "a.fnt": content, ...PAGES }, json), message);
  await refused(text.replace("width=3", "width=8"), /a\.fnt:7: char 65: 8x4 at \(1, 2\) reaches outside the 8x8 image/);
  await refused(
    text.replace("width=3", "width=x"),
    /:7: char 65: "width" must be a number from 0 to 65,535, but is "x"/,
  );
  await refused(text.replace("xadvance=6", ""), /:7: char 65: "xadvance" is missing/);
  await refused(text.replace("page=1", "page=2"), /:8: char 233: the font has no page 2/);
  await refused(text.replace("1.png", "2.png"), /señor 2\.png": no such file/);
  await refused(`${text}distanceField fieldType=msdf`, /needs a shader/);
  await refused(text, /a BMFont has its own size: write just "a.fnt"/, { file: "a.fnt", size: 12 });
  await refused(BMFONT_FORMS.xml(FONT).replace('width="3"', 'width="8"'), /a\.fnt:12:\d* ?char 65: 8x4/);
  await refused(BMFONT_FORMS.binary(FONT).slice(0, -1), /a\.fnt: the font is damaged or cut short/);
  await refused("BMF\x02", /only version 3 of the binary BMFont is read, and this is 2/);
});
