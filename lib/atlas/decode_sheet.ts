import type { Problem } from "../base/errors.ts";
import type { Bitmap } from "../image/bitmap.ts";
import { decodeImage } from "../image/decode_image.ts";
import { svgOmissions } from "../image/headers/svg_header.ts";
import { MAX_SHEET_PIXELS, readImageHeader } from "../image/image_header.ts";

/** Decodes an image that sprites or tiles are cut from, and warns of what an SVG has that is not drawn. */
export function decodeSheet(bytes: Uint8Array, file: string, warnings: Problem[]): Promise<Bitmap> {
  if (readImageHeader(bytes, file, MAX_SHEET_PIXELS).format === "SVG") {
    for (const message of svgOmissions(bytes)) warnings.push({ file, message });
  }
  return decodeImage(bytes, file, MAX_SHEET_PIXELS);
}
