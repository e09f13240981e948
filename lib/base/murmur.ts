// The round of MurmurHash3. It is for telling quickly that something has changed, and is no defence against anybody.

/** Adds a 32-bit word to a sum. Another word always gives another sum, and so does another sum. */
export function mixWord(sum: number, word: number): number {
  const scaled = Math.imul(word, 0xcc9e2d51);
  const mixed = sum ^ Math.imul(scaled << 15 | scaled >>> 17, 0x1b873593);
  return Math.imul(mixed << 13 | mixed >>> 19, 5) + 0xe6546b64 | 0;
}

/** The sum of a text's UTF-16 units. */
export function sumOfText(text: string): number {
  let sum = text.length;
  for (let i = 0; i < text.length; i++) sum = mixWord(sum, text.charCodeAt(i));
  return sum;
}

/** A sum as eight hex digits. */
export function formatSum(sum: number): string {
  return (sum >>> 0).toString(16).padStart(8, "0");
}
