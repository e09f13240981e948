import { InputError } from "../../base/errors.ts";
import { numberedAnimations } from "../../pack/numbered_animations.ts";
import { IMAGE_NAME } from "../../pack/source_names.ts";
import { statIfPresent } from "../../system/files.ts";
import { isWithin, locate, realPath } from "../../system/paths.ts";
import type { Reading } from "../reading.ts";
import type { AtlasJson } from "../schema.ts";
import type { AtlasData } from "./atlas_data.ts";
import { atlasFromFolder } from "./from_folder.ts";
import { atlasFromGrid } from "./from_grid.ts";
import { atlasFromJson } from "./from_json.ts";

function read(json: AtlasJson, base: string, reading: Reading): Promise<AtlasData> {
  if (typeof json === "object") {
    const image = locate(base, json.image);
    reading.files.push(image);
    return "json" in json
      ? atlasFromJson(locate(base, json.json), image, reading)
      : atlasFromGrid(image, json.rows, json.columns);
  }
  const path = locate(base, json);
  // Under the scenario's own folder lie its goldens and outputs, which are no art.
  if (statIfPresent(path)?.isDirectory) {
    return atlasFromFolder(path, !isWithin(realPath(base), realPath(path)), reading);
  }
  if (IMAGE_NAME.test(path)) {
    throw new InputError('An image needs its grid: write { "image": ..., "rows": 1, "columns": 1 }');
  }
  return atlasFromJson(path, undefined, reading);
}

/** Reads any source of sprites, relative to a folder. Numbered names become animations, unless the atlas names its own. */
export async function readAtlas(json: AtlasJson, base: string, reading: Reading): Promise<AtlasData> {
  const atlas = await read(json, base, reading);
  for (const [name, frames] of numberedAnimations(atlas.textures.keys())) {
    if (!atlas.clips.has(name)) atlas.clips.set(name, { frames });
  }
  return atlas;
}
