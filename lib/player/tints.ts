/// <reference lib="dom" />
import type { Rectangle } from "../geometry/rectangle.ts";
import { type Art, newCanvas } from "./art.ts";
import type { Quad, Sheet } from "./quads.ts";

/** How many pixels of copies are kept. A canvas costs more than its pixels, so each counts as at least `LEAST_PIXELS`. */
const [MOST_PIXELS, LEAST_PIXELS] = [1 << 23, 1 << 12];

const costOf = ({ width, height }: HTMLCanvasElement): number => Math.max(width * height, LEAST_PIXELS);

/** Tinted copies of frames. A 2D canvas has no tint, and its "multiply" is wrong wherever a sprite is translucent. */
export class Tints {
  /** The oldest first. */
  readonly #copies = new Map<string, HTMLCanvasElement>();
  readonly #pixels = new Map<Sheet, CanvasRenderingContext2D>();
  #cost = 0;

  constructor(readonly art: Art) {}

  /** A quad's frame, in its tint. */
  copyFor({ sheet, frame, tint }: Quad): HTMLCanvasElement {
    const key = `${sheet.page} ${sheet.tiled} ${frame.x} ${frame.y} ${tint}`;
    let copy = this.#copies.get(key);
    if (copy) return copy;
    // A tint that changes with time asks for a new copy in every frame.
    for (const [oldKey, old] of this.#copies) {
      if (this.#cost < MOST_PIXELS) break;
      this.#cost -= costOf(old);
      this.#copies.delete(oldKey);
    }
    this.#copies.set(key, copy = this.#tinted(sheet, frame, tint));
    this.#cost += costOf(copy);
    return copy;
  }

  destroy(): void {
    this.#copies.clear();
    this.#pixels.clear();
  }

  #tinted(sheet: Sheet, frame: Rectangle, tint: number): HTMLCanvasElement {
    if (!this.#pixels.has(sheet)) {
      const picture = this.art.pictureOf(sheet);
      this.#pixels.set(sheet, newCanvas(picture, { willReadFrequently: true }));
      this.#pixels.get(sheet)!.drawImage(picture, 0, 0);
    }
    const pixels = this.#pixels.get(sheet)!.getImageData(frame.x, frame.y, frame.width, frame.height);
    const { data } = pixels;
    for (let channel = 0; channel < 3; channel++) {
      const share = (tint >> 16 - 8 * channel & 255) / 255;
      for (let i = channel; i < data.length; i += 4) data[i] *= share;
    }
    const copy = newCanvas(frame);
    copy.putImageData(pixels, 0, 0);
    return copy.canvas;
  }
}
