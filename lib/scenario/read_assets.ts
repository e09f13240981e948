import { quote } from "../base/quote.ts";
import type { InputFiles } from "./input_files.ts";
import type { JsonLocation } from "./json_location.ts";
import type { Assets } from "./references.ts";
import type { CheckedJson } from "./schema.ts";

/** Reads each source in turn. One that could not be read is undefined, and its fault is noted. */
async function readEach<Source, Asset>(
  sources: ReadonlyMap<string, Source> | undefined,
  location: JsonLocation,
  read: (source: Source, name: string) => Promise<Asset>,
): Promise<Map<string, Asset | undefined>> {
  const assets = new Map<string, Asset | undefined>();
  for (const [written, source] of sources ?? []) {
    const name = written.normalize();
    assets.set(name, await read(source, name).catch((error) => location.at(written).absorb(error)));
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
    atlases: await readEach(json.atlases, location.at("atlases"), async (source) => {
      const { readAtlas } = await import("./art/read_atlas.ts");
      return readAtlas(source, folder, inputs);
    }),
    fonts: await readEach(json.fonts, location.at("fonts"), async (source, name) => {
      const { readFont } = await import("./fonts/read_font.ts");
      return readFont(name, source, folder, inputs);
    }),
    maps: await readEach(json.maps, location.at("maps"), async (source) => {
      const { loadMap } = await import("./maps/load_map.ts");
      return loadMap(source, folder, inputs);
    }),
  };
}
