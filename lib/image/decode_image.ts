import { type Bitmap, clearHidden } from "./bitmap.ts";
import { type Decoder, gifReader, jpegDecoder, pngDecoder } from "./codecs.ts";
import { damagedImage, type ImageHeader, readImageHeader } from "./image_header.ts";
import { composed } from "./patch.ts";
import { hasPlainRows } from "./png_chunks.ts";
import { orient } from "./remap.ts";

/** Makes a new decoder for each format that is stored as pixels. */
const CODECS = {
  PNG: pngDecoder,
  JPEG: jpegDecoder,
  async GIF() {
    const patchesOf = await gifReader();
    return (bytes, header) => {
      const [first] = composed(header, patchesOf(bytes));
      return first.bitmap;
    };
  },
  async WebP() {
    const { webpDecoder, webpPatches } = await import("./webp_codec.ts");
    const decode = await webpDecoder();
    return (bytes, header) => {
      const [first] = header.frames ? composed(header, webpPatches(bytes, decode)) : [{ bitmap: decode(bytes) }];
      return first.bitmap;
    };
  },
} satisfies Record<string, () => Promise<StillDecoder>>;

type StillDecoder = (bytes: Uint8Array, header: ImageHeader) => ReturnType<Decoder>;

const decoders = new Map<string, Promise<StillDecoder>>();

/** A decoder's memory only grows, so one that has held a large picture is let go. */
const KEEP_BELOW_PIXELS = 4_000_000;
/** imagescript's PNG decoder holds three copies of a picture in 2 GB. */
const MOST_CODEC_PIXELS = 100_000_000;
/** From this size on, ours is the faster on plain rows. Below it, a call to zlib costs more than it saves. */
const LEAST_OWN_PIXELS = 100_000;

/** The decoders to try, in order: one of `CODECS`, or our own for PNG. Each takes some files that the other refuses. */
function decodersFor(bytes: Uint8Array, { format, width, height, frames }: ImageHeader): ("codec" | "own")[] {
  if (format !== "PNG") return ["codec"];
  if (frames || width * height > MOST_CODEC_PIXELS) return ["own"];
  return width * height >= LEAST_OWN_PIXELS && hasPlainRows(bytes) ? ["own", "codec"] : ["codec", "own"];
}

/** Decodes an image, and lends it to `use`. The picture is good only until that returns, and its hidden colours are not cleared. */
export async function withImage<Result>(
  bytes: Uint8Array,
  file: string,
  use: (bitmap: Bitmap) => Result,
  mostPixels?: number,
): Promise<Result> {
  const header = readImageHeader(bytes, file, mostPixels);
  const { format, width, height, orientation } = header;
  if (format === "SVG") {
    return use((await import("./draw_svg.ts")).drawSvg(bytes, file, { x: 0, y: 0, width, height, zoom: 1 }));
  }
  let fault: unknown;
  const attempt = (decode: StillDecoder) => {
    try {
      const bitmap = orient(decode(bytes, header), orientation);
      if (bitmap.width === width && bitmap.height === height) return bitmap;
    } catch (error) {
      fault = error;
    }
  };
  for (const kind of decodersFor(bytes, header)) {
    if (kind === "own") {
      const bitmap = attempt((await import("./read_png.ts")).readPng);
      if (bitmap) return use(bitmap);
      continue;
    }
    let loading, decode;
    // Another call may spoil a decoder while this one waits for it.
    do {
      decoders.set(format, loading = decoders.get(format) ?? CODECS[format]());
      decode = await loading;
    } while (decoders.get(format) !== loading);
    const bitmap = attempt(decode);
    // A failure can leave the decoder's memory in any state.
    if (!bitmap || width * height >= KEEP_BELOW_PIXELS) decoders.delete(format);
    if (bitmap) return use(bitmap);
  }
  throw damagedImage(file, format, fault);
}

/** Decodes an image of any format, whatever its name; of an animation, its still picture. `file` is for messages. */
export function decodeImage(bytes: Uint8Array, file: string, mostPixels?: number): Promise<Bitmap> {
  return withImage(bytes, file, (bitmap) => clearHidden({ ...bitmap, data: bitmap.data.slice() }), mostPixels);
}
