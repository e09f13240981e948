import { release } from "../base/spare_memory.ts";
import { adler32 } from "../image/adler32.ts";
import type { Bitmap } from "../image/bitmap.ts";
import { withImage } from "../image/decode_image.ts";
import { imageError } from "../image/image_header.ts";
import { readBytes } from "../system/files.ts";
import type { Content } from "./sprite.ts";

/** Lends a source's pixels to `use`. They are good only until that returns. */
export async function withContent<Result>(
  { file, content }: { file: string; content: Content },
  use: (bitmap: Bitmap) => Result,
): Promise<Result> {
  if ("data" in content) return use(content);
  if (content instanceof Uint8Array) return withImage(content, file, use);
  const bytes = readBytes(file);
  // Otherwise a sheet could hold other pixels than its hash says.
  if (bytes.length !== content.length || adler32(bytes) !== content.sum) {
    throw imageError(file, "it has changed since packing began; pack again");
  }
  const result = await withImage(bytes, file, use);
  release(bytes.buffer);
  return result;
}
