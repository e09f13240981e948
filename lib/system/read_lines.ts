import { disk } from "./disk.ts";
import { attempt } from "./files.ts";

/** The lines of a UTF-8 file that are not blank, one at a time. A byte-order mark and carriage returns are dropped. */
export function* readLines(path: string): Generator<string, undefined> {
  using file = attempt("read", path, () => disk.open(path));
  const [decoder, buffer] = [new TextDecoder(), new Uint8Array(1 << 18)];
  let rest = "";
  for (let count; (count = attempt("read", path, () => file.readSync(buffer))) !== null;) {
    const lines = decoder.decode(buffer.subarray(0, count), { stream: true }).split(/[\r\n]+/);
    lines[0] = rest + lines[0];
    rest = lines.pop()!;
    for (const line of lines) if (line.trim()) yield line;
  }
  if (rest.trim()) yield rest;
}
