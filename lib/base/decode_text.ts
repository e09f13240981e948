/** UTF-16 by its mark or, without one, by the zero bytes that ASCII has in it. */
export function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const start = bytes.subarray(0, 1024);
  const [even, odd] = [0, 1].map((parity) => start.filter((byte, i) => byte === 0 && i % 2 === parity).length);
  if (Math.abs(even - odd) > start.length / 8) return odd > even ? "utf-16le" : "utf-16be";
}

/** Decodes UTF-8, UTF-16 or Windows-1252. The result has no byte-order mark, and every line ends in `\n`. */
export function decodeText(bytes: Uint8Array): string {
  const wide = wideEncoding(bytes);
  let text: string;
  try {
    text = new TextDecoder(wide ?? "utf-8", { fatal: !wide }).decode(bytes);
  } catch {
    const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    text = new TextDecoder("windows-1252").decode(bytes.subarray(marked ? 3 : 0));
  }
  return text.replace(/^\uFEFF+/, "").replace(/\r\r?\n|\r/g, "\n");
}
