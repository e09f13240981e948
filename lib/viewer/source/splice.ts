import { concatBytes } from "../../base/concat_bytes.ts";
import { wideEncoding } from "../../base/decode_text.ts";

/** ASCII text in place of a part of a decoded text. That part, or else the character before it, must be ASCII too. */
export interface Splice {
  start: number;
  end: number;
  text: string;
}

const isLandmark = (code: number): boolean => code < 0x80 && code !== 0x0a && code !== 0x0d;

/** Makes splices, which must not overlap, in a text. */
export function spliceText(text: string, splices: readonly Splice[]): string {
  return splices.toSorted((a, b) => a.start - b.start)
    .reduceRight((whole, { start, end, text }) => whole.slice(0, start) + text + whole.slice(end), text);
}

/**
 * Makes the same splices in the file that the text was decoded from, and keeps every other byte. Whatever its encoding
 * and its line ends, a file has the same other ASCII characters as its text, in the same order; so those show the way.
 */
export function spliceBytes(bytes: Uint8Array, decoded: string, splices: readonly Splice[]): Uint8Array {
  const wide = wideEncoding(bytes);
  const [size, little] = [wide ? 2 : 1, wide === "utf-16le"];
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const codeAt = (offset: number) => wide ? view.getUint16(offset, little) : bytes[offset];
  const encode = (text: string) =>
    Uint8Array.from(
      [...text].flatMap((each) => !wide ? [each] : little ? [each, "\0"] : ["\0", each]),
      (each) => each.charCodeAt(0),
    );
  let [index, offset, lineEnd] = [0, 0, "\n"];
  /** The offset just after the character before `end`. Calls must go forwards. */
  const offsetOf = (end: number) => {
    for (; index < end; index++) {
      if (!isLandmark(decoded.charCodeAt(index))) continue;
      for (let code; !isLandmark(code = codeAt(offset)); offset += size) {
        if (code === 0x0d) lineEnd = codeAt(offset + size) === 0x0a ? "\r\n" : "\r";
      }
      offset += size;
    }
    return offset;
  };
  const parts: Uint8Array[] = [];
  let copied = 0;
  for (const { start, end, text } of splices.toSorted((a, b) => a.start - b.start)) {
    const from = start === end ? offsetOf(start) : offsetOf(start + 1) - size;
    parts.push(bytes.subarray(copied, from), encode(text.replaceAll("\n", lineEnd)));
    copied = offsetOf(end);
  }
  return concatBytes([...parts, bytes.subarray(copied)]);
}
