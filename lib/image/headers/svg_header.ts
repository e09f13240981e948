import { decodeText } from "../../base/decode_text.ts";
import type { Rectangle, Size } from "../../geometry/rectangle.ts";

/** What may stand before the root: a declaration, a comment, or a DOCTYPE with its entities. */
const PROLOG = /\s*(?:<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE[^>[]*(?:\[[^]*?\]\s*)?>)/y;
const ROOT = /\s*<(?:[-\w]+:)?svg(?=[\s/>])/y;
const ATTRIBUTE = /\s+([^\s=>]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/gy;
const LENGTH = /^\+?((?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)([a-z]*)$/i;

const MAX_MEGABYTES = 64;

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
  return bytes.subarray(0, 1024).includes(0x3c) && rootOf(decodeText(bytes.subarray(0, 1 << 20))) !== undefined;
}

/** The size at which a browser shows it: `width` and `height`, with the `viewBox` for what they leave out. */
export function svgHeader(bytes: Uint8Array): Size | string {
  if (bytes.length > MAX_MEGABYTES << 20) return `the SVG is larger than the limit of ${MAX_MEGABYTES} MB`;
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

/** A rectangle of a drawing at some zoom. */
export interface View extends Rectangle {
  zoom: number;
}

/** The text of an SVG that shows a view of this one, by holding it whole. Its lines keep their numbers, for errors. */
export function viewOfSvg(bytes: Uint8Array, { x, y, width, height, zoom }: View): string {
  const [text, size] = [decodeText(bytes), svgHeader(bytes) as Size];
  const { start, end, attributes } = rootOf(text)!;
  const opening = text.lastIndexOf("<", start);
  // XML allows nothing before its declaration, which has no more to say once the text is decoded.
  const prolog = text.slice(0, opening).replace(/<\?xml\s[^>]*>/, "");
  const box = [x, y, width, height].map((length) => length / zoom).join(" ");
  // Its namespace also serves an icon that was copied out of HTML, and has none.
  const frame = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${box}">`;
  const kept = attributes.map(({ name, written }) =>
    /^(x|y|width|height)$/.test(name) ? written.replace(/./g, "") : written
  );
  const root = `${text.slice(opening, start)}${kept.join("")} width="${size.width}" height="${size.height}"`;
  return `${prolog}${frame}${root}${text.slice(end)}</svg>`;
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
