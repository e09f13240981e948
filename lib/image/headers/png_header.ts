import { chunksOf, endsAsPng, uint32At } from "../png_chunks.ts";
import { exifOrientation, type Header } from "./header.ts";

/** As in browsers, only the chunks ahead of the pixels count. */
export function pngHeader(bytes: Uint8Array): Header | string | undefined {
  if (uint32At(bytes, 12) === 0x43674249) {
    return "it is a PNG that Xcode has rewritten for Apple's devices (CgBI); use the original";
  }
  if (bytes.length < 24) return undefined;
  if (!endsAsPng(bytes) && !chunksOf(bytes).some(({ type }) => type === "IEND")) return "the PNG is cut short";
  const header: Header = { width: uint32At(bytes, 16), height: uint32At(bytes, 20) };
  for (const { type, start, end } of chunksOf(bytes)) {
    if (type === "IDAT") break;
    if (type === "eXIf") header.orientation = exifOrientation(bytes.subarray(start, end));
    if (type === "acTL") header.frames = chunksOf(bytes).filter(({ type }) => type === "fcTL").toArray().length;
  }
  return header;
}
