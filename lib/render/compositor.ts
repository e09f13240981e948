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

/** Turns draw lists into pixels. It redraws only what differs from the last list, and runs in a browser too. */
export class Compositor {
  readonly #kernels = newKernels();
  /** The address of each sprite that the kernels hold. A smooth tile has other edges, and so a copy of its own. */
  readonly #sprites = new Map<string, number>();
  readonly #smoothTiles = new Map<string, number>();
  #canvas = 0;
  #mostBytes = -1;
  #unchangedRows = 0;

  /** `textures` holds every sprite that a draw list may name. One that has been drawn must not change. */
  constructor(
    readonly stage: { width: number; height: number; background: Color },
    readonly textures: ReadonlyMap<string, Texture>,
  ) {}

  /** How many rows at the top of the last picture are known to be those of the one before. If all, it is the same. */
  get unchangedRows(): number {
    return this.#unchangedRows;
  }

  /** The picture of a draw list. It lies in the compositor's memory: it is good until the next call, and must not be changed. */
  draw(draws: readonly Draw[]): Bitmap {
    const kernels = this.#kernels;
    const afresh = kernels.memoryUsed() >>> 0 > this.#mostBytes;
    if (afresh) this.#start();
    // Sprites come first, so that a failure leaves no list half made.
    const sprites = draws.map((draw) => draw.shape ? 0 : this.#spriteOf(draw));
    checked(kernels.beginList(draws.length));
    draws.forEach((draw, i) => {
      const { shape, smooth, tile, tint, alpha, matrix: { a, b, c, d, e, f } } = draw;
      const { width, height } = shape || tile ? draw : this.textures.get(draw.sprite!)!;
      const opacity = Math.round(alpha * 255);
      kernels.addItem(sprites[i], shape === "circle", smooth, tile, tint, opacity, width, height, a, b, c, d, e, f);
    });
    this.#unchangedRows = kernels.paintList();
    if (this.#unchangedRows < 0) throw outOfMemory();
    if (afresh) this.#mostBytes = 2 * (kernels.memoryUsed() >>> 0) + SPARE_BYTES;
    return this.#bitmapAt(this.#canvas, this.stage);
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
