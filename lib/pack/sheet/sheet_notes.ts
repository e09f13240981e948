// What a sheet says about itself, in a PNG's text chunks or a WebP's own chunk. There is no cache file to lose, or to commit by mistake.
import { pngText } from "../../image/png_chunks.ts";
import { startsAsWebp, type WebpChunk, webpChunksOf } from "../../image/webp_chunks.ts";

/**
 * For each frame of glue's JSON and of CAAT's, which hold neither: the left and top padding, the picture's size, its
 * offset in its source, and the source's size.
 */
export type FrameLayouts = [name: string, ...numbers: number[]][];

/** The notes in a sheet. */
export interface SheetNotes {
  sprite: string;
  /** How many pages the sprite has. */
  pages: number;
  /** A digest of the text files that were written with it. */
  digest: string;
  /** Its width, its height, its count of images and its covered pixels. */
  figures: number[];
  layouts?: FrameLayouts;
}

const KEYWORD = "Flipbook";
const WEBP_CHUNK = "FLIP";

/** The text chunks of a sheet. They are Latin-1, so other letters are escaped. */
export function notesText(hash: string, notes: SheetNotes): Record<string, string> {
  const json = JSON.stringify(notes).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return { Comment: hash, [KEYWORD]: json };
}

/** The same as a WebP's chunk: a line for each keyword. */
export function notesChunk(text: Record<string, string>): WebpChunk {
  const lines = Object.entries(text).map(([keyword, value]) => `${keyword}: ${value}\n`);
  return { type: WEBP_CHUNK, data: new TextEncoder().encode(lines.join("")) };
}

function textOf(file: Uint8Array, keyword: string): string | undefined {
  if (!startsAsWebp(file)) return pngText(file, keyword);
  const lines = new TextDecoder().decode(webpChunksOf(file).find(({ type }) => type === WEBP_CHUNK)?.data).split("\n");
  return lines.find((line) => line.startsWith(`${keyword}: `))?.slice(keyword.length + 2);
}

/** The hash of the sprite that a sheet was written for. */
export function readHash(file: Uint8Array): string | undefined {
  return textOf(file, "Comment");
}

/** The notes in a file, if it is a sheet that Flipbook wrote. Anyone may have edited them, so check what you use. */
export function readNotes(file: Uint8Array): Partial<SheetNotes> | undefined {
  const text = textOf(file, KEYWORD);
  try {
    return text === undefined ? undefined : Object(JSON.parse(text));
  } catch {
    return undefined;
  }
}

/** Whether a file is a sheet that Flipbook or glue wrote. */
export function isSheet(file: Uint8Array): boolean {
  return readNotes(file) !== undefined || (pngText(file, "Software")?.startsWith("glue") ?? false);
}
