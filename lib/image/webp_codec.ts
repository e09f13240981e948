// The only file that knows libwebp. Its modules are used directly: the package's wrappers would fetch their WebAssembly.
import type { Bitmap } from "./bitmap.ts";
import type { Decoder } from "./codecs.ts";
import type { Patch } from "./patch.ts";
import { littleEndianAt, type WebpChunk, webpChunksOf, webpFile } from "./webp_chunks.ts";

interface Libwebp {
  decode(file: Uint8Array): { width: number; height: number; data: Uint8ClampedArray } | null;
  encode(data: Uint8Array, width: number, height: number, options: object): Uint8Array | null;
}

/** A new instance, from Emscripten's script and its WebAssembly. */
function instantiate(script: { default: unknown }, module: WebAssembly.Module): Promise<Libwebp> {
  return (script.default as (options: object) => Promise<Libwebp>)({
    // A failure is thrown too, and reported from there.
    printErr() {},
    instantiateWasm(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void) {
      const instance = new WebAssembly.Instance(module, imports);
      done(instance);
      return instance.exports;
    },
  });
}

/** A new decoder of still WebP files. */
export async function webpDecoder(): Promise<Decoder> {
  const libwebp = await instantiate(
    await import("npm:@jsquash/webp@1.5.0/codec/dec/webp_dec.js"),
    // @ts-ignore: a source import
    await import.source("npm:@jsquash/webp@1.5.0/codec/dec/webp_dec.wasm"),
  );
  return (bytes) => {
    const image = libwebp.decode(bytes);
    if (!image) throw new Error("the decoder failed");
    return { width: image.width, height: image.height, data: new Uint8Array(image.data.buffer) };
  };
}

/** An animated WebP's frames. Each is made a file of its own, whose size the decoder checks before it takes memory. */
export function* webpPatches(file: Uint8Array, decode: Decoder): Generator<Patch> {
  const [{ data: canvas }] = webpChunksOf(file);
  for (const { data } of webpChunksOf(file).filter(({ type }) => type === "ANMF")) {
    const [left, top, right, bottom, duration] = [0, 3, 6, 9, 12].map((at) => littleEndianAt(data, at, 3));
    const [x, y] = [2 * left, 2 * top];
    if (x + right > littleEndianAt(canvas, 4, 3) || y + bottom > littleEndianAt(canvas, 7, 3)) {
      throw new Error("a frame is off the canvas");
    }
    const bitmap = decode(webpFile({ width: right + 1, height: bottom + 1 }, [...webpChunksOf(data, 16)]));
    yield { x, y, bitmap, duration, blends: !(data[15] & 2), after: data[15] & 1 ? "clear" : "keep" };
  }
}

/** How long libwebp searches: `method` is from 0 to 6, and `quality` from 0 to 100. */
export interface WebpEffort {
  method: number;
  quality: number;
}

/** A picture as a lossless chunk, with every byte as it is; undefined if the encoder runs out of memory. */
export async function encodeWebp({ width, height, data }: Bitmap, effort: WebpEffort): Promise<WebpChunk | undefined> {
  const { defaultOptions } = await import("npm:@jsquash/webp@1.5.0/meta.js");
  const libwebp = await instantiate(
    await import("npm:@jsquash/webp@1.5.0/codec/enc/webp_enc_simd.js"),
    // @ts-ignore: a source import
    await import.source("npm:@jsquash/webp@1.5.0/codec/enc/webp_enc_simd.wasm"),
  );
  try {
    const file = libwebp.encode(data, width, height, { ...defaultOptions, ...effort, lossless: 1, exact: 1 });
    return file ? webpChunksOf(file).find(({ type }) => type === "VP8L") : undefined;
  } catch {
    return undefined;
  }
}
