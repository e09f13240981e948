import { InputError } from "../../base/errors.ts";
import type { Bitmap } from "../../image/bitmap.ts";
import { withImage } from "../../image/decode_image.ts";
import { textureOf } from "../texture.ts";
import { PACKED_CHANNELS, plainPage } from "./bmfont_channels.ts";
import { readBmFontRecords } from "./bmfont_forms.ts";
import type { BmFontRecord } from "./bmfont_record.ts";
import { byCharacter, type Font, type Glyph, MOST_FONT_PIXELS } from "./font.ts";

/** Finds the image that a font names, which may be its only one. */
export type PageReader = (name: string, isOnly: boolean) => { bytes: Uint8Array; file: string };

/** Windows's one-byte character sets, by the name in the text form and the number in the binary one. */
const CHARSETS: [name: string, number: number, encoding: string][] = [
  ["ANSI", 0, "windows-1252"],
  ["EASTEUROPE", 238, "windows-1250"],
  ["RUSSIAN", 204, "windows-1251"],
  ["GREEK", 161, "windows-1253"],
  ["TURKISH", 162, "windows-1254"],
  ["BALTIC", 186, "windows-1257"],
];

/** The `alphaChnl` of a channel that holds both a glyph and its outline. */
const GLYPH_AND_OUTLINE = 2;

/** Reads a character's id as a code point. It is -1 for the picture that stands for missing characters. */
function idReader(info: BmFontRecord | undefined): (record: BmFontRecord, key: string) => number {
  const charset = info?.text("unicode", "") === "0" ? info.text("charset", "") : "";
  const encoding = CHARSETS.find(([name, number]) => charset === name || charset === String(number))?.[2];
  const decoder = encoding && new TextDecoder(encoding);
  return (record, key) => {
    const id = record.number(key, { least: -1, most: 0x10ffff });
    return decoder && id >= 0 && id < 256 ? decoder.decode(Uint8Array.of(id)).codePointAt(0)! : id;
  };
}

/** Gives the picture that a character lies in. Each page is decoded when first used, once for each packed channel. */
function sheetReader(pages: BmFontRecord[], packed: boolean, outlined: boolean, readPage: PageReader) {
  const names = new Map(pages.map((page) => [page.number("id", { fallback: 0 }), page.text("file")]));
  const sheets = new Map<string, Bitmap>();
  let pixelsLeft = MOST_FONT_PIXELS;
  return async (char: BmFontRecord): Promise<Bitmap> => {
    const page = char.number("page", { fallback: 0 });
    const channel = packed ? PACKED_CHANNELS[char.number("chnl", { fallback: 15 })] : undefined;
    const key = `${page} ${channel}`;
    if (!sheets.has(key)) {
      if (!names.has(page)) throw char.error(`the font has no page ${page}`);
      const { bytes, file } = readPage(names.get(page)!, names.size === 1);
      // A packed page may also hold icons in full colour.
      const encoded = outlined && (!packed || channel !== undefined);
      sheets.set(
        key,
        await withImage(bytes, file, (image) => {
          if ((pixelsLeft -= image.width * image.height) >= 0) return plainPage(image, channel, encoded);
          throw char.error(`the font's pages are past the limit of ${MOST_FONT_PIXELS / 1e6} megapixels`);
        }),
      );
    }
    return sheets.get(key)!;
  };
}

/** Hiero lets a glyph overhang its page. On a page of the stated size, that is an error only in a text that has it. */
async function glyphOf(
  char: BmFontRecord,
  common: BmFontRecord,
  sheetOf: (char: BmFontRecord) => Promise<Bitmap>,
): Promise<Glyph | Error> {
  const [x, y, width, height] = ["x", "y", "width", "height"].map((key) => char.number(key, { least: 0 }));
  const [left, top] = ["xoffset", "yoffset"].map((key) => char.number(key, { fallback: 0 }));
  const glyph = { x: left, y: top, advance: char.number("xadvance") };
  if (!width || !height) return glyph;
  const sheet = await sheetOf(char);
  if (x + width > sheet.width || y + height > sheet.height) {
    const size = `${sheet.width}x${sheet.height}`;
    const error = char.error(`${width}x${height} at (${x}, ${y}) reaches outside the ${size} image`);
    if (size === `${common.text("scaleW", "")}x${common.text("scaleH", "")}`) return error;
    throw error;
  }
  return { ...glyph, texture: { ...textureOf(sheet), width, height, frame: { x, y, width, height } } };
}

/** A BMFont in any of its forms. `file` is for messages. */
export async function readBmFont(name: string, bytes: Uint8Array, file: string, readPage: PageReader): Promise<Font> {
  const records = Map.groupBy(await readBmFontRecords(bytes, file), ({ tag }) => tag);
  const all = (tag: string) => records.get(tag) ?? [];
  const [[info], [common], [distanceField]] = [all("info"), all("common"), all("distanceField")];
  if (!common || !all("char").length) {
    const message = `not a BMFont, TrueType or OpenType font: it has no "${common ? "char" : "common"}" record`;
    throw new InputError([{ file, message }]);
  }
  if (distanceField) throw distanceField.error("such a font needs a shader; export a plain bitmap, or name its .ttf");
  const lineHeight = common.number("lineHeight", { least: 1 });
  const outlined = common.number("alphaChnl", { fallback: 0 }) === GLYPH_AND_OUTLINE &&
    Boolean(info?.number("outline", { fallback: 0 }));
  const sheetOf = sheetReader(all("page"), common.number("packed", { fallback: 0 }) !== 0, outlined, readPage);
  const idOf = idReader(info);

  const byCodePoint = new Map<number, Glyph | Error>();
  for (const char of all("char")) {
    if (idOf(char, "id") >= 0) byCodePoint.set(idOf(char, "id"), await glyphOf(char, common, sheetOf));
  }
  const glyphs = byCharacter(byCodePoint);
  const kernings = new Map<object | undefined, Map<object | undefined, number>>();
  for (const pair of all("kerning")) {
    const [left, right] = ["first", "second"].map((key) => byCodePoint.get(idOf(pair, key)));
    kernings.set(left, (kernings.get(left) ?? new Map()).set(right, pair.number("amount")));
  }
  return {
    name,
    lineHeight,
    glyph(character) {
      const glyph = glyphs.get(character);
      if (glyph instanceof Error) throw glyph;
      return glyph;
    },
    kerning: (left, right) => kernings.get(glyphs.get(left))?.get(glyphs.get(right)) ?? 0,
  };
}
