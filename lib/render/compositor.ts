import type { Texture } from "../atlas/texture.ts";
import { InputError } from "../base/errors.ts";
import type { Size } from "../geometry/rectangle.ts";
import type { Bitmap } from "../image/bitmap.ts";
import type { Color } from "../image/color.ts";
import type { Draw } from "../scene/draw.ts";
import { copyTexture, repeatEdges } from "./copy_texture.ts";
import { newKernels } from "./kernels.ts";

/** How many bytes of sprites may pile up, beyond twice what the first picture took, before all are forgotten. */
const SPARE_BYTES = 256 << 20;

/** A strip has about this many bytes, if a band has no more. It fits in a core's own cache, with the art under it. */
const STRIP_BYTES = 1 << 17;
/** Every band looks through every list of a batch, so those have to fit there too. */
const BATCH_DRAWS = 1500;

/** Some rows of one frame of a batch. */
export interface Strip {
  /** The frame's place in the batch. */
  index: number;
  top: number;
  /** They lie in the compositor's memory, and are good until the next strip. */
  pixels: Bitmap;
  /** False if they are known to be those of the frame before. */
  changed: boolean;
}

/** Turns draw lists into pixels. It redraws only what differs from the last list, and runs in a browser too. */
export class Compositor {
  readonly #kernels = newKernels();
  /** The address of each sprite that the kernels hold. A smooth tile has other edges, and so a copy of its own. */
  readonly #sprites = new Map<string, number>();
  readonly #smoothTiles = new Map<string, number>();
  #canvas = 0;
  #mostBytes = -1;
  #isPainting = false;
  #unchangedRows = 0;

  /** `textures` holds every sprite that a draw list may name. One that has been drawn must not change. */
  constructor(
    readonly stage: { width: number; height: number; background: Color },
    readonly textures: ReadonlyMap<string, Texture>,
  ) {}

  /** How many rows at the top of what `draw` last gave are known to be those of the frame before. If all, it is the same. */
  get unchangedRows(): number {
    return this.#unchangedRows;
  }

  /** The last frame that was drawn. It lies in the compositor's memory: it is good until the next, and must not be changed. */
  get picture(): Bitmap {
    return this.#bitmapAt(this.#canvas, this.stage);
  }

  /** Draws a list, and returns the `picture`. */
  draw(draws: readonly Draw[]): Bitmap {
    this.#beginBatch([draws]);
    this.#unchangedRows = this.#paint(0, 0, this.stage.height);
    this.#isPainting = false;
    return this.picture;
  }

  /** Whether it would be better to draw these lists than to add another to them. */
  isFullBatch(lists: readonly (readonly Draw[])[]): boolean {
    const draws = lists.reduce((sum, { length }) => sum + length, 0);
    return lists.length >= this.#kernels.MOST_LISTS.value || draws >= BATCH_DRAWS;
  }

  /** Draws a batch of frames: the top strip of each in turn, then the next. A frame at a time would wait for memory. */
  *strips(lists: readonly (readonly Draw[])[]): Generator<Strip> {
    const [{ width, height }, band] = [this.stage, this.#kernels.BAND_ROWS.value];
    const rows = band * Math.ceil(STRIP_BYTES / (4 * width * band));
    this.#beginBatch(lists);
    for (let top = 0; top < height; top += rows) {
      const bottom = Math.min(top + rows, height);
      for (let index = 0; index < lists.length; index++) {
        const changed = this.#paint(index, top, bottom) < bottom;
        yield {
          index,
          top,
          changed,
          pixels: this.#bitmapAt(this.#canvas + 4 * width * top, { width, height: bottom - top }),
        };
      }
    }
    this.#isPainting = false;
  }

  #beginBatch(lists: readonly (readonly Draw[])[]): void {
    const kernels = this.#kernels;
    // A batch that was not finished has left the canvas in no frame's state.
    const afresh = this.#isPainting || kernels.memoryUsed() >>> 0 > this.#mostBytes;
    this.#isPainting = true;
    if (afresh) this.#start();
    lists.forEach((draws, index) => {
      checked(kernels.beginList(index, draws.length));
      for (const draw of draws) {
        const { shape, smooth, tile, tint, alpha, matrix: { a, b, c, d, e, f } } = draw;
        const { width, height } = shape || tile ? draw : this.textures.get(draw.sprite!)!;
        const [sprite, opacity] = [shape ? 0 : this.#spriteOf(draw), Math.round(alpha * 255)];
        kernels.addItem(sprite, shape === "circle", smooth, tile, tint, opacity, width, height, a, b, c, d, e, f);
      }
      kernels.endList(index);
    });
    if (afresh) this.#mostBytes = 2 * (kernels.memoryUsed() >>> 0) + SPARE_BYTES;
  }

  #paint(index: number, top: number, bottom: number): number {
    const firstChanged = this.#kernels.paintRows(index, top, bottom);
    if (firstChanged < 0) throw outOfMemory();
    return firstChanged;
  }

  #start(): void {
    const { width, height, background } = this.stage;
    this.#sprites.clear();
    this.#smoothTiles.clear();
    this.#canvas = checked(this.#kernels.start(width, height, background));
  }

  #spriteOf({ sprite: name, smooth, tile }: Draw): number {
    const held = smooth && tile ? this.#smoothTiles : this.#sprites;
    let sprite = held.get(name!);
    if (sprite) return sprite;
    const texture = this.textures.get(name!)!;
    const { offset, frame: { width, height } } = texture;
    sprite = checked(this.#kernels.newSprite(offset.x, offset.y, width, height));
    const copy = this.#bitmapAt(this.#kernels.pixelsOfSprite(sprite), { width: width + 2, height: height + 2 });
    copyTexture(texture, copy);
    if (smooth && tile) repeatEdges(texture, copy);
    this.#kernels.surveySprite(sprite);
    held.set(name!, sprite);
    return sprite;
  }

  #bitmapAt(address: number, { width, height }: Size): Bitmap {
    return { width, height, data: new Uint8Array(this.#kernels.memory.buffer, address >>> 0, 4 * width * height) };
  }
}

function checked(address: number): number {
  if (address) return address;
  throw outOfMemory();
}

function outOfMemory(): InputError {
  return new InputError("Cannot draw the frame: it and its sprites need more memory than there is, or more than 4 GB");
}
