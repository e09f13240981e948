// A deflate stream marks its last block and may end within a byte. Finding either means walking every code (RFC 1951).

/** The order in which a block lists the lengths of the codes for its code lengths. */
const LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];
const END_OF_BLOCK = 256;
const LONGEST_CODE = 15;

/** A canonical Huffman code: how many symbols have each length, and the symbols in the order of their codes. */
interface Code {
  counts: Uint16Array;
  symbols: number[];
}

function codeOf(lengths: readonly number[]): Code {
  const counts = new Uint16Array(LONGEST_CODE + 1);
  for (const length of lengths) counts[length]++;
  const symbols = [...lengths.keys()].filter((symbol) => lengths[symbol]).sort((a, b) => lengths[a] - lengths[b]);
  return { counts, symbols };
}

const FIXED_CODES = [
  Array.from({ length: 288 }, (_, symbol) => symbol < 144 ? 8 : symbol < 256 ? 9 : symbol < 280 ? 7 : 8),
  Array(30).fill(5),
].map(codeOf);

class BitReader {
  at = 0;

  constructor(readonly bytes: Uint8Array) {}

  bit(): number {
    return this.bytes[this.at >> 3] >> (this.at++ & 7) & 1;
  }

  number(bits: number): number {
    let value = 0;
    for (let i = 0; i < bits; i++) value |= this.bit() << i;
    return value;
  }

  symbol({ counts, symbols }: Code): number {
    for (let length = 1, rest = 0, index = 0; length <= LONGEST_CODE; length++) {
      rest = rest << 1 | this.bit();
      if (rest < counts[length]) return symbols[index + rest];
      rest -= counts[length];
      index += counts[length];
    }
    throw new Error("The deflate stream has a code that stands for nothing");
  }
}

/** A block's own codes: for literals and lengths, and for distances. */
function readCodes(reader: BitReader): Code[] {
  const [literals, distances, listed] = [reader.number(5) + 257, reader.number(5) + 1, reader.number(4) + 4];
  const ofLengths = LENGTH_ORDER.map(() => 0);
  for (const symbol of LENGTH_ORDER.slice(0, listed)) ofLengths[symbol] = reader.number(3);
  const [code, lengths] = [codeOf(ofLengths), [] as number[]];
  while (lengths.length < literals + distances) {
    const symbol = reader.symbol(code);
    if (symbol < 16) lengths.push(symbol);
    else if (symbol === 16) lengths.push(...Array(3 + reader.number(2)).fill(lengths.at(-1)));
    else lengths.push(...Array(symbol === 17 ? 3 + reader.number(3) : 11 + reader.number(7)).fill(0));
  }
  return [lengths.slice(0, literals), lengths.slice(literals)].map(codeOf);
}

function skipBlock(reader: BitReader): void {
  const kind = reader.number(2);
  if (kind === 0) {
    reader.at = reader.at + 7 & ~7;
    const length = reader.number(16);
    reader.at += 16 + 8 * length;
    return;
  }
  const [literals, distances] = kind === 1 ? FIXED_CODES : readCodes(reader);
  for (let symbol; (symbol = reader.symbol(literals)) !== END_OF_BLOCK;) {
    if (symbol < END_OF_BLOCK) continue;
    if (symbol > 264 && symbol < 285) reader.at += symbol - 261 >> 2;
    const distance = reader.symbol(distances);
    if (distance > 3) reader.at += distance - 2 >> 1;
  }
}

/** A whole raw stream, changed so that another can follow it: no block is the last, and an empty one ends it on a byte. */
export function continuedStream(stream: Uint8Array): Uint8Array {
  const reader = new BitReader(stream);
  let mark;
  for (let isLast = 0; !isLast; skipBlock(reader)) [mark, isLast] = [reader.at, reader.bit()];
  // The empty block's first three bits are zeros, as the stream's own padding is.
  const continued = new Uint8Array((reader.at + 3 + 7 >> 3) + 4);
  continued.set(stream);
  continued[mark! >> 3] &= ~(1 << (mark! & 7));
  return continued.fill(0xff, -2);
}
