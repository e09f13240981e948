import { type Bitmap, clearHidden } from "./bitmap.ts";
import { CODECS, type Decoder } from "./codecs.ts";
import { imageError, readImageHeader } from "./image_header.ts";
import { orient } from "./remap.ts";

const decoders = new Map<string, Promise<Decoder>>();

/** A decoder's memory only grows, so one that has held a large picture is let go. */
const KEEP_BELOW_PIXELS = 4_000_000;

/** Decodes an image, and lends it to `use`. The picture is good only until that returns, and its hidden colours are not cleared. */
export async function withImage<Result>(
  bytes: Uint8Array,
  file: string,
  use: (bitmap: Bitmap) => Result,
  mostPixels?: number,
): Promise<Result> {
  const header = readImageHeader(bytes, file, mostPixels);
  const { format, width, height, orientation } = header;
  let loading, decode;
  // Another call may spoil a decoder while this one waits for it.
  do {
    decoders.set(format, loading = decoders.get(format) ?? CODECS[format]());
    decode = await loading;
  } while (decoders.get(format) !== loading);
  let bitmap: Bitmap;
  try {
    bitmap = orient(decode(bytes, header), orientation);
    if (bitmap.width !== width || bitmap.height !== height) throw new Error("the size is not the header's");
  } catch (cause) {
    // A failure can leave the decoder's memory in any state.
    decoders.delete(format);
    throw imageError(file, `the ${format}'s data is damaged or cut short`, cause);
  }
  if (width * height >= KEEP_BELOW_PIXELS) decoders.delete(format);
  return use(bitmap);
}

/** Decodes a PNG, a JPEG or a GIF's first frame, whatever its name. `file` is for messages. */
export function decodeImage(bytes: Uint8Array, file: string, mostPixels?: number): Promise<Bitmap> {
  return withImage(bytes, file, (bitmap) => clearHidden({ ...bitmap, data: bitmap.data.slice() }), mostPixels);
}
