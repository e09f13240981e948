import { base64 } from "../base/base64.ts";
import { DISPLAY, INSPECT } from "../base/inspect.ts";
import type { Bitmap } from "./bitmap.ts";
import { encodePng } from "./encode_png.ts";

/** A bitmap that can be saved, and that shows as a picture in a notebook. */
export class Picture implements Bitmap {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;

  /** Shares the bitmap's memory. */
  constructor({ width, height, data }: Bitmap) {
    [this.width, this.height, this.data] = [width, height, data];
  }

  /** The bytes of a PNG file. */
  toPng(): Uint8Array<ArrayBuffer> {
    return encodePng(this);
  }

  /** @internal */
  [INSPECT](): string {
    return `Picture { ${this.width}x${this.height} }`;
  }

  /** @internal */
  [DISPLAY](): Record<string, string> {
    return { "image/png": base64(this.toPng()) };
  }
}
