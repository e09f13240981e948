import { concatBytes } from "../base/concat_bytes.ts";
import { clamp } from "../base/numbers.ts";
import { type AnimationWriter, changedArea, type Sink } from "./animation.ts";
import { type Bitmap, crop } from "./bitmap.ts";
import { compressFrame, pngStart, streamOf } from "./encode_png.ts";
import { bigEndian, chunk } from "./png_band.ts";

/** An animated PNG: exact pixels, and an exact rate. Each frame stores only the rectangle that changed. */
export class ApngWriter implements AnimationWriter {
  #previous?: Bitmap;
  #sequence = 0;

  constructor(readonly sink: Sink, readonly frameCount: number, readonly fps: number) {}

  add(frame: Bitmap): void {
    const area = changedArea(this.#previous, frame);
    // The delay is a fraction of a second, in two 16-bit numbers.
    const numerator = Number.isInteger(this.fps) ? 1 : Math.floor(Math.min(0xffff, 0xffff / this.fps));
    const delay = numerator << 16 | clamp(Math.round(numerator * this.fps), 1, 0xffff);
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
        ...chunk("acTL", bigEndian(this.frameCount, 0)),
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
