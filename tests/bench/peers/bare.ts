// The least that a packer on Deno does with these libraries: read, decode and deflate. It has no flags, hash, layout or
// CSS, and its output is no picture. Usage: bare.ts SOURCE FILE
import { deflateSync } from "node:zlib";
import { release } from "../../../lib/base/release.ts";
import { CODECS } from "../../../lib/image/codecs.ts";

const [source, output] = Deno.args;
const decode = await CODECS.PNG();
using file = Deno.createSync(output);
const pixels = new Uint8Array(1 << 26);
let length = 0;
function flush() {
  const deflated = deflateSync(pixels.subarray(0, length), { level: 2, memLevel: 9, chunkSize: length + (1 << 16) });
  file.writeSync(deflated);
  release(deflated.buffer);
  length = 0;
}
for (const { name } of Deno.readDirSync(source)) {
  const { data } = decode(Deno.readFileSync(`${source}/${name}`));
  pixels.set(data, length);
  if ((length += data.length) > 1 << 20) flush();
}
flush();
