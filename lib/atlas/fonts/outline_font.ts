// The only file that knows HarfBuzz. It reads outlines and kerning, in WebAssembly, and is proof against damaged files.
import type * as HarfBuzz from "npm:harfbuzzjs@1.6.4";
import { InputError } from "../../base/errors.ts";
import { quote } from "../../base/quote.ts";
import type { Rectangle } from "../../geometry/rectangle.ts";
import { crop, visibleBounds } from "../../image/bitmap.ts";
import { textureOf } from "../texture.ts";
import { type Curve, fillOutline } from "./fill_outline.ts";
import { byCharacter, type Font, type Glyph, MOST_FONT_PIXELS } from "./font.ts";
import { readKernTable } from "./kern_table.ts";

/** A glyph past these is damaged: even an ornate one has some hundreds of curves, and is a few ems across. */
const MOST_CURVES = 10_000;
const MOST_EMS = 16;

/** Features that would put other glyphs in place of a pair. */
const REPLACING = ["liga", "clig", "rlig", "calt", "rclt", "ccmp", "locl"];

/** Whether a file starts as TrueType, OpenType or a collection of them does. */
export function isOutlineFont(bytes: Uint8Array): boolean {
  return ["\0\x01\0\0", "true", "OTTO", "ttcf"].includes(String.fromCharCode(...bytes.subarray(0, 4)));
}

/** Whether each table that the file lists lies inside it. HarfBuzz would take a lost one as empty, and draw nothing. */
function isWhole(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const read = (at: number) => at + 4 <= bytes.length ? view.getUint32(at) : Infinity;
  const start = bytes[1] === "t".charCodeAt(0) ? read(12) : 0;
  const tables = Array.from({ length: read(start + 4) >>> 16 }, (_, i) => start + 12 + 16 * i);
  return tables.every((entry) => read(entry + 8) + read(entry + 12) <= bytes.length);
}

/** A glyph's curves in pixels, from the pen on the baseline, with y downward. HarfBuzz closes each loop with a line. */
function outlineOf(commands: HarfBuzz.SvgPathCommand[], scale: number): Curve[] {
  const points = commands.map(({ values }) =>
    Array.from({ length: values.length / 2 }, (_, i) => ({ x: values[2 * i] * scale, y: -values[2 * i + 1] * scale }))
  );
  return commands.flatMap(({ type }, i) => "LQC".includes(type) ? [[points[i - 1].at(-1)!, ...points[i]]] : []);
}

/** The whole pixels around all of an outline's points. */
function areaOf(outline: Curve[]): Rectangle {
  const [xs, ys] = [outline.flat().map(({ x }) => x), outline.flat().map(({ y }) => y)];
  const [x, y] = [Math.floor(Math.min(...xs)), Math.floor(Math.min(...ys))];
  return { x, y, width: Math.ceil(Math.max(...xs)) - x, height: Math.ceil(Math.max(...ys)) - y };
}

/** Each glyph is drawn when it is first asked for, unhinted, with its pen on a pixel's corner. */
class OutlineFont implements Font {
  readonly lineHeight: number;
  readonly #baseline: number;
  /** Pixels for each of the font's own units. */
  readonly #scale: number;
  readonly #codePoints: Map<string, number>;
  readonly #glyphs = new Map<string, Glyph>();
  readonly #kernings = new Map<string, number>();
  readonly #olderKerning: (left: number, right: number) => number;
  #pixelsLeft = MOST_FONT_PIXELS;

  constructor(
    readonly name: string,
    readonly size: number,
    readonly font: HarfBuzz.Font,
    readonly hb: typeof HarfBuzz,
  ) {
    this.#scale = size / font.face.upem;
    const { ascender, descender, lineGap } = font.hExtents();
    const [above, below, gap] = [ascender, -descender, lineGap].map((units) => Math.round(units * this.#scale));
    // As in a browser, half of the gap between lines goes above.
    this.#baseline = above + Math.floor(gap / 2);
    this.lineHeight = Math.max(1, above + below + gap);
    this.#codePoints = byCharacter(Array.from(font.face.collectUnicodes(), (code) => [code, code]));
    const hasNewerKerning = font.face.getTableFeatureTags("GPOS").includes("kern");
    this.#olderKerning = readKernTable(hasNewerKerning ? undefined : font.face.referenceTable("kern"));
  }

  get isEmpty(): boolean {
    return !this.#codePoints.size;
  }

  glyph(character: string): Glyph | undefined {
    const id = this.#idOf(character);
    if (id && !this.#glyphs.has(character)) this.#glyphs.set(character, this.#draw(character, id));
    return this.#glyphs.get(character);
  }

  kerning(left: string, right: string): number {
    const pair = `${left}\n${right}`;
    if (!this.#kernings.has(pair)) this.#kernings.set(pair, this.#kern(left, right));
    return this.#kernings.get(pair)!;
  }

  #idOf(character: string): number | undefined {
    const codePoint = this.#codePoints.get(character);
    return codePoint === undefined ? undefined : this.font.nominalGlyph(codePoint);
  }

  /** The step from one glyph to the next is rounded as a whole, so that a pair looks the same wherever it stands. */
  #kern(left: string, right: string): number {
    const buffer = new this.hb.Buffer();
    buffer.addCodePoints([left, right].map((character) => this.#codePoints.get(character)!));
    buffer.guessSegmentProperties();
    this.hb.shape(this.font, buffer, REPLACING.map((tag) => new this.hb.Feature(tag, 0)));
    const ids = buffer.getGlyphInfos().map(({ codepoint }) => codepoint);
    if (ids.join() !== [this.#idOf(left), this.#idOf(right)].join()) return 0;
    const [first, second] = buffer.getGlyphPositions();
    const step = first.xAdvance - first.xOffset + second.xOffset + this.#olderKerning(ids[0], ids[1]);
    return Math.round(step * this.#scale) - this.glyph(left)!.advance;
  }

  #draw(character: string, id: number): Glyph {
    const refusal = (reason: string) =>
      new InputError(`Cannot draw ${quote(character)} in the font ${quote(this.name)}: ${reason}`);
    const blank = { x: 0, y: 0, advance: Math.round(this.font.glyphHAdvance(id) * this.#scale) };
    const outline = outlineOf(this.font.glyphToJson(id), this.#scale);
    if (!outline.length) {
      if (this.font.face.hasColorPng() || this.font.face.glyphHasColorPaint(id)) throw refusal("it has no outline");
      return blank;
    }
    const area = outline.length <= MOST_CURVES && areaOf(outline);
    if (!area || !(Math.max(area.width, area.height) <= MOST_EMS * this.size)) throw refusal("its outline is damaged");
    if ((this.#pixelsLeft -= area.width * area.height) < 0) {
      throw refusal(`the glyphs are past the limit of ${MOST_FONT_PIXELS / 1e6} megapixels`);
    }
    const bitmap = fillOutline(outline, area);
    const ink = visibleBounds(bitmap);
    if (!ink) return blank;
    return { ...blank, texture: textureOf(crop(bitmap, ink)), x: area.x + ink.x, y: this.#baseline + area.y + ink.y };
  }
}

/** A TrueType or OpenType font whose em is `size` pixels. `file` is for messages. */
export async function readOutlineFont(name: string, bytes: Uint8Array, file: string, size: number): Promise<Font> {
  const hb = await import("npm:harfbuzzjs@1.6.4");
  const font = isWhole(bytes) && new OutlineFont(name, size, new hb.Font(new hb.Face(new hb.Blob(bytes))), hb);
  if (!font || font.isEmpty) throw new InputError([{ file, message: "the font is damaged or cut short" }]);
  return font;
}
