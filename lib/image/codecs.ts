// The only file that knows imagescript. Its WebAssembly decoders are used directly, which is why its version is pinned:
// its own wrappers make a new instance for each file, copy each picture, and need permissions that these do not.
import { type Bitmap, createBitmap, pixelsOf } from "./bitmap.ts";
import { withColorSpace } from "./headers/jpeg_header.ts";
import type { Patch } from "./patch.ts";

/** Decodes one file. The picture may lie in the decoder's memory: it is good until the next call. */
export type Decoder = (bytes: Uint8Array) => Bitmap;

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

/** A new decoder of PNG files. It is quick on small ones, but strict, and right only for still pictures. */
export async function pngDecoder(): Promise<Decoder> {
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

/** A new decoder of JPEG files. */
export async function jpegDecoder(): Promise<Decoder> {
  const { wasm, view, put } = instantiate(await MODULES.jpeg());
  return (file) => {
    const bytes = withColorSpace(file);
    const image = wasm.decode(put(bytes), bytes.length, 0, 0);
    if (image >>> 0 <= 1) throw new Error("the decoder failed");
    const bitmap = createBitmap(wasm.decode_width(image), wasm.decode_height(image));
    fromChannels(view(wasm.decode_buffer(image), wasm.wlen()), bitmap);
    wasm.decode_free(image);
    return bitmap;
  };
}

/** A new reader of the frames of GIF files, for one file at a time. */
export async function gifReader(): Promise<(bytes: Uint8Array) => Generator<Patch>> {
  const { wasm, view, put } = instantiate(await MODULES.gif());
  return function* (bytes) {
    const reader = wasm.decoder_new(put(bytes), bytes.length, 0);
    if (!reader) throw new Error("the decoder failed");
    try {
      for (let frame; (frame = wasm.decoder_frame(reader)) !== 1;) {
        if (!frame) throw new Error("the decoder failed");
        const [x, y, width, height, delay, dispose] = ["x", "y", "width", "height", "delay", "dispose"].map((field) =>
          wasm[`decoder_frame_${field}`](frame)
        );
        const data = view(wasm.decoder_frame_buffer(frame), wasm.wlen()).slice();
        wasm.decoder_frame_free(frame);
        // The decoder has these two numbers the other way round from GIF.
        const after = dispose === 3 ? "clear" : dispose === 2 ? "restore" : "keep";
        yield { x, y, bitmap: { width, height, data }, duration: 10 * delay, blends: true, after };
      }
    } finally {
      wasm.decoder_free(reader);
    }
  };
}
