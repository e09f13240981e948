// The only file that knows imagescript. Its WebAssembly decoders are used directly: `Image.decode` makes a new
// instance for each file, which is several times slower, and it loads native code.
import type { Size } from "../geometry/rectangle.ts";
import { type Bitmap, createBitmap, paste, pixelsOf } from "./bitmap.ts";

/** Decodes one file. `size` is what its header says. */
export type Decoder = (bytes: Uint8Array, size: Size) => Bitmap;

interface GifReader {
  frame(): (Size & { x: number; y: number; buffer: Uint8Array }) | null;
  free(): void;
}

async function png(): Promise<Decoder> {
  const codec = await (await import("npm:imagescript@1.3.1/wasm/node/png.js")).default.init();
  return (bytes) => {
    const { width, height, framebuffer } = codec.decode(bytes);
    return { width, height, data: framebuffer };
  };
}

async function jpeg(): Promise<Decoder> {
  const codec = await (await import("npm:imagescript@1.3.1/wasm/node/jpeg.js")).default.init();
  return (bytes) => {
    const { width, height, buffer }: Size & { buffer: Uint8Array } = codec.decode(bytes, 0, 0);
    const bitmap = createBitmap(width, height);
    const pixels = pixelsOf(bitmap);
    const channels = buffer.length / pixels.length;
    if (![1, 3, 4].includes(channels)) throw new Error("unknown pixel format");
    const step = channels === 1 ? 0 : 1;
    for (let i = 0, at = 0; i < pixels.length; i++, at += channels) {
      // Four channels are inks. With no colour profile applied, each ink simply takes its share of the light.
      const light = (k: number) =>
        channels < 4 ? buffer[at + k * step] : ((255 - buffer[at + k]) * (255 - buffer[at + 3]) + 127) / 255;
      pixels[i] = light(0) | light(1) << 8 | light(2) << 16 | 255 << 24;
    }
    return bitmap;
  };
}

async function gif(): Promise<Decoder> {
  const codec = await (await import("npm:imagescript@1.3.1/wasm/node/gif.js")).default.init();
  return (bytes, size) => {
    const reader: GifReader = new codec.Decoder(bytes);
    const { x, y, width, height, buffer } = reader.frame()!;
    reader.free();
    const bitmap = createBitmap(size.width, size.height);
    paste({ width, height, data: buffer }, bitmap, x, y);
    return bitmap;
  };
}

/** Makes a new decoder for each format. */
export const CODECS: Record<"PNG" | "JPEG" | "GIF", () => Promise<Decoder>> = { PNG: png, JPEG: jpeg, GIF: gif };
