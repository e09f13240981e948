import { InputError } from "../base/errors.ts";
import type { Size } from "../geometry/rectangle.ts";
import { chunksOf, endsAsPng, startsAsPng, uint32At } from "./png_chunks.ts";

/** What an image's header tells. The size is the one shown, after any EXIF turn. */
export interface ImageHeader extends Size {
  format: "PNG" | "JPEG" | "GIF";
  /** EXIF's number, from 1 to 8. */
  orientation: number;
}

/** The most pixels in a source image. */
const MAX_IMAGE_PIXELS = 100_000_000;

/** What else turns up under an image's name, by how the file begins. */
const OTHER_FORMATS: [RegExp, string][] = [
  [/^RIFF....WEBP/s, "a WebP image"],
  [/^8BPS/, "a Photoshop (PSD) file"],
  [/^....ftypavi[fs]/s, "an AVIF image"],
  [/^....ftyp(hei[cx]|mif1)/s, "a HEIC image"],
  [/^(II\*\0|MM\0\*)/, "a TIFF image"],
  [/^BM....\0\0\0\0/s, "a BMP image"],
  [/^....\xe0\xa5/s, "an Aseprite file"],
  [/^gimp xcf/, "a GIMP (XCF) file"],
  [/^%PDF/, "a PDF document"],
  [/<svg[\s>]/, "an SVG drawing"],
  [/^\s*<(!doctype|html)/i, "an HTML page"],
  [/^\P{Cc}[\P{Cc}\s\x80-\x9f]*$/u, "a text file"],
];

function refusal(bytes: Uint8Array): string {
  const start = String.fromCharCode(...bytes.subarray(0, 512));
  if (!start) return "the file is empty";
  if (start.startsWith("version https://git-lfs")) return 'it is a Git LFS pointer, not the image; run "git lfs pull"';
  if (start.startsWith("\x89PNG")) {
    return "the PNG is damaged: its signature is cut short, or its line ends were converted";
  }
  const [, kind = "not an image"] = OTHER_FORMATS.find(([mark]) => mark.test(start)) ?? [];
  return `it is ${kind}; Flipbook reads PNG, JPEG and GIF`;
}

function pngHeader(bytes: Uint8Array): Size | undefined {
  if (uint32At(bytes, 12) === 0x43674249) return undefined; // Apple's CgBI
  return bytes.length >= 24 ? { width: uint32At(bytes, 16), height: uint32At(bytes, 20) } : undefined;
}

/** The orientation tag in an EXIF block's first directory. */
function exifOrientation(tiff: Uint8Array): number {
  const word = (at: number) => tiff[0] === 0x49 ? tiff[at] | tiff[at + 1] << 8 : tiff[at] << 8 | tiff[at + 1];
  const directory = word(tiff[0] === 0x49 ? 4 : 6);
  for (let entry = 0, at = directory + 2; entry < word(directory); entry++, at += 12) {
    if (word(at) === 0x0112 && word(at + 8) >= 1 && word(at + 8) <= 8) return word(at + 8);
  }
  return 1;
}

function jpegHeader(bytes: Uint8Array): (Size & { orientation: number }) | undefined {
  const word = (at: number) => bytes[at] << 8 | bytes[at + 1];
  let orientation = 1;
  let size: Size | undefined;
  for (let at = 2; at + 4 <= bytes.length && bytes[at + 1] !== 0xda;) {
    const marker = bytes[at + 1];
    if (bytes[at] !== 0xff || marker === 0xff) {
      at++;
      continue;
    }
    const end = at + 2 + word(at + 2);
    if (marker === 0xe1 && uint32At(bytes, at + 4) === 0x45786966) {
      orientation = exifOrientation(bytes.subarray(at + 10, end));
    }
    if (marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker)) {
      size ??= { width: word(at + 7), height: word(at + 5) };
    }
    at = end;
  }
  return size && { ...orientation < 5 ? size : { width: size.height, height: size.width }, orientation };
}

/** The size of the canvas or, if it is greater, of what the first frame covers. Browsers do the same. */
function gifHeader(bytes: Uint8Array): Size | undefined {
  const word = (at: number) => bytes[at] | bytes[at + 1] << 8;
  let at = 13 + (bytes[10] & 0x80 ? 6 << (bytes[10] & 7) : 0);
  while (bytes[at] === 0x21) {
    for (at += 2; bytes[at];) at += bytes[at] + 1;
    at++;
  }
  if (bytes[at] !== 0x2c) return undefined;
  return {
    width: Math.max(word(6), word(at + 1) + word(at + 5)),
    height: Math.max(word(8), word(at + 3) + word(at + 7)),
  };
}

const HEADERS: Record<ImageHeader["format"], (bytes: Uint8Array) => Size & { orientation?: number } | undefined> = {
  PNG: pngHeader,
  JPEG: jpegHeader,
  GIF: gifHeader,
};

function isWholePng(bytes: Uint8Array): boolean {
  return endsAsPng(bytes) || chunksOf(bytes).some(({ type }) => type === "IEND");
}

/** An error about an image. */
export function imageError(file: string, reason: string, cause?: unknown): InputError {
  return new InputError([{ file, message: `cannot read the image: ${reason}` }], { cause });
}

/** Tells an image's format and size from its content, with no decoding. What cannot be used is refused by name. */
export function readImageHeader(bytes: Uint8Array, file: string, mostPixels = MAX_IMAGE_PIXELS): ImageHeader {
  const format = startsAsPng(bytes)
    ? "PNG"
    : bytes[0] === 0xff && bytes[1] === 0xd8
    ? "JPEG"
    : uint32At(bytes, 0) === 0x47494638
    ? "GIF"
    : undefined;
  if (!format) throw imageError(file, refusal(bytes));
  const size = HEADERS[format](bytes);
  if (!size?.width || !size.height) throw imageError(file, `the ${format}'s header is damaged or cut short`);
  if (size.width * size.height > mostPixels) {
    throw imageError(file, `at ${size.width}x${size.height} it is over the limit of ${mostPixels / 1e6} megapixels`);
  }
  if (format === "PNG" && !isWholePng(bytes)) throw imageError(file, "the PNG is cut short");
  return { format, width: size.width, height: size.height, orientation: size.orientation ?? 1 };
}
