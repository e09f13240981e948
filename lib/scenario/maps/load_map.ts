import { readMap } from "../../atlas/tiled/read_map.ts";
import type { TileMap } from "../../atlas/tiled/tile_map.ts";
import type { Bitmap } from "../../image/bitmap.ts";
import { readBytes, readTextBytes } from "../../system/files.ts";
import { locate } from "../../system/paths.ts";
import { findFile, isFile } from "../art/find_file.ts";
import type { InputFiles } from "../input_files.ts";

/** Reads a Tiled map relative to a folder, telling `inputs` of each file that it takes. */
export async function loadMap(source: string, base: string, inputs: InputFiles): Promise<TileMap> {
  const read = (path: string, isText: boolean) => {
    inputs.files.push(path);
    return isText ? readTextBytes(path) : readBytes(path);
  };
  const decoded = (image: Bitmap, file: string) => void inputs.origins.set(image, [file]);
  return await readMap(locate(base, source), { find: findFile, has: isFile, read, decoded }, inputs.warnings);
}
