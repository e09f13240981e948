import { numberedAnimations } from "../../atlas/numbered_animations.ts";
import { readBytes, statIfPresent } from "../../system/files.ts";
import { isWithin, locate, realPath } from "../../system/paths.ts";
import type { InputFiles } from "../input_files.ts";
import type { AtlasJson } from "../scenario_json.ts";
import type { AtlasData } from "../../atlas/atlas_data.ts";
import { atlasFromFolder } from "./from_folder.ts";
import { atlasFromGrid } from "./from_grid.ts";
import { atlasFromSheets } from "./from_sheets.ts";

/** Files that hold their own pixels, by their names. Each reader is loaded when it is needed. */
const ART_FILES: [RegExp, () => Promise<(bytes: Uint8Array, file: string) => AtlasData | Promise<AtlasData>>][] = [
  [/\.ase(prite)?$/i, async () => (await import("../../atlas/aseprite/read_aseprite.ts")).readAseprite],
  [/\.(a?png|jpe?g|jfif|gif|webp|svg)$/i, async () => (await import("./from_animation.ts")).atlasFromAnimation],
];

async function read(json: AtlasJson, base: string, inputs: InputFiles): Promise<AtlasData> {
  if (typeof json === "object") {
    const image = locate(base, json.image);
    inputs.files.push(image);
    return "json" in json
      ? atlasFromSheets(locate(base, json.json), image, inputs)
      : atlasFromGrid(image, json.rows, json.columns, inputs);
  }
  const path = locate(base, json);
  // Under the scenario's own folder lie its goldens and outputs, which are no art.
  if (statIfPresent(path)?.isDirectory) {
    return atlasFromFolder(path, !isWithin(realPath(base), realPath(path)), inputs);
  }
  const load = ART_FILES.find(([name]) => name.test(path))?.[1];
  if (!load) return atlasFromSheets(path, undefined, inputs);
  inputs.files.push(path);
  const bytes = readBytes(path);
  return (await load())(bytes, path);
}

/** Reads any source of sprites, relative to a folder. Numbered names become animations, unless the atlas names its own. */
export async function readAtlas(json: AtlasJson, base: string, inputs: InputFiles): Promise<AtlasData> {
  const start = inputs.files.length;
  const atlas = await read(json, base, inputs);
  const files = [...new Set(inputs.files.slice(start))];
  for (const texture of atlas.textures.values()) if (!inputs.origins.has(texture)) inputs.origins.set(texture, files);
  for (const [name, frames] of numberedAnimations(atlas.textures.keys())) {
    if (!atlas.animations.has(name)) atlas.animations.set(name, { frames });
  }
  return atlas;
}
