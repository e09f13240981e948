import type { Texture } from "../texture.ts";

/** The most pixels that one font's pictures may have together. */
export const MOST_FONT_PIXELS = 100_000_000;

/** How one character is drawn. */
export interface Glyph {
  /** White, unless the font has colours of its own. A space has none. */
  texture?: Texture;
  /** From the pen to the texture's left edge. */
  x: number;
  /** From the top of the line to the texture's top edge. */
  y: number;
  /** How far the pen then moves. */
  advance: number;
}

/** A typeface at one size, whatever file it came from. All of its measures are whole pixels. */
export interface Font {
  /** What messages call it. */
  readonly name: string;
  /** From one line to the next. */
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
