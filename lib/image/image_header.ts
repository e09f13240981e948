import { InputError } from "../base/errors.ts";
import type { Size } from "../geometry/rectangle.ts";
import { gifHeader } from "./headers/gif_header.ts";
import type { HeaderReader } from "./headers/header.ts";
import { jpegHeader } from "./headers/jpeg_header.ts";
import { pngHeader } from "./headers/png_header.ts";
import { startsAsSvg, svgHeader } from "./headers/svg_header.ts";
import { webpHeader } from "./headers/webp_header.ts";
import { startsAsPng, uint32At } from "./png_chunks.ts";
import { startsAsWebp } from "./webp_chunks.ts";

/** What an image's header tells. The size is the one shown, after any EXIF turn. */
export interface ImageHeader extends Size {
  format: "PNG" | "JPEG" | "GIF" | "WebP" | "SVG";
  /** EXIF's number, from 1 to 8. */
  orientation: number;
  /** How many frames its animation has; 0 if it is not stored as one. */
  frames: number;
  /** The most pixels that decoding all of those takes. */
  framePixels: number;
}

/** The most pixels in a source image. */
export const MAX_IMAGE_PIXELS = 100_000_000;

/** The most pixels on a sheet. */
export const MAX_SHEET_PIXELS = 500_000_000;

const FORMATS: [ImageHeader["format"], (bytes: Uint8Array) => boolean, HeaderReader][] = [
  ["PNG", startsAsPng, pngHeader],
  ["JPEG", (bytes) => bytes[0] === 0xff && bytes[1] === 0xd8, jpegHeader],
  ["GIF", (bytes) => uint32At(bytes, 0) === 0x47494638, gifHeader],
  ["WebP", startsAsWebp, webpHeader],
  ["SVG", startsAsSvg, svgHeader],
];

/** What else turns up under an image's name, by how the file begins. */
const OTHER_FORMATS: [RegExp, string][] = [
  [/^8BPS/, "a Photoshop (PSD) file"],
  [/^....ftypavi[fs]/s, "an AVIF image"],
  [/^....ftyp(hei[cx]|mif1)/s, "a HEIC image"],
  [/^(II\*\0|MM\0\*)/, "a TIFF image"],
  [/^BM....\0\0\0\0/s, "a BMP image"],
  [/^....\xe0\xa5/s, "an Aseprite file"],
  [/^gimp xcf/, "a GIMP (XCF) file"],
  [/^%PDF/, "a PDF document"],
  [/^(\xff\n|\0\0\0.JXL )/s, "a JPEG XL image"],
  [/^DDS /, "a DDS texture"],
  [/^qoif/, "a QOI image"],
  [/^.\x8b/s, "a gzip file, such as an .svgz"],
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
  return `it is ${kind}; Flipbook reads PNG, JPEG, GIF, WebP and SVG`;
}

/** An error about an image. */
export function imageError(file: string, reason: string, cause?: unknown): InputError {
  return new InputError([{ file, message: `cannot read the image: ${reason}` }], { cause });
}

/** The error for an image that its decoder refused. */
export function damagedImage(file: string, format: ImageHeader["format"], cause: unknown): InputError {
  return imageError(file, `the ${format}'s data is damaged or cut short`, cause);
}

/** Tells an image's format and size from its content, with no decoding. What cannot be used is refused by name. */
export function readImageHeader(bytes: Uint8Array, file: string, mostPixels = MAX_IMAGE_PIXELS): ImageHeader {
  const [format, , read] = FORMATS.find(([, startsAs]) => startsAs(bytes)) ?? [];
  if (!format || !read) throw imageError(file, refusal(bytes));
  const header = read(bytes);
  if (typeof header === "string") throw imageError(file, header);
  if (!header?.width || !header.height) throw imageError(file, `the ${format}'s header is damaged or cut short`);
  const { orientation = 1, frames = 0, largestFrame = 0 } = header;
  const [width, height] = orientation < 5 ? [header.width, header.height] : [header.height, header.width];
  checkPixels({ width, height }, file, mostPixels);
  return { format, width, height, orientation, frames, framePixels: frames * Math.max(width * height, largestFrame) };
}

/** Refuses an image that is too large. */
export function checkPixels({ width, height }: Size, file: string, mostPixels = MAX_IMAGE_PIXELS): void {
  if (width * height > mostPixels) {
    throw imageError(file, `at ${width}x${height} it is over the limit of ${mostPixels / 1e6} megapixels`);
  }
}
