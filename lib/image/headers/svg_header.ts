import { decodeText } from "../../base/decode_text.ts";
import type { Size } from "../../geometry/rectangle.ts";

/** What may stand before the root: a declaration, a comment, or a DOCTYPE with its entities. */
const PROLOG = /\s*(?:<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE[^>[]*(?:\[[^]*?\]\s*)?>)/y;
const ROOT = /\s*<(?:[-\w]+:)?svg(?=[\s/>])/y;
const ATTRIBUTE = /\s+([^\s=>]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/gy;
const LENGTH = /^\+?((?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)([a-z]*)$/i;

/** CSS's pixels in each unit. */
const UNITS = new Map(
  Object.entries({ "": 1, px: 1, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, pt: 96 / 72, pc: 16, em: 16, rem: 16, ex: 8 }),
);

/** The root element's attributes, and where in the text they begin and end. */
interface Root {
  start: number;
  end: number;
  attributes: { name: string; value: string; written: string }[];
}

function rootOf(text: string): Root | undefined {
  ROOT.lastIndex = PROLOG.lastIndex = 0;
  while (PROLOG.test(text)) ROOT.lastIndex = PROLOG.lastIndex;
  if (!ROOT.test(text)) return undefined;
  const start = ROOT.lastIndex;
  const attributes = Array.from(
    text.slice(start).matchAll(ATTRIBUTE),
    ([written, name, double, single]) => ({ name, value: (double ?? single).trim(), written }),
  );
  return { start, end: attributes.reduce((end, { written }) => end + written.length, start), attributes };
}

/** Whether these bytes are text whose root element is `svg`. */
export function startsAsSvg(bytes: Uint8Array): boolean {
  return bytes.subarray(0, 1024).includes(0x3c) && rootOf(decodeText(bytes)) !== undefined;
}

/** The size at which a browser shows it: `width` and `height`, with the `viewBox` for what they leave out. */
export function svgHeader(bytes: Uint8Array): Size | string {
  const { attributes } = rootOf(decodeText(bytes))!;
  const valueOf = (key: string) => attributes.find(({ name }) => name === key)?.value ?? "";
  const [width, height] = ["width", "height"].map((key) => {
    const [, number, unit = ""] = LENGTH.exec(valueOf(key)) ?? [];
    return Number(number) * (UNITS.get(unit.toLowerCase()) ?? NaN);
  });
  const [, , across, down] = valueOf("viewBox").split(/[\s,]+/).map(Number);
  const sides = [width || height * across / down || across, height || width * down / across || down];
  if (!sides.every((side) => side > 0)) return "the SVG has no size; give it a width and a height, or a viewBox";
  const [wholeWidth, wholeHeight] = sides.map((side) => Math.max(1, Math.round(side)));
  return { width: wholeWidth, height: wholeHeight };
}

/** An SVG's text, with its size given in whole pixels. */
export function sizedSvg(bytes: Uint8Array, { width, height }: Size): string {
  const text = decodeText(bytes);
  const { start, end, attributes } = rootOf(text)!;
  // The others' line breaks stay, so that an error's line is the file's.
  const kept = attributes.map(({ name, written }) =>
    /^(width|height)$/.test(name) ? written.replace(/./g, "") : written
  );
  // Icons that were copied out of HTML have no namespace.
  const namespace = attributes.some(({ name }) => name === "xmlns") ? "" : ' xmlns="http://www.w3.org/2000/svg"';
  // XML allows nothing before its declaration, which has no more to say once the text is decoded.
  const prolog = text.slice(0, start).replace(/<\?xml\s[^>]*>/, "");
  return `${prolog}${kept.join("")}${namespace} width="${width}" height="${height}"${text.slice(end)}`;
}

const UNDRAWN: [RegExp, string][] = [
  [
    /<(?:svg:)?(?:text|tspan|textPath|flowPara)(?:\s[^<>]*)?(?<!\/)>\s*[^\s<]/,
    "its text is not drawn; turn it into outlines",
  ],
  [
    /<(?:svg:)?(?:image|use|feImage)\s[^<>]*?\bhref\s*=\s*["']\s*(?![\s"'#]|data:)/,
    "what it takes from other files is not drawn; embed it",
  ],
  [/<(?:svg:)?foreignObject\b(?![^<>]*requiredExtensions)/, "its foreignObject is not drawn"],
];

/** A sentence for each thing in an SVG that is left out, since no font and no other file is read. */
export function svgOmissions(bytes: Uint8Array): string[] {
  const text = decodeText(bytes).replace(/<!--[^]*?(?:-->|$)/g, "");
  return UNDRAWN.filter(([mark]) => mark.test(text)).map(([, sentence]) => sentence);
}
