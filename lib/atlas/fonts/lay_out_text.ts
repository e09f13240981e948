import type { Size } from "../../geometry/rectangle.ts";
import type { Texture } from "../texture.ts";
import type { Font } from "./font.ts";
import { charactersOf, spell } from "./spell.ts";

/** The share of a line's spare room that goes to its left. */
const ALIGNS = { left: 0, center: 0.5, right: 1 };

/** How a text fills its box. */
export interface TextOptions {
  /** Lines wrap to this. Without it, the box is as wide as the longest line. */
  width?: number;
  align?: keyof typeof ALIGNS;
}

/** A picture in a text, at whole pixels from the top left of the box. */
export interface PlacedGlyph {
  /** With the font, it names the texture. */
  character: string;
  texture: Texture;
  x: number;
  y: number;
  /** How many characters come before it. An accent that is drawn apart has its letter's. */
  index: number;
}

/** A text, ready to draw. */
export interface TextLayout extends Size {
  /** How many characters there are, with spaces and line ends. */
  length: number;
  /** In reading order. Spaces have none. */
  glyphs: PlacedGlyph[];
}

/** A character as a reader counts them, and the characters of the font that draw it. */
interface Letter {
  parts: string[];
  index: number;
  isSpace: boolean;
}

/** Where a line may wrap: at any space but the no-break ones. */
const SPACE = /^(?![\u00a0\u2007\u202f])[\t\p{Zs}]$/u;

/** How far a letter moves the pen, with its kerning against the one before. */
function advanceOf(font: Font, { parts }: Letter, before?: Letter): number {
  const kerning = before ? font.kerning(before.parts[0], parts[0]) : 0;
  return parts.reduce((sum, part) => sum + font.glyph(part)!.advance, kerning);
}

/** Cuts a paragraph into lines: at the last space that fits or, in a word too long for a line, at the last letter. */
function* wrap(font: Font, letters: Letter[], width: number): Generator<Letter[]> {
  let [start, wordStart, pen] = [0, 0, 0];
  for (let i = 0; i < letters.length; i++) {
    pen += advanceOf(font, letters[i], i > start ? letters[i - 1] : undefined);
    if (letters[i].isSpace) wordStart = i + 1;
    else if (pen > width && i > start) {
      const end = letters.slice(start, wordStart).some((letter) => !letter.isSpace) ? wordStart : i;
      yield letters.slice(start, end);
      [start, i, pen] = [end, end - 1, 0];
    }
  }
  yield letters.slice(start);
}

/** Sets one line from x = 0. Spaces at its end take no room. */
function setLine(font: Font, line: Letter[], top: number): { width: number; glyphs: PlacedGlyph[] } {
  const glyphs: PlacedGlyph[] = [];
  let [pen, width] = [0, 0];
  line.forEach(({ parts, index, isSpace }, i) => {
    if (i) pen += font.kerning(line[i - 1].parts[0], parts[0]);
    for (const character of parts) {
      const { texture, x, y, advance } = font.glyph(character)!;
      if (texture) glyphs.push({ character, texture, x: pen + x, y: top + y, index });
      pen += advance;
    }
    if (!isSpace) width = Math.max(0, pen);
  });
  return { width, glyphs };
}

/** Places each glyph of a text, left to right. Accents give the same result whether they are composed or not. */
export function layOutText(font: Font, text: string, { width, align = "left" }: TextOptions = {}): TextLayout {
  const paragraphs: Letter[][] = [[]];
  let length = 0;
  for (const character of charactersOf(text)) {
    const index = length++;
    if (character === "\n") paragraphs.push([]);
    else paragraphs.at(-1)!.push({ parts: spell(font, character), index, isSpace: SPACE.test(character) });
  }
  const lines = paragraphs.flatMap((letters) => [...wrap(font, letters, width ?? Infinity)])
    .map((line, row) => setLine(font, line, row * font.lineHeight));
  const boxWidth = width ?? Math.max(...lines.map((line) => line.width));
  const glyphs = lines.flatMap((line) => {
    const left = Math.floor((boxWidth - line.width) * ALIGNS[align]);
    return line.glyphs.map((glyph) => ({ ...glyph, x: glyph.x + left }));
  });
  return { width: boxWidth, height: lines.length * font.lineHeight, length, glyphs };
}
