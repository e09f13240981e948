import { parseXml as parse, XmlElement as Element, XmlError } from "npm:@rgrove/parse-xml@5.0.0";
import { InputError } from "../base/errors.ts";
import { lastAtMost } from "../base/numbers.ts";

/** An element of an XML file, and where it begins. */
export interface XmlElement {
  name: string;
  attributes: Record<string, string>;
  children: XmlElement[];
  /** What it holds, if that is no elements. */
  text: string;
  line: number;
  column: number;
}

const MAX_NESTING = 64;

/** The root of an XML file. A DTD is passed over, so no entity reads a file or grows. `file` is for messages. */
export function parseXml(text: string, file: string): XmlElement {
  const starts = [0, ...[...text.matchAll(/\n/g)].map((match) => match.index + 1)];
  // Engines take blank lines and comments before the declaration, which has nothing to say of text that is decoded.
  const source = text.replace(/<\?xml\s[^<>]*>/, (declaration) => declaration.replace(/./g, " "));
  const tooDeep = () => new InputError([{ file, message: `nesting is deeper than ${MAX_NESTING}` }]);
  const convert = (element: Element, depth: number): XmlElement => {
    if (depth > MAX_NESTING) throw tooDeep();
    const { name, attributes, start } = element;
    const children = element.children.filter((node) => node instanceof Element).map((node) => convert(node, depth + 1));
    const line = lastAtMost(starts, start);
    const place = { line: line + 1, column: start - starts[line] + 1 };
    return { name, attributes, children, text: children.length ? "" : element.text, ...place };
  };
  try {
    return convert(parse(source, { includeOffsets: true }).root!, 1);
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep();
    if (!(error instanceof XmlError)) throw error;
    const reason = error.message.split(" (line ")[0].slice(0, 200).replace(/^./, (first) => first.toLowerCase());
    throw new InputError([{ file, line: error.line, column: error.column, message: `malformed XML: ${reason}` }]);
  }
}
