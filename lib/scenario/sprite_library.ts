import type { AtlasAnimation, AtlasData } from "../atlas/atlas_data.ts";
import type { Texture } from "../atlas/texture.ts";
import { didYouMean } from "../base/did_you_mean.ts";
import { InputError } from "../base/errors.ts";
import { matchesPattern } from "../base/matches_pattern.ts";
import { compareNatural } from "../base/order.ts";
import { plainName } from "../base/plain_name.ts";
import { quote } from "../base/quote.ts";
import { type AnimationJson, DEFAULT_FRAME_TIME, expandAnimation } from "../behavior/animation_json.ts";
import { FrameAnimation } from "../behavior/frame_animation.ts";
import { AlreadyReported, type JsonLocation } from "./json_location.ts";

/** Whether a name fits a pattern in which `*` stands for any text without a `/`. */
function matches(pattern: string, name: string): boolean {
  const [patterns, parts] = [pattern.split("/"), name.split("/")];
  return patterns.length === parts.length && parts.every((part, i) => matchesPattern(patterns[i], part));
}

const EXTENSIONS = [".png", ".gif", ".jpg", ".jpeg", ".svg", ".webp", ".jfif", ".jpe", ".apng"];

/** Finds what `ATLAS/FRAME` refers to. An atlas that could not be read is undefined. */
export class SpriteLibrary {
  /** Every sprite that has been asked for, by its full name. */
  readonly textures = new Map<string, Texture>();
  /** Many actors share an animation, and a pattern is tried on every frame of its atlas. */
  readonly #animations = new Map<string, FrameAnimation>();

  constructor(readonly atlases: ReadonlyMap<string, AtlasData | undefined>) {}

  /** The full name of a sprite. The reference may leave out the extension. */
  sprite(reference: string): string {
    const { atlas, prefix, name } = this.#split(reference);
    const found = [name, ...EXTENSIONS.flatMap((end) => [name + end, name + end.toUpperCase()])]
      .find((each) => atlas.textures.has(each));
    if (found === undefined) {
      const hint = atlas.animations.has(name) || name.includes("*")
        ? '; for several frames, use "animation"'
        : this.#hint(reference);
      throw new InputError(`Unknown sprite ${quote(reference)}${hint}`);
    }
    this.textures.set(prefix + found, atlas.textures.get(found)!);
    return prefix + found;
  }

  /** An animation whose frames are full names. Its own `frameTime` overrides the atlas's durations. */
  animation(json: AnimationJson, location: JsonLocation): FrameAnimation {
    const key = JSON.stringify(json);
    if (!this.#animations.has(key)) {
      const { frames, frameTime, loop } = expandAnimation(json);
      const parts = frames.map((reference) => this.#part(reference, location));
      const durations = parts.flatMap((part) =>
        part.frames.map((_, i) => frameTime ?? part.durations?.[i] ?? DEFAULT_FRAME_TIME)
      );
      this.#animations.set(
        key,
        new FrameAnimation(parts.flatMap((part) => part.frames), durations, loop ?? parts.at(-1)!.loop),
      );
    }
    return this.#animations.get(key)!;
  }

  #part(reference: string, location: JsonLocation): AtlasAnimation {
    const { atlas, prefix, name } = this.#split(reference);
    const matching = () => [...atlas.textures.keys()].filter((frame) => matches(name, frame)).sort(compareNatural);
    const part: AtlasAnimation = atlas.animations.get(name) ?? { frames: name.includes("*") ? matching() : [name] };
    if (part.fault) throw new InputError(part.fault);
    if (part.warning) location.warn(part.warning);
    if (!part.frames.length) throw new InputError(`No sprite matches ${quote(reference)}${this.#hint(reference)}`);
    return { ...part, frames: part.frames.map((frame) => this.sprite(prefix + frame)) };
  }

  #hint(reference: string): string {
    const { atlas, prefix, name } = this.#split(reference);
    const names = [...atlas.textures.keys(), ...atlas.animations.keys()].filter((each) => each !== "*");
    const inFolder = names.find((each) => [each, each.replace(/\.\w+$/, "")].some((full) => full.endsWith(`/${name}`)));
    if (inFolder !== undefined) return `; did you mean ${quote(prefix + inFolder)}?`;
    return didYouMean(name, names).replace(/(?<=[ ])"/g, `"${prefix}`);
  }

  #split(reference: string): { atlas: AtlasData; prefix: string; name: string } {
    const [, atlasName, name] = /^([^/]*)\/(.*)$/s.exec(plainName(reference)) ?? [];
    const example = `${[...this.atlases.keys()][0] ?? "art"}/${reference}`;
    if (name === undefined) {
      throw new InputError(`The sprite ${quote(reference)} names no atlas; write it as in ${quote(example)}`);
    }
    if (!this.atlases.has(atlasName)) {
      const [holder] = [...this.atlases].find(([, atlas]) =>
        atlas?.textures.keys().some((each) =>
          each.startsWith(`${atlasName}/`)
        )
      ) ?? [];
      if (holder) {
        throw new InputError(`Unknown atlas ${quote(atlasName)}; did you mean ${quote(`${holder}/${reference}`)}?`);
      }
      throw new InputError(
        `Unknown atlas ${quote(atlasName)}${didYouMean(atlasName, this.atlases.keys()) || '; add it to "atlases"'}`,
      );
    }
    const atlas = this.atlases.get(atlasName);
    if (!atlas) throw new AlreadyReported();
    return { atlas, prefix: `${atlasName}/`, name };
  }
}
