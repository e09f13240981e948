import type { Texture } from "../../atlas/texture.ts";
import { listed } from "../../base/listed.ts";
import { counted } from "../../base/numbers.ts";
import { quote } from "../../base/quote.ts";
import { difference } from "../../image/difference.ts";
import { pictureOf } from "../../render/copy_texture.ts";
import type { ReadScenario } from "../../scenario/read_scenario.ts";
import { drawList } from "../../scene/draw_list.ts";
import type { Scene } from "../../scene/scene.ts";
import type { RecordedFile } from "../golden/recording.ts";

/** A sprite that is not as it was. */
export interface SpriteChange {
  name: string;
  /** The changed files that it comes from. */
  files: string[];
  /** How it has changed, in words, and if only its pixels have, in how many. It is unknown without the old art. */
  how?: string;
  pixels?: number;
  actors: string[];
}

/** What to call a sprite. Tiles and glyphs have names that the user never wrote. */
export function spriteTitle(name: string): string {
  const [, font, character] = /^\/([^/]+)\/(.+)$/s.exec(name) ?? [];
  return font ? `the ${quote(character)} of the font ${quote(font)}` : quote(name.replace(/^\/\//, ""));
}

function howChanged(old: Texture, now: Texture): Pick<SpriteChange, "how" | "pixels"> | undefined {
  if (old.width !== now.width || old.height !== now.height) {
    return { how: `from ${old.width}x${old.height} to ${now.width}x${now.height}` };
  }
  const pixels = difference(pictureOf(old), pictureOf(now)).count;
  if (pixels) return { how: `in ${counted(pixels, "pixel")}`, pixels };
  return JSON.stringify(old.pivot) === JSON.stringify(now.pivot) ? undefined : { how: "its pivot" };
}

/** The actors that show each sprite in some frames. */
function showers(scene: Scene, frames: readonly number[]): Map<string | undefined, Set<string>> {
  const all = new Map<string | undefined, Set<string>>();
  for (const frame of frames) {
    for (const { sprite, actor } of drawList(scene, scene.momentAt(scene.timeOf(frame)))) {
      (all.get(sprite) ?? all.set(sprite, new Set()).get(sprite)!).add(actor);
    }
  }
  return all;
}

/** The sprites that have changed, of those that show in some frames. Without the `old` textures, it is all that come from a changed file. */
export function spriteChanges(
  { scene, textures, inputs }: ReadScenario,
  changed: readonly RecordedFile[],
  frames: readonly number[],
  old?: ReadonlyMap<string, Texture>,
): SpriteChange[] {
  const paths = new Set(changed.map(({ path }) => path));
  const changes = [...textures].flatMap(([name, texture]) => {
    const files = inputs.originsOf(texture).filter((file) => paths.has(file));
    const change = old ? old.has(name) && howChanged(old.get(name)!, texture) : files.length > 0 && {};
    return change ? [{ name, files, ...change }] : [];
  });
  const shown = showers(scene, changes.length ? frames : []);
  return changes.filter(({ name }) => shown.has(name)).map((change) => ({
    ...change,
    actors: [...shown.get(change.name)!],
  }));
}

/** A sentence for each file that some changed sprites come from. */
export function describeArt(changes: readonly SpriteChange[]): string[] {
  return [...Map.groupBy(changes, ({ files }) => listed(files))].map(([files, sprites]) => {
    const names = listed(sprites.map(({ name }) => spriteTitle(name)));
    const total = sprites.reduce((sum, { pixels = NaN }) => sum + pixels, 0);
    const how = total ? `in ${counted(total, "pixel")}` : sprites.length === 1 && sprites[0].how;
    const isOwnFile = sprites.length === 1 && files.endsWith(sprites[0].name.replace(/^.*\//s, ""));
    const what = files ? `${files}${isOwnFile ? "" : ` (${names})`}` : `The picture of ${names}`;
    const actors = [...new Set(sprites.flatMap(({ actors }) => actors))].map(quote);
    return `${what} has changed${how ? ` ${how}` : ""}; ${listed(actors)} show${actors.length > 1 ? "" : "s"} it`;
  });
}
