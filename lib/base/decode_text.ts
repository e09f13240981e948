/** UTF-16 by its mark or, without one, by the zero bytes that ASCII has in it. */
export function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const start = bytes.subarray(0, 1024);
  const [even, odd] = [0, 1].map((parity) => start.filter((byte, i) => byte === 0 && i % 2 === parity).length);
  if (Math.abs(even - odd) > start.length / 8) return odd > even ? "utf-16le" : "utf-16be";
}

function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Windows-1252; or, if at least half of its accents are good UTF-8, that with some Windows-1252 pasted into it. */
function asWindows1252(bytes: Uint8Array): string {
  // It has one character for each byte.
  const text = new TextDecoder("windows-1252").decode(bytes);
  let lead = 0;
  const mixed = text.replace(/\P{ASCII}+/gu, (run, at: number) => {
    const decoded = asUtf8(bytes.subarray(at, at + run.length));
    lead += decoded === undefined ? -1 : 1;
    return decoded ?? run;
  });
  return lead >= 0 ? mixed : text;
}

/** Decodes UTF-8, UTF-16 or Windows-1252. The result has no byte-order mark, and every line ends in `\n`. */
export function decodeText(bytes: Uint8Array): string {
  const [wide, marked] = [wideEncoding(bytes), bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf];
  const text = wide
    ? new TextDecoder(wide).decode(bytes)
    : asUtf8(bytes) ?? asWindows1252(bytes.subarray(marked ? 3 : 0));
  return text.replace(/^\uFEFF+/, "").replace(/\r\r?\n|\r/g, "\n");
}
