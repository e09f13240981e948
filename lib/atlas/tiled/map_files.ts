import { decodeText } from "../../base/decode_text.ts";
import { InputError, type Problem } from "../../base/errors.ts";
import { JsonDocument } from "../../base/json_document.ts";
import { isObject } from "../../base/schema.ts";
import { type Bitmap, pixelsOf } from "../../image/bitmap.ts";
import { MAX_SHEET_PIXELS, readImageHeader } from "../../image/image_header.ts";
import { decodeSheet } from "../decode_sheet.ts";
import type { Document } from "../tree_document.ts";
import { tmxDocument } from "./tmx_document.ts";

/** The way to the files that a map names. */
export interface MapFolder {
  /** The path of the file that another names. */
  find(from: string, written: string): string;
  has(file: string): boolean;
  read(file: string, isText: boolean): Uint8Array;
  /** Is told which file each image came from. */
  decoded?(image: Bitmap, file: string): void;
}

/** A key that only each kind of file has, for those from before Tiled wrote a `type`. */
const MARKS = { map: "layers", template: "object", tileset: "tilewidth" };

/** Opens the files of one map. Each image is decoded once. */
export class MapFiles {
  readonly #images = new Map<string, Bitmap>();
  #pixels = 0;

  constructor(readonly folder: MapFolder, readonly warnings: Problem[]) {}

  /** A map, a tileset or a template, in XML or JSON. */
  async document(file: string, kind: keyof typeof MARKS): Promise<Document> {
    const text = decodeText(this.folder.read(file, true));
    const document = /^\s*</.test(text)
      ? tmxDocument((await import("../parse_xml.ts")).parseXml(text, file), file)
      : new JsonDocument(text, file, []);
    const keys = isObject(document.value) ? document.value : {};
    const found = keys.type ?? Object.entries(MARKS).find(([, key]) => key in keys)?.[0];
    if (found === kind) return document;
    const instead = typeof found === "string" && Object.hasOwn(MARKS, found) ? `, but a ${found}` : "";
    throw new InputError([{ file, message: `this is no Tiled ${kind}${instead}` }]);
  }

  /** The image that a file names, with one colour made transparent if it says so. */
  async image(from: string, written: string, clear?: number[]): Promise<Bitmap> {
    if (written.startsWith("data:")) {
      throw new InputError([{ file: from, message: "an embedded image is not read; keep it as a file" }]);
    }
    const file = this.folder.find(from, written);
    const key = `${clear} ${file}`;
    if (!this.#images.has(key)) {
      const bytes = this.folder.read(file, false);
      const { width, height } = readImageHeader(bytes, file, MAX_SHEET_PIXELS);
      if ((this.#pixels += width * height) > MAX_SHEET_PIXELS) {
        throw new InputError([{
          file,
          message: `the map's images come to more than the limit of ${MAX_SHEET_PIXELS / 1e6} megapixels`,
        }]);
      }
      this.#images.set(key, withoutColor(await decodeSheet(bytes, file, this.warnings), clear));
      this.folder.decoded?.(this.#images.get(key)!, file);
    }
    return this.#images.get(key)!;
  }
}

function withoutColor(bitmap: Bitmap, color?: number[]): Bitmap {
  if (!color) return bitmap;
  const [pixels, clear] = [pixelsOf(bitmap), color[0] | color[1] << 8 | color[2] << 16 | 255 << 24];
  for (let i = 0; i < pixels.length; i++) if (pixels[i] === clear) pixels[i] = 0;
  return bitmap;
}
