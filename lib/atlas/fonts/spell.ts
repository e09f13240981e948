import { InputError } from "../../base/errors.ts";
import { grouped } from "../../base/numbers.ts";
import { quote } from "../../base/quote.ts";
import type { Font } from "./font.ts";

/** The most code points in one text, once its accents are composed. */
const MOST_CHARACTERS = 10_000;

/** Soft hyphens, joiners, direction marks and variation selectors, which are pasted in unseen. */
const UNSEEN = /\p{Default_Ignorable_Code_Point}/gu;

function checkLength(length: number, most: number): void {
  if (length > most) {
    throw new InputError(`The text is longer than the limit of ${grouped(MOST_CHARACTERS)} characters`);
  }
}

/** The characters that a reader sees, each composed with its accents. Every line end is `\n`. */
export function charactersOf(text: string): string[] {
  // Composing a long run of accents is slow, and no character is written in more than 8 units.
  checkLength(text.length, 8 * MOST_CHARACTERS);
  const plain = text.replace(UNSEEN, "").normalize().replace(/\r\n?|[\u2028\u2029]/g, "\n");
  checkLength([...plain].length, MOST_CHARACTERS);
  return plain.match(/\n|\P{M}\p{M}*|\p{M}+/gu) ?? [];
}

/** The glyphs that draw one character: its own, or else those of its letter and of each accent. */
export function spell(font: Font, character: string): string[] {
  // Few fonts have a tab or every kind of space.
  const spellings = [[character], [...character], [...character.normalize("NFD")]];
  if (/^[\t\p{Zs}]$/u.test(character)) spellings.push([" "]);
  const found = spellings.find((parts) => parts.every((part) => font.glyph(part)));
  if (found) return found;
  const codes = [...character].slice(0, 4).map((part) =>
    `U+${part.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`
  );
  throw new InputError(`The font ${quote(font.name)} has no glyph for ${quote(character)} (${codes.join(" ")})`);
}
