import type { Size } from "../../geometry/rectangle.ts";

/** What one format's reader finds, with no decoding. The size is the stored one. */
export interface Header extends Size {
  /** EXIF's number, from 1 to 8. */
  orientation?: number;
  /** How many frames it has, if it is an animation. */
  frames?: number;
  /** The pixels in its largest frame, where that may reach past the canvas. */
  largestFrame?: number;
}

/** Gives the header, or why the file is refused, or nothing if the header is damaged. */
export type HeaderReader = (bytes: Uint8Array) => Header | string | undefined;

/** The orientation tag in an EXIF block's first directory. */
export function exifOrientation(tiff: Uint8Array): number {
  const word = (at: number) => tiff[0] === 0x49 ? tiff[at] | tiff[at + 1] << 8 : tiff[at] << 8 | tiff[at + 1];
  const directory = word(tiff[0] === 0x49 ? 4 : 6);
  for (let entry = 0, at = directory + 2; entry < word(directory); entry++, at += 12) {
    if (word(at) === 0x0112 && word(at + 8) >= 1 && word(at + 8) <= 8) return word(at + 8);
  }
  return 1;
}
