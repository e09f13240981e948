import { InputError } from "../base/errors.ts";
import type { Size } from "../geometry/rectangle.ts";
import { type Bitmap, createBitmap, paste, pixelsOf } from "../image/bitmap.ts";
import { parseColor } from "../image/color.ts";
import { blend } from "./blend.ts";
import { drawLabel, LABEL_HEIGHT } from "./label.ts";

const [GROUND, MAT, INK] = ["#14171c", "#6b7280", "#cbd5e1"].map(parseColor);
const GAP = 8;
/** Room for a label such as `1200  40.5s`. */
const LEAST_WIDTH = 96;
const MOST_PIXELS = 100_000_000;

/** Pictures of one size in a grid, each with a label under it. */
export class ContactSheet {
  readonly bitmap: Bitmap;
  readonly #columns: number;
  readonly #cell: Size;
  #count = 0;

  constructor(readonly size: Size, count: number) {
    this.#cell = { width: Math.max(size.width, LEAST_WIDTH) + GAP, height: size.height + LABEL_HEIGHT + 2 * GAP };
    this.#columns = Math.min(count, Math.ceil(Math.sqrt(count * this.#cell.height / this.#cell.width * 1.1)));
    const [width, height] = [
      this.#columns * this.#cell.width + GAP,
      Math.ceil(count / this.#columns) * this.#cell.height + GAP,
    ];
    if (width * height > MOST_PIXELS) {
      throw new InputError(
        `Cannot make a contact sheet of ${width}x${height}: the limit is 100 megapixels; choose fewer frames`,
      );
    }
    this.bitmap = createBitmap(width, height);
    pixelsOf(this.bitmap).fill(GROUND);
  }

  add(picture: Bitmap, label: string): void {
    const x = GAP + this.#count % this.#columns * this.#cell.width;
    const y = GAP + Math.floor(this.#count++ / this.#columns) * this.#cell.height;
    const matted = pixelsOf(picture).map((color) => blend(MAT, color, color >>> 24));
    paste({ ...picture, data: new Uint8Array(matted.buffer) }, this.bitmap, x, y);
    drawLabel(this.bitmap, label, { x, y: y + this.size.height + GAP / 2 }, INK);
  }
}
