import type { Texture } from "../texture.ts";

/** How one character is drawn. */
export interface Glyph {
  /** White, unless the font has colours of its own. A space has none. */
  texture?: Texture;
  /** From the pen to the texture's left edge, in whole pixels. */
  x: number;
  /** From the top of the line to the texture's top edge, in whole pixels. */
  y: number;
  /** How far the pen then moves. */
  advance: number;
}

/** A typeface at one size, whatever file it came from. */
export interface Font {
  /** What messages call it. */
  readonly name: string;
  /** From one line to the next, in whole pixels. */
  readonly lineHeight: number;
  /** The glyph of a character whose accents are composed. It is the same object each time. */
  glyph(character: string): Glyph | undefined;
  /** What is added to the advance of `left` when `right` follows it. */
  kerning(left: string, right: string): number;
}

/**
 * Keys a font's entries by composed character, as `Font.glyph` is asked. Composing changes a few characters, such as the
 * ohm sign into omega; such an entry counts only if the font lacks the other.
 */
export function byCharacter<Entry>(byCodePoint: Iterable<[number, Entry]>): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  for (const [codePoint, entry] of byCodePoint) {
    const character = String.fromCodePoint(codePoint);
    const composed = character.normalize();
    if (composed === character || !entries.has(composed)) entries.set(composed, entry);
  }
  return entries;
}
