import { didYouMean } from "../../base/did_you_mean.ts";
import { InputError } from "../../base/errors.ts";
import { DISPLAY, INSPECT } from "../../base/inspect.ts";
import { counted } from "../../base/numbers.ts";
import { plainName } from "../../base/plain_name.ts";
import { quote } from "../../base/quote.ts";
import { createBitmap, paste } from "../../image/bitmap.ts";
import { Picture } from "../../image/picture.ts";
import { maxrects } from "../../pack/layout/maxrects.ts";
import { pictureOf } from "../../render/copy_texture.ts";
import type { AtlasData } from "../../atlas/atlas_data.ts";

/** The most sprites that `overview` shows. */
const MOST_SHOWN = 256;

/** The sprites of one of a scenario's atlases. */
export class Atlas {
  readonly #data: AtlasData;

  /** @internal */
  constructor(data: AtlasData) {
    this.#data = data;
  }

  /** The names of its frames. */
  get frames(): string[] {
    return [...this.#data.textures.keys()];
  }

  /** The names of its animations. */
  get animations(): string[] {
    return [...this.#data.animations.keys()].filter((name) => name !== "*");
  }

  /** One frame, untrimmed and upright. */
  sprite(name: string): Picture {
    const texture = this.#data.textures.get(plainName(name));
    if (!texture) throw new InputError(`Unknown frame ${quote(name)}${didYouMean(name, this.frames)}`);
    return new Picture(pictureOf(texture));
  }

  /** Its first 256 frames in one picture. */
  overview(): Picture {
    const sprites = this.frames.slice(0, MOST_SHOWN).map((name) => this.sprite(name));
    const cells = sprites.map(({ width, height }) => ({ width: width + 1, height: height + 1 }));
    const [page = { width: 1, height: 1, spots: [] }] = maxrects(cells, {
      limit: { width: Infinity, height: Infinity },
      pot: false,
      rotate: false,
    });
    const bitmap = createBitmap(page.width, page.height);
    for (const { index, x, y } of page.spots) paste(sprites[index], bitmap, x, y);
    return new Picture(bitmap);
  }

  /** @internal */
  [INSPECT](): string {
    const some = (names: string[], noun: string) =>
      `${counted(names.length, noun)}${names.length ? `: ${names.slice(0, 4).join(", ")}` : ""}${
        names.length > 4 ? ", …" : ""
      }`;
    return `Atlas { ${some(this.frames, "frame")}; ${some(this.animations, "animation")} }`;
  }

  /** @internal */
  [DISPLAY](): Record<string, string> {
    return this.overview()[DISPLAY]();
  }
}
