/// <reference lib="dom" />
import type { Size } from "../geometry/rectangle.ts";
import type { Clip } from "./clip.ts";
import { type ImageLocation, loadPage, urlOf } from "./load_page.ts";
import type { Player } from "./player.ts";
import { type Quad, Quads, type Sheet } from "./quads.ts";

/** What every view can be told. */
export interface ViewOptions {
  /** With `false`, the stage's background is left out, so that the game shows through. */
  background?: boolean;
}

/** What an engine makes of the art, such as textures. */
interface Kept {
  destroy(): void;
}

type Picture = HTMLImageElement | HTMLCanvasElement;

/** The context of a new, clear canvas. */
export function newCanvas(
  { width, height }: Size,
  settings?: CanvasRenderingContext2DSettings,
): CanvasRenderingContext2D {
  return Object.assign(document.createElement("canvas"), { width, height }).getContext("2d", settings)!;
}

/** A clip's images. All views of the clip share them, and what their engines make of them, until the last has gone. */
export class Art {
  static readonly #inUse = new Map<string, Art>();

  readonly #quads: Quads;
  readonly #made = new Map<Sheet, Picture>();
  readonly #kept = new Map<object, Kept>();
  readonly #loading: Promise<unknown>;
  #pages: HTMLImageElement[] = [];
  #users = 0;

  private constructor(readonly clip: Clip, urls: string[], readonly key: string) {
    this.#quads = new Quads(clip);
    this.#loading = Promise.all(clip.pages.map((page, i) => loadPage(page, urls[i]))).then((all) => this.#pages = all);
  }

  /** The art of a player's clip, which must be released once. */
  static async take({ clip }: Player, location: ImageLocation): Promise<Art> {
    const urls = clip.pages.map((page) => urlOf(page, location));
    const key = [clip.checksum, ...urls].join(" ");
    const art = Art.#inUse.get(key) ?? new Art(clip, urls, key);
    Art.#inUse.set(key, art);
    art.#users++;
    try {
      await art.#loading;
      return art;
    } catch (error) {
      art.release();
      throw error;
    }
  }

  release(): void {
    if (--this.#users) return;
    Art.#inUse.delete(this.key);
    for (const kept of this.#kept.values()) kept.destroy();
  }

  /** What a player shows now. */
  quadsOf(player: Player, { background = true }: ViewOptions): Quad[] {
    return this.#quads.of(player.draws(), background);
  }

  /** The one thing that an owner makes of this art. It is destroyed when the art is no longer used. */
  keep<T extends Kept>(owner: object, make: () => T): T {
    if (!this.#kept.has(owner)) this.#kept.set(owner, make());
    return this.#kept.get(owner) as T;
  }

  pictureOf(sheet: Sheet): Picture {
    const { page, tiled } = sheet;
    if (page !== undefined && !tiled) return this.#pages[page];
    if (!this.#made.has(sheet)) this.#made.set(sheet, page === undefined ? whitePixel() : this.#tiled(page));
    return this.#made.get(sheet)!;
  }

  /** A page on which each frame repeats its outermost pixels, on those sides where they are the sprite's own edge. */
  #tiled(page: number): HTMLCanvasElement {
    const [image, context] = [this.#pages[page], newCanvas(this.clip.pages[page])];
    const sprites = new Map(this.clip.scene.sprites.map((sprite) => [sprite.name, sprite]));
    const strips = (at: number, length: number, inset: number, whole: number) => [
      [at, at, length],
      ...inset <= 0 ? [[at, at - 1, 1]] : [],
      ...inset + length >= whole ? [[at + length - 1, at + length, 1]] : [],
    ];
    // Sprites that are alike share their pixels, which must be drawn only once.
    const frames = new Map(this.clip.pages[page].frames.map((frame) => [`${frame[1]},${frame[2]}`, frame]));
    for (const [name, x, y, width, height, left, top] of frames.values()) {
      for (const [fromX, toX, across] of strips(x, width, left, sprites.get(name)!.width)) {
        for (const [fromY, toY, down] of strips(y, height, top, sprites.get(name)!.height)) {
          context.drawImage(image, fromX, fromY, across, down, toX, toY, across, down);
        }
      }
    }
    return context.canvas;
  }
}

function whitePixel(): HTMLCanvasElement {
  const context = newCanvas({ width: 1, height: 1 });
  context.fillStyle = "#fff";
  context.fillRect(0, 0, 1, 1);
  return context.canvas;
}
