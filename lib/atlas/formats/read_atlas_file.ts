import { decodeText } from "../../base/decode_text.ts";
import { InputError } from "../../base/errors.ts";
import type { XmlElement } from "../parse_xml.ts";
import type { AtlasFile } from "./atlas_file.ts";
import { readJsonAtlas } from "./json_dialects.ts";
import { readLibGdx } from "./libgdx.ts";
import { readPlist } from "./plist.ts";
import { readSparrow } from "./sparrow.ts";

/** By the name of the root element. */
const XML_FORMATS = new Map<string, (root: XmlElement, file: string) => AtlasFile>([
  ["TextureAtlas", readSparrow],
  ["plist", readPlist],
]);

async function readXmlAtlas(text: string, file: string): Promise<AtlasFile> {
  const root = (await import("../parse_xml.ts")).parseXml(text, file);
  const read = XML_FORMATS.get(root.name);
  if (read) return read(root, file);
  const hint = root.name === "map" ? '; a Tiled map goes under "maps"' : "";
  const message = `this is no atlas: it is a <${root.name}>, and not a <TextureAtlas> or a <plist>${hint}`;
  throw new InputError([{ file, line: root.line, column: root.column, message }]);
}

function refuseBinaryPlist(_text: string, file: string): never {
  throw new InputError([{ file, message: "a binary plist is not read; convert it with `plutil -convert xml1`" }]);
}

/** By a pattern that the text matches. What matches none is taken as JSON. */
const FORMATS: [RegExp, (text: string, file: string) => AtlasFile | Promise<AtlasFile>][] = [
  [/^\s*(\{|\/[/*])/, readJsonAtlas],
  [/^\s*</, readXmlAtlas],
  [/^bplist/, refuseBinaryPlist],
  [/^[ \t]*(size|format|filter|bounds|xy)[ \t]*:/m, readLibGdx],
];

/** Reads the file that describes an atlas. Its content tells its format, and `file` is for messages. */
export async function readAtlasFile(bytes: Uint8Array, file: string): Promise<AtlasFile> {
  const text = decodeText(bytes);
  const read = FORMATS.find(([pattern]) => pattern.test(text))?.[1] ?? readJsonAtlas;
  return await read(text, file);
}
