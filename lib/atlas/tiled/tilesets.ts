import type { MapFiles } from "./map_files.ts";
import { type TilesetEntry, tilesetSchema } from "./tiled_json.ts";
import { GID_BITS, type Tile, Tileset } from "./tileset.ts";

/** The tilesets that a map or a template lists. A gid counts through them all. One that no gid uses is not read. */
export class Tilesets {
  readonly #entries: TilesetEntry[];
  readonly #tiles = new Map<number, Tile | undefined>();

  /** `opened` is shared by a map and its templates, and holds each tileset by its file or its entry. */
  constructor(
    entries: TilesetEntry[],
    readonly file: string,
    readonly files: MapFiles,
    readonly opened = new Map<string | TilesetEntry, Tileset>(),
  ) {
    this.#entries = entries.toSorted((a, b) => a.firstgid - b.firstgid);
  }

  /** Undefined if no tileset has it. */
  async tile(flipped: number): Promise<Tile | undefined> {
    const gid = flipped & GID_BITS;
    if (!this.#tiles.has(gid)) {
      const entry = this.#entries.findLast(({ firstgid }) => firstgid <= gid);
      this.#tiles.set(gid, entry && await (await this.#open(entry)).tile(gid - entry.firstgid));
    }
    return this.#tiles.get(gid);
  }

  async #open(entry: TilesetEntry): Promise<Tileset> {
    const { files, opened } = this;
    const file = "source" in entry ? files.folder.find(this.file, entry.source) : this.file;
    const key = "source" in entry ? file : entry;
    if (!opened.has(key)) {
      const json = "source" in entry ? (await files.document(file, "tileset")).read(tilesetSchema) : entry;
      const names = new Set(opened.values().map(({ name }) => name));
      let name = json.name || "tiles";
      while (names.has(name)) name += `#${opened.size + 1}`;
      opened.set(key, new Tileset(json, name, file, files));
    }
    return opened.get(key)!;
  }
}
