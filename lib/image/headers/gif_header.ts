import type { Header } from "./header.ts";

const [EXTENSION, FRAME] = [0x21, 0x2c];

/** The size is the canvas's or, if it is greater, that of what the first frame covers. Browsers do the same. */
export function gifHeader(bytes: Uint8Array): Header | undefined {
  const word = (at: number) => bytes[at] | bytes[at + 1] << 8;
  const paletteBytes = (flags: number) => flags & 0x80 ? 6 << (flags & 7) : 0;
  const frames: number[] = [];
  for (let at = 13 + paletteBytes(bytes[10]); bytes[at] === EXTENSION || bytes[at] === FRAME; at++) {
    if (bytes[at] === FRAME) frames.push(at);
    for (at += bytes[at] === FRAME ? 11 + paletteBytes(bytes[at + 9]) : 2; bytes[at];) at += bytes[at] + 1;
  }
  const [first] = frames;
  return first === undefined ? undefined : {
    width: Math.max(word(6), word(first + 1) + word(first + 5)),
    height: Math.max(word(8), word(first + 3) + word(first + 7)),
    frames: frames.length,
    largestFrame: frames.reduce((most, at) => Math.max(most, word(at + 5) * word(at + 7)), 0),
  };
}
