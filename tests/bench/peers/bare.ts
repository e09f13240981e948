// The least that any packer on Deno does: read, decode and deflate. It has no flags, hash, layout or CSS, and its output
// is no picture. Usage: bare.ts SOURCE FILE
import { deflateSync } from "node:zlib";
import { CODECS } from "../../../lib/image/codecs.ts";

const [source, output] = Deno.args;
const decode = await CODECS.PNG();
const pixels = new Uint8Array(1 << 26);
let length = 0;
for (const { name } of Deno.readDirSync(source)) {
  const { data } = decode(Deno.readFileSync(`${source}/${name}`));
  pixels.set(data, length);
  length += data.length;
}
Deno.writeFileSync(output, deflateSync(pixels.subarray(0, length), { level: 2 }));
