// The three forms of AngelCode's BMFont file: https://angelcode.com/products/bmfont/doc/file_format.html
import { decodeText } from "../../base/decode_text.ts";
import { InputError } from "../../base/errors.ts";
import type { XmlElement } from "../parse_xml.ts";
import { BmFontRecord } from "./bmfont_record.ts";

function* fromText(text: string, file: string): Generator<BmFontRecord> {
  for (const [i, line] of text.split("\n").entries()) {
    const tag = /^\s*(\w+)\s/.exec(line)?.[1];
    if (!tag) continue;
    const pairs = [...line.matchAll(/\s(\w+)=(?:"([^"]*)"|(\S*))/g)];
    const values = new Map(pairs.map(([, key, quoted, bare]) => [key, quoted ?? bare]));
    yield new BmFontRecord(tag, values, { file, line: i + 1 });
  }
}

function fromXml({ name, attributes, children, line }: XmlElement, file: string): BmFontRecord[] {
  const own = new BmFontRecord(name, new Map(Object.entries(attributes)), { file, line });
  return [own, ...children.flatMap((child) => fromXml(child, file))];
}

type Field = [offset: number, read: "getUint8" | "getUint16" | "getInt16" | "getInt32"];

/** The binary form's blocks of numbers, by type: the size of one record, and the fields that we use. */
const BLOCKS: Record<number, { tag: string; size: number; repeats?: true; fields: Record<string, Field> }> = {
  1: { tag: "info", size: 14, fields: { flags: [2, "getUint8"], charset: [3, "getUint8"], outline: [13, "getUint8"] } },
  2: {
    tag: "common",
    size: 15,
    fields: {
      lineHeight: [0, "getUint16"],
      scaleW: [4, "getUint16"],
      scaleH: [6, "getUint16"],
      packed: [10, "getUint8"],
      alphaChnl: [11, "getUint8"],
    },
  },
  4: {
    tag: "char",
    size: 20,
    repeats: true,
    fields: {
      id: [0, "getInt32"],
      x: [4, "getUint16"],
      y: [6, "getUint16"],
      width: [8, "getUint16"],
      height: [10, "getUint16"],
      xoffset: [12, "getInt16"],
      yoffset: [14, "getInt16"],
      xadvance: [16, "getInt16"],
      page: [18, "getUint8"],
      chnl: [19, "getUint8"],
    },
  },
  5: {
    tag: "kerning",
    size: 10,
    repeats: true,
    fields: { first: [0, "getInt32"], second: [4, "getInt32"], amount: [8, "getInt16"] },
  },
};
const PAGES_BLOCK = 3;

/** The manual's "bit 1" of the flags. BMFont counts bits from the top, and some other exporters from the bottom. */
const UNICODE_FLAG = 0x42;

function* fromBinary(bytes: Uint8Array, file: string): Generator<BmFontRecord> {
  const refusal = (message: string) => new InputError([{ file, message }]);
  const damaged = () => refusal("the font is damaged or cut short");
  if (bytes[3] !== 3) {
    throw refusal(`only version 3 of the binary BMFont is read, and this is ${bytes[3] ?? "cut short"}`);
  }
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let at = 4; at < bytes.length;) {
    const [type, start] = [bytes[at], at + 5];
    if (start > bytes.length || (at = start + view.getUint32(at + 1, true)) > bytes.length) throw damaged();
    if (type === PAGES_BLOCK) {
      // One at a time: names end in zeros, and many of those would look like UTF-16.
      for (let [id, from] = [0, start], end; (end = bytes.indexOf(0, from)) > from && end < at; from = end + 1) {
        const name = decodeText(bytes.subarray(from, end));
        yield new BmFontRecord("page", new Map([["id", String(id++)], ["file", name]]), { file });
      }
    }
    if (!BLOCKS[type]) continue;
    const { tag, size, repeats, fields } = BLOCKS[type];
    if (repeats ? (at - start) % size : at - start < size) throw damaged();
    for (let from = start; from < (repeats ? at : start + 1); from += size) {
      const values = new Map(
        Object.entries(fields).map(([key, [offset, read]]) => [key, String(view[read](from + offset, true))]),
      );
      if (tag === "info") values.set("unicode", Number(values.get("flags")) & UNICODE_FLAG ? "1" : "0");
      yield new BmFontRecord(tag, values, { file });
    }
  }
}

/** The records of a BMFont file, whichever form its content has. `file` is for messages. */
export async function readBmFontRecords(bytes: Uint8Array, file: string): Promise<BmFontRecord[]> {
  if (String.fromCharCode(...bytes.subarray(0, 3)) === "BMF") return [...fromBinary(bytes, file)];
  const text = decodeText(bytes);
  if (!/^\s*</.test(text)) return [...fromText(text, file)];
  return fromXml((await import("../parse_xml.ts")).parseXml(text, file), file);
}
