/** The `coverage` of a subtable that lists pairs for level text. The others are rare, and are passed over. */
const LEVEL_PAIRS = 1;

/**
 * Reads TrueType's older `kern` table, which is all that many fonts have, and which HarfBuzz's WebAssembly build leaves
 * out. Returns a function that gives the kerning of two glyphs, in the font's units.
 */
export function readKernTable(table: Uint8Array = new Uint8Array()): (left: number, right: number) => number {
  const word = (at: number) => table[at] << 8 | table[at + 1];
  const amounts = new Map<number, number>();
  for (let [at, tablesLeft] = [4, word(0) === 0 ? word(2) : 0]; tablesLeft && at < table.length; tablesLeft--) {
    if (word(at + 4) !== LEVEL_PAIRS) {
      at += word(at + 2);
      continue;
    }
    // The count is trusted over the length, which overflows in large tables.
    const end = Math.min(table.length, at + 14 + 6 * word(at + 6));
    for (at += 14; at + 6 <= end; at += 6) {
      const pair = word(at) << 16 | word(at + 2);
      amounts.set(pair, (amounts.get(pair) ?? 0) + (word(at + 4) << 16 >> 16));
    }
  }
  return (left, right) => amounts.get(left << 16 | right) ?? 0;
}
