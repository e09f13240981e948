import { concatBytes } from "../../base/concat_bytes.ts";
import type { Bitmap } from "../../image/bitmap.ts";
import type { SceneWithArt } from "../../scenario/build_scene.ts";
import type { Playable } from "../protocol.ts";

/** The scene, its ghost, and what a slow page may still ask for. */
const MOST_KEPT = 4;

/** Holds scenes' pixels for the page to fetch. They keep their id while they stay the same, and so are sent once. */
export class ArtStore {
  readonly #kept = new Map<string, Bitmap[]>();

  /** A scene as the page takes it. */
  playable({ scene, textures }: SceneWithArt): Playable {
    const sheets = [...new Set([...textures.values()].map(({ sheet }) => sheet))];
    const places = new Map(sheets.map((sheet, i) => [sheet, i]));
    const isSame = (old: Bitmap[]) => old.length === sheets.length && old.every((sheet, i) => sheet === sheets[i]);
    const [id] = [...this.#kept].find(([, old]) => isSame(old)) ?? [crypto.randomUUID()];
    this.#kept.delete(id);
    this.#kept.set(id, sheets);
    if (this.#kept.size > MOST_KEPT) this.#kept.delete(this.#kept.keys().next().value!);
    return {
      data: scene.data,
      art: {
        id,
        sheets: sheets.map(({ width, height }) => ({ width, height })),
        textures: [...textures].map(([name, { sheet, ...texture }]) => [name, texture, places.get(sheet)!]),
      },
    };
  }

  pixels(id: string): Uint8Array<ArrayBuffer> | undefined {
    const sheets = this.#kept.get(id);
    return sheets && concatBytes(sheets.map(({ data }) => data));
  }
}
