// Small fonts, written as their manuals describe them.
import { Buffer } from "node:buffer";
import { readFont } from "../../lib/scenario/fonts/read_font.ts";
import { InputFiles } from "../../lib/scenario/input_files.ts";
import { cut, folder } from "../support.ts";

/** Reads a font from a folder that holds these files. */
export async function fontFrom(files, json = Object.keys(files)[0]) {
  using dir = folder(files);
  return await readFont("mine", json, dir.root, new InputFiles());
}

/** The pixels of a glyph. */
export const pictureOf = ({ texture: { sheet, frame } }) => cut(sheet, frame.x, frame.y, frame.width, frame.height);

const CHAR_KEYS = ["id", "x", "y", "width", "height", "xoffset", "yoffset", "xadvance", "page", "chnl"];

function recordsOf({ info, common, pages, chars, kernings = [] }) {
  return [
    ["info", { face: "Señor Sans", size: -12, charset: "", unicode: 1, padding: "0,0,0,0", outline: 0, ...info }],
    ["common", { lineHeight: 14, base: 11, pages: pages.length, packed: 0, alphaChnl: 0, ...common }],
    ...pages.map((file, id) => ["page", { id, file }]),
    ...chars.map((row) => ["char", Object.fromEntries(CHAR_KEYS.map((key, i) => [key, row[i]]))]),
    ...kernings.map(([first, second, amount]) => ["kerning", { first, second, amount }]),
  ];
}

/** Whole numbers of 1, 2 or 4 bytes each, with the low byte first. */
const little = (sizes, numbers) =>
  numbers.flatMap((number, i) => Array.from({ length: sizes[i] }, (_, byte) => (number >> (8 * byte)) & 255));

/** Writers of each form of BMFont. A char is a row of the values of `CHAR_KEYS`. */
export const BMFONT_FORMS = {
  text: (font) =>
    recordsOf(font)
      .map(
        ([tag, values]) =>
          `${tag} ${
            Object.entries(values)
              .map(([key, value]) => `${key}=${JSON.stringify(value)}`)
              .join("   ")
          }\n`,
      )
      .join(""),
  xml(font) {
    const elements = (wanted) =>
      recordsOf(font)
        .filter(([tag]) => tag === wanted)
        .map(
          ([tag, values]) =>
            `<${tag} ${
              Object.entries(values)
                .map(([key, value]) => `${key}="${value}"`)
                .join(" ")
            } />\n`,
        )
        .join("");
    const lists = ["page", "char", "kerning"].map((tag) => `<${tag}s>\n${elements(tag)}</${tag}s>\n`).join("");
    return `<?xml version="1.0"?>\n<font>\n${elements("info")}${elements("common")}${lists}</font>\n`;
  },
  binary(font) {
    const [[, info], [, common]] = recordsOf(font);
    const name = (text) => [...Buffer.from(text), 0];
    const blocks = [
      [
        244,
        255,
        info.unicode << 6,
        info.charset === "RUSSIAN" ? 204 : 0,
        100,
        0,
        1,
        0,
        0,
        0,
        0,
        1,
        1,
        info.outline,
      ].concat(name(info.face)),
      [
        ...little([2, 2, 2, 2, 2], [common.lineHeight, 11, 8, 8, common.pages]),
        common.packed,
        common.alphaChnl,
        0,
        0,
        0,
      ],
      font.pages.flatMap(name),
      font.chars.flatMap((row) => little([4, 2, 2, 2, 2, 2, 2, 2, 1, 1], row)),
      (font.kernings ?? []).flatMap((row) => little([4, 4, 2], row)),
    ];
    return Uint8Array.of(
      66,
      77,
      70,
      3,
      ...blocks.flatMap((block, i) => [i + 1, ...little([4], [block.length]), ...block]),
    );
  },
};

const words = (...numbers) => numbers.flatMap((number) => [(number >> 8) & 255, number & 255]);
const longs = (...numbers) => numbers.flatMap((number) => words(number >> 16, number));

function outlineBytes(loops) {
  const points = loops.flat();
  if (!points.length) return [];
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  const steps = (values) => words(...values.map((value, i) => value - (values[i - 1] ?? 0)));
  const ends = loops.map((_, i) => loops.slice(0, i + 1).flat().length - 1);
  const box = [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
  const flags = points.map(([, , control]) => (control ? 0 : 1));
  return [...words(loops.length, ...box, ...ends, 0), ...flags, ...steps(xs), ...steps(ys)];
}

/**
 * A TrueType font with 1,000 units to the em, 800 above the baseline, 200 below and a gap of 200. `glyphs` gives each
 * character, in rising order, its advance and its loops of `[x, y, isControlPoint]`. `kernings` rise too.
 */
export function trueType(glyphs, kernings = {}) {
  const characters = Object.keys(glyphs);
  const all = [[500], ...Object.values(glyphs)];
  const outlines = all.map(([, ...loops]) => outlineBytes(loops));
  const idOf = (character) => characters.indexOf(character) + 1;
  const pairs = Object.entries(kernings).flatMap(([[left, right], amount]) => words(idOf(left), idOf(right), amount));
  const groups = characters.flatMap((each) => longs(each.codePointAt(0), each.codePointAt(0), idOf(each)));
  const tables = Object.entries({
    cmap: [...words(0, 1, 3, 10, 0, 12, 12, 0), ...longs(16 + groups.length, 0, characters.length), ...groups],
    glyf: outlines.flat(),
    head: [...longs(0x10000, 0, 0, 0x5f0f3cf5), ...words(0, 1000, ...Array(15).fill(0), 1, 0)],
    hhea: words(1, 0, 800, -200, 200, ...Array(12).fill(0), all.length),
    hmtx: all.flatMap(([advance], i) => [...words(advance), outlines[i][2] ?? 0, outlines[i][3] ?? 0]),
    kern: [...words(0, 1, 0, 14 + pairs.length, 1, pairs.length / 6, 0, 0, 0), ...pairs],
    loca: longs(0, ...outlines.map((_, i) => outlines.slice(0, i + 1).flat().length)),
    maxp: words(0, 0x5000, all.length),
  });
  const directory = tables.flatMap(([tag, bytes], i) => {
    const start = 12 + 16 * tables.length + tables.slice(0, i).flatMap(([, before]) => before).length;
    return [...Buffer.from(tag), ...longs(0, start, bytes.length)];
  });
  return Uint8Array.of(...words(1, 0, tables.length, 0, 0, 0), ...directory, ...tables.flatMap(([, bytes]) => bytes));
}

/** A clockwise loop, with y upward. */
export const box = (left, bottom, right, top) => [
  [left, bottom],
  [left, top],
  [right, top],
  [right, bottom],
];
