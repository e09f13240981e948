// The only file that knows imagescript. Its WebAssembly decoders are used directly, which is why its version is pinned:
// its own wrappers make a new instance for each file, copy each picture, and need permissions that these do not.
import type { Size } from "../geometry/rectangle.ts";
import { type Bitmap, createBitmap, paste, pixelsOf } from "./bitmap.ts";

/** Decodes one file, whose header says `size`. The picture may lie in the decoder's memory: it is good until the next call. */
export type Decoder = (bytes: Uint8Array, size: Size) => Bitmap;

/** Source imports need no permission. Deno has them, and TypeScript does not know them yet. */
const MODULES: Record<string, () => Promise<WebAssembly.Module>> = {
  // @ts-ignore: a source import
  png: () => import.source("npm:imagescript@1.3.1/wasm/any/png.wasm"),
  // @ts-ignore: a source import
  jpeg: () => import.source("npm:imagescript@1.3.1/wasm/any/jpeg.wasm"),
  // @ts-ignore: a source import
  gif: () => import.source("npm:imagescript@1.3.1/wasm/any/gif.wasm"),
};

/** An instance's functions, and ways to put bytes into its memory and to look at them there. */
function instantiate(module: WebAssembly.Module) {
  const unused = () => {};
  const { exports } = new WebAssembly.Instance(module, {
    env: { emscripten_notify_memory_growth: unused, push_to_stream: unused },
  });
  const wasm = exports as Record<string, (...args: number[]) => number>;
  const view = (at: number, length: number) =>
    new Uint8Array((exports.memory as WebAssembly.Memory).buffer, at >>> 0, length);
  const put = (bytes: Uint8Array) => {
    const at = wasm.walloc(bytes.length);
    view(at, bytes.length).set(bytes);
    return at;
  };
  return { wasm, view, put };
}

async function png(): Promise<Decoder> {
  const { wasm, view, put } = instantiate(await MODULES.png());
  let output = 0;
  return (bytes) => {
    if (output) wasm.wfree(output);
    const input = put(bytes);
    output = wasm.decode(input, bytes.length);
    wasm.wfree(input);
    if (output <= 0) throw new Error(`the decoder's status is ${output}`);
    const [width, height] = [wasm.width(), wasm.height()];
    return { width, height, data: view(output, 4 * width * height) };
  };
}

/** Grey, RGB or CMYK as RGBA. With no colour profile applied, each ink simply takes its share of the light. */
function fromChannels(samples: Uint8Array, bitmap: Bitmap): Bitmap {
  const pixels = pixelsOf(bitmap);
  const channels = samples.length / pixels.length;
  if (![1, 3, 4].includes(channels)) throw new Error("the pixel format is unknown");
  const light = (at: number, k: number) =>
    channels < 4 ? samples[at + k % channels] : ((255 - samples[at + k]) * (255 - samples[at + 3]) + 127) / 255;
  for (let i = 0, at = 0; i < pixels.length; i++, at += channels) {
    pixels[i] = light(at, 0) | light(at, 1) << 8 | light(at, 2) << 16 | 255 << 24;
  }
  return bitmap;
}

async function jpeg(): Promise<Decoder> {
  const { wasm, view, put } = instantiate(await MODULES.jpeg());
  return (bytes) => {
    const image = wasm.decode(put(bytes), bytes.length, 0, 0);
    if (image >>> 0 <= 1) throw new Error("the decoder failed");
    const bitmap = createBitmap(wasm.decode_width(image), wasm.decode_height(image));
    fromChannels(view(wasm.decode_buffer(image), wasm.wlen()), bitmap);
    wasm.decode_free(image);
    return bitmap;
  };
}

async function gif(): Promise<Decoder> {
  const { wasm, view, put } = instantiate(await MODULES.gif());
  return (bytes, size) => {
    const reader = wasm.decoder_new(put(bytes), bytes.length, 0);
    const frame = reader && wasm.decoder_frame(reader);
    if (frame >>> 0 <= 1) throw new Error("the decoder failed");
    const [width, height] = [wasm.decoder_frame_width(frame), wasm.decoder_frame_height(frame)];
    const bitmap = createBitmap(size.width, size.height);
    const data = view(wasm.decoder_frame_buffer(frame), wasm.wlen()).slice();
    paste({ width, height, data }, bitmap, wasm.decoder_frame_x(frame), wasm.decoder_frame_y(frame));
    wasm.decoder_frame_free(frame);
    wasm.decoder_free(reader);
    return bitmap;
  };
}

/** Makes a new decoder for each format. */
export const CODECS: Record<"PNG" | "JPEG" | "GIF", () => Promise<Decoder>> = { PNG: png, JPEG: jpeg, GIF: gif };
