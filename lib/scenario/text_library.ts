import { defaultFont } from "../atlas/fonts/default_font.ts";
import type { Font } from "../atlas/fonts/font.ts";
import { layOutText, type TextOptions } from "../atlas/fonts/lay_out_text.ts";
import type { Texture } from "../atlas/texture.ts";
import { didYouMean } from "../base/did_you_mean.ts";
import { InputError } from "../base/errors.ts";
import { grouped } from "../base/numbers.ts";
import { quote } from "../base/quote.ts";
import type { TextData } from "../scene/scene_data.ts";
import { AlreadyReported } from "./json_location.ts";

const MOST_CHARACTERS = 500_000;

/** Turns texts into sprites at places. A font that could not be read is undefined. */
export class TextLibrary {
  #characters = 0;

  /** Each glyph that is used is added to `textures`, as `/FONT/CHARACTER`. */
  constructor(readonly fonts: ReadonlyMap<string, Font | undefined>, readonly textures: Map<string, Texture>) {}

  font(written = "default"): Font {
    const name = written.normalize();
    const font = this.fonts.get(name);
    if (font) return font;
    if (this.fonts.has(name)) throw new AlreadyReported();
    if (name === "default") return defaultFont();
    throw new InputError(`Unknown font ${quote(name)}${didYouMean(name, this.fonts.keys()) || '; add it to "fonts"'}`);
  }

  layOut(font: Font, text: string, options: TextOptions): TextData {
    if (this.#characters > MOST_CHARACTERS) throw new AlreadyReported();
    const { width, height, length, glyphs } = layOutText(font, text, options);
    if ((this.#characters += length) > MOST_CHARACTERS) {
      throw new InputError(`The scenario's texts have more than the limit of ${grouped(MOST_CHARACTERS)} characters`);
    }
    const placed = glyphs.map(({ character, texture, x, y, index }): TextData["glyphs"][number] => {
      const name = `/${font.name}/${character}`;
      this.textures.set(name, texture);
      return [name, x, y, index];
    });
    return { text, width, height, length, glyphs: placed };
  }
}
