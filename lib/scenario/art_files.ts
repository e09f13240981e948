import { dirname, join, resolve } from "node:path";
import { CONF_NAME } from "../pack/sources/source_names.ts";
import { statIfPresent } from "../system/files.ts";
import { isWithin } from "../system/paths.ts";
import type { ReadScenario } from "./read_scenario.ts";

/** Each `sprite.conf` that has a say in an image of a folder. */
function confsOver(image: string, folder: string): string[] {
  const parent = dirname(image);
  if (parent === image || !isWithin(resolve(parent), resolve(folder))) return [];
  return [join(parent, CONF_NAME), ...confsOver(parent, folder)];
}

/**
 * The files, besides itself, that a scenario cannot be read without. Of a folder of art those are only the images that
 * it shows, or else the first. Its `inputs` must have served no other scenario.
 */
export function artFilesOf({ inputs, filesRead, textures }: ReadScenario): string[] {
  const shown = new Set([...textures.values()].flatMap((texture) => inputs.originsOf(texture)));
  // An image of a folder may have been read for something else too.
  const reads = new Map<string, number>();
  const count = (file: string, change: number) => reads.set(file, (reads.get(file) ?? 0) + change);
  for (const file of filesRead) count(file, 1);
  const ofFolders = inputs.folders.flatMap(({ path, images = [] }) => {
    for (const file of images) count(file, -1);
    const needed = images.some((file) => shown.has(file))
      ? images.filter((file) => shown.has(file))
      : images.slice(0, 1);
    return [...needed, ...[...new Set(needed.flatMap((file) => confsOver(file, path)))].filter(statIfPresent)];
  });
  return [...new Set([...ofFolders, ...reads.keys().filter((file) => reads.get(file)! > 0 && statIfPresent(file))])];
}
