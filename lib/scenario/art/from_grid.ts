import { InputError } from "../../base/errors.ts";
import { decodeSheet } from "../../atlas/decode_sheet.ts";
import { type Texture, textureOf } from "../../atlas/texture.ts";
import { readBytes } from "../../system/files.ts";
import type { AtlasData } from "../../atlas/atlas_data.ts";
import type { InputFiles } from "../input_files.ts";

const MOST_CELLS = 1_000_000;

/** A sheet of equal cells, named from 0, row by row. As in CAAT, a cell's size is rounded down. */
export async function atlasFromGrid(
  file: string,
  rows: number,
  columns: number,
  inputs: InputFiles,
): Promise<AtlasData> {
  const sheet = await decodeSheet(readBytes(file), file, inputs.warnings);
  const [width, height] = [Math.floor(sheet.width / columns), Math.floor(sheet.height / rows)];
  if (!width || !height || rows * columns > MOST_CELLS) {
    const reason = width && height ? "the limit is 1,000,000 cells" : `it is only ${sheet.width}x${sheet.height}`;
    throw new InputError(`Cannot cut "${file}" into ${rows} rows and ${columns} columns: ${reason}`);
  }
  const cells = Array.from({ length: rows * columns }, (_, i): [string, Texture] => {
    const frame = { x: i % columns * width, y: Math.floor(i / columns) * height, width, height };
    return [String(i), { ...textureOf(sheet), width, height, frame }];
  });
  return { textures: new Map(cells), animations: new Map() };
}
