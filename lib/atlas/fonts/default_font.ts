import { createBitmap, pixelsOf } from "../../image/bitmap.ts";
import { textureOf } from "../texture.ts";
import { ACCENTS, type Drawing, LETTERS } from "./default_glyphs.ts";
import type { Font, Glyph } from "./font.ts";

/** Two rows for accents, seven for a capital and two for tails. */
const LINE_HEIGHT = 11;
const CAPITAL_TOP = 2;
const SMALL_TOP = 4;
const BASELINE = 9;
const SPACE_WIDTH = 3;

/** These are put together from a letter and an accent. */
const ACCENTED = "ÀÁÂÃÄÅÇÈÉÊËÌÍÎÏÑÒÓÔÕÖÙÚÛÜÝŸŠŽàáâãäåçèéêëìíîïñòóôõöùúûüýÿšž";
const CEDILLA = "\u0327";

/** A picture as rows of `#` and `.`. */
type Dots = string[];

function cutApart([characters, dots]: Drawing): [string, Dots][] {
  const rows = dots.trim().split("\n").map((row) => row.trim().split(" "));
  return [...characters].map((character, i) => [character, rows.map((row) => row[i])]);
}

/** A glyph of some pictures, each centred on the first and with its top at a row of the line. */
function glyphOf(...layers: [Dots, top: number][]): Glyph {
  const width = layers[0][0][0].length;
  const dots = layers.flatMap(([rows, top]) =>
    rows.flatMap((row, y) =>
      [...row.matchAll(/#/g)].map(({ index }) => ({ x: index + (width - row.length) / 2, y: top + y }))
    )
  );
  const [xs, ys] = [dots.map(({ x }) => x), dots.map(({ y }) => y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  const bitmap = createBitmap(Math.max(...xs) + 1 - left, Math.max(...ys) + 1 - top);
  for (const { x, y } of dots) pixelsOf(bitmap)[(y - top) * bitmap.width + x - left] = 0xffffffff;
  return { texture: textureOf(bitmap), x: left, y: top, advance: width + 1 };
}

function drawGlyphs(): Map<string, Glyph> {
  const letters = new Map(LETTERS.flatMap(cutApart));
  const accents = ACCENTS.map((drawing) => new Map(cutApart(drawing)));
  const glyphs = new Map([...letters].map(([character, dots]) => [character, glyphOf([dots, CAPITAL_TOP])]));
  for (const character of ACCENTED) {
    const [base, mark] = character.normalize("NFD");
    const letter = letters.get(base === "i" ? "ı" : base)!;
    const accent = accents[letter[0].length % 2].get(mark)!;
    if (mark === CEDILLA) glyphs.set(character, glyphOf([letter, CAPITAL_TOP], [accent, BASELINE]));
    else if (base >= "a") glyphs.set(character, glyphOf([letter, CAPITAL_TOP], [accent, SMALL_TOP - accent.length]));
    // A capital gives up a row to make room.
    else glyphs.set(character, glyphOf([letter.toSpliced(1, 1), CAPITAL_TOP + 1], [accent, 0]));
  }
  return glyphs.set(" ", { x: 0, y: 0, advance: SPACE_WIDTH });
}

let glyphs: Map<string, Glyph> | undefined;

const FONT: Font = {
  name: "default",
  lineHeight: LINE_HEIGHT,
  glyph: (character) => (glyphs ??= drawGlyphs()).get(character),
  kerning: () => 0,
};

/** Our own pixel font: Latin-1, and the quotes, dashes and signs that writers type. */
export function defaultFont(): Font {
  return FONT;
}
