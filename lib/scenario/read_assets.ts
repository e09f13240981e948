import type { AtlasData } from "../atlas/atlas_data.ts";
import type { Font } from "../atlas/fonts/font.ts";
import type { TileMap } from "../atlas/tiled/tile_map.ts";
import { quote } from "../base/quote.ts";
import type { InputFiles } from "./input_files.ts";
import type { JsonLocation } from "./json_location.ts";
import type { CheckedJson } from "./schema.ts";

/** The atlases, fonts and maps that a scenario names. One that could not be read is undefined. */
export interface Assets {
  atlases: ReadonlyMap<string, AtlasData | undefined>;
  fonts: ReadonlyMap<string, Font | undefined>;
  maps: ReadonlyMap<string, TileMap | undefined>;
}

/** Reads each source in turn, and notes the fault of one that cannot be read. */
async function readEach<Source, Asset>(
  sources: ReadonlyMap<string, Source> | undefined,
  location: JsonLocation,
  inputs: InputFiles,
  read: (source: Source, inputs: InputFiles, name: string) => Promise<Asset>,
): Promise<Map<string, Asset | undefined>> {
  const assets = new Map<string, Asset | undefined>();
  for (const [written, source] of sources ?? []) {
    const name = written.normalize();
    const reading = inputs.once([location.path, name, source], (own) => read(source, own, name));
    assets.set(name, await reading.catch((error) => location.at(written).absorb(error)));
  }
  return assets;
}

/** Reads the atlases, fonts and maps that a scenario names. The readers are much of the code, so each is loaded if needed. */
export async function readAssets(
  json: CheckedJson,
  folder: string,
  inputs: InputFiles,
  location: JsonLocation,
): Promise<Assets> {
  for (const [key, whose] of [["atlases", "An atlas's"], ["maps", "A map's"]] as const) {
    for (const name of json[key]?.keys() ?? []) {
      if (/[/\\]/.test(name)) location.at(key, name).fail(`${whose} name cannot hold a slash, as ${quote(name)} does`);
    }
  }
  return {
    atlases: await readEach(json.atlases, location.at("atlases"), inputs, async (source, own) => {
      const { readAtlas } = await import("./art/read_atlas.ts");
      return readAtlas(source, folder, own);
    }),
    fonts: await readEach(json.fonts, location.at("fonts"), inputs, async (source, own, name) => {
      const { readFont } = await import("./fonts/read_font.ts");
      return readFont(name, source, folder, own);
    }),
    maps: await readEach(json.maps, location.at("maps"), inputs, async (source, own) => {
      const { loadMap } = await import("./maps/load_map.ts");
      return loadMap(source, folder, own);
    }),
  };
}
