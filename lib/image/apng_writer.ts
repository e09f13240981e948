import { concatBytes } from "../base/concat_bytes.ts";
import { clamp } from "../base/numbers.ts";
import { type AnimationWriter, changedArea, type Sink, strideFor } from "./animation.ts";
import { type Bitmap, crop } from "./bitmap.ts";
import { compressFrame, pngStart, streamOf } from "./encode_png.ts";
import { bigEndian, chunk } from "./png_band.ts";

const SHORTEST_MS = 11;

/**
 * An animated PNG: exact pixels, and an exact rate. Each frame stores only the rectangle that changed. Above 90 frames a
 * second only every second or third is kept.
 */
export class ApngWriter implements AnimationWriter {
  #previous?: Bitmap;
  #sequence = 0;
  #count = 0;
  readonly #stride: number;

  constructor(readonly sink: Sink, readonly frameCount: number, readonly fps: number) {
    this.#stride = strideFor(fps, SHORTEST_MS);
  }

  add(frame: Bitmap): void {
    if (this.#count++ % this.#stride) return;
    const area = changedArea(this.#previous, frame);
    const rate = this.fps / this.#stride;
    // The delay is a fraction of a second, in two 16-bit numbers.
    const numerator = Number.isInteger(rate) ? 1 : Math.floor(Math.min(0xffff, 0xffff / rate));
    const delay = numerator << 16 | clamp(Math.round(numerator * rate), 1, 0xffff);
    const keepAndReplace = Uint8Array.of(0, 0);
    const control = chunk(
      "fcTL",
      bigEndian(this.#sequence++, area.width, area.height, area.x, area.y, delay),
      keepAndReplace,
    );
    const pixels = streamOf(compressFrame(crop(frame, area), 4));
    this.sink(concatBytes(
      this.#previous ? [...control, ...chunk("fdAT", bigEndian(this.#sequence++), ...pixels)] : [
        ...pngStart(frame, 4),
        ...chunk("acTL", bigEndian(Math.ceil(this.frameCount / this.#stride), 0)),
        ...control,
        ...chunk("IDAT", ...pixels),
      ],
    ));
    this.#previous = frame;
  }

  finish(): void {
    this.sink(concatBytes(chunk("IEND")));
  }
}
