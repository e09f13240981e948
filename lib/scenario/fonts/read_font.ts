import { readBmFont } from "../../atlas/fonts/bmfont.ts";
import type { Font } from "../../atlas/fonts/font.ts";
import { isOutlineFont, readOutlineFont } from "../../atlas/fonts/outline_font.ts";
import { InputError } from "../../base/errors.ts";
import { quote } from "../../base/quote.ts";
import { readBytes, statIfPresent } from "../../system/files.ts";
import { locate } from "../../system/paths.ts";
import { findFile, namesakesOf } from "../art/find_file.ts";
import type { InputFiles } from "../input_files.ts";
import type { FontJson } from "./font_schema.ts";

const MOST_MEGABYTES = 64;

/** Reads a font of any kind, which is told by its content, relative to a folder. `name` is what messages call it. */
export async function readFont(name: string, json: FontJson, base: string, inputs: InputFiles): Promise<Font> {
  const { file: written, size } = typeof json === "string" ? { file: json, size: undefined } : json;
  const file = locate(base, written);
  const refusal = (message: string) => new InputError([{ file, message }]);
  inputs.files.push(file);
  if ((statIfPresent(file)?.size ?? 0) > MOST_MEGABYTES << 20) {
    throw refusal(`the file is larger than the limit of ${MOST_MEGABYTES} MB`);
  }
  const bytes = readBytes(file);
  if (/^wOF[F2]/.test(String.fromCharCode(...bytes.subarray(0, 4)))) {
    throw refusal("WOFF is not read; name the font's .ttf or .otf file");
  }
  if (isOutlineFont(bytes)) {
    if (size === undefined) throw refusal(`this font needs a size: write { "file": ${quote(written)}, "size": 16 }`);
    return await readOutlineFont(name, bytes, file, size);
  }
  const font = await readBmFont(name, bytes, file, (page, isOnly) => {
    const path = findFile(file, page, isOnly ? namesakesOf(file) : []);
    inputs.files.push(path);
    return { bytes: readBytes(path), file: path };
  });
  if (size !== undefined) throw refusal(`a BMFont has its own size: write just ${quote(written)}, and scale the actor`);
  return font;
}
