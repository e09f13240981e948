// imagescript's GIF encoder is native code that keeps the whole file in memory; this one streams, and is the same everywhere.
import { concatBytes } from "../base/concat_bytes.ts";
import { clamp } from "../base/numbers.ts";
import { type AnimationWriter, changedArea, type Sink, strideFor } from "./animation.ts";
import { type Bitmap, crop, pixelsOf } from "./bitmap.ts";
import { toPalette } from "./palette.ts";

const littleEndian = (...numbers: number[]): number[] => numbers.flatMap((n) => [n & 255, n >> 8]);
const ascii = (text: string): number[] => [...new TextEncoder().encode(text)];

/** GIF's LZW, in blocks of up to 255 bytes. */
function compress(indexes: Uint8Array, depth: number): Uint8Array {
  const clear = 1 << depth;
  const bytes: number[] = [];
  const codes = new Map<number, number>();
  let [bits, bitCount, width] = [0, 0, depth + 1];
  const emit = (code: number) => {
    bits |= code << bitCount;
    for (bitCount += width; bitCount >= 8; bitCount -= 8, bits >>= 8) bytes.push(bits & 255);
  };
  emit(clear);
  let prefix = indexes[0];
  for (const index of indexes.subarray(1)) {
    const longer = codes.get(prefix << 8 | index);
    if (longer === undefined) {
      emit(prefix);
      const next = clear + 2 + codes.size;
      if (next < 4096) {
        codes.set(prefix << 8 | index, next);
        if (next === 1 << width) width++;
      } else {
        emit(clear);
        codes.clear();
        width = depth + 1;
      }
    }
    prefix = longer ?? index;
  }
  emit(prefix);
  if (clear + 2 + codes.size === 1 << width && width < 12) width++;
  emit(clear + 1);
  if (bitCount) bytes.push(bits);
  const blocks = Array.from({ length: Math.ceil(bytes.length / 255) }, (_, i) => bytes.slice(255 * i, 255 * (i + 1)));
  return concatBytes([
    Uint8Array.of(depth),
    ...blocks.map((block) => Uint8Array.of(block.length, ...block)),
    Uint8Array.of(0),
  ]);
}

/** In hundredths of a second. */
const SHORTEST_DELAY = 2;
const [KEEP, ERASE] = [1, 2];

const isSolid = (pixel: number): boolean => pixel >>> 24 >= 128;

/**
 * An animated GIF. Each frame has a palette of its own, and alpha is all or nothing. Above 50 frames a second only
 * every second or third is kept, so that the speed stays true and the steps even.
 */
export class GifWriter implements AnimationWriter {
  /** What the screen shows before the waiting frame, unless it has been erased. */
  #shown?: Bitmap;
  /** A frame waits for the next, which decides whether it has to be erased. */
  #waiting?: { frame: Bitmap; delay: number };
  #count = 0;
  /** How far the file has come, in hundredths of a second. */
  #elapsed = 0;

  constructor(readonly sink: Sink, readonly fps: number) {}

  add(frame: Bitmap): void {
    const [index, stride] = [this.#count++, strideFor(this.fps, 10 * SHORTEST_DELAY)];
    if (index % stride) return;
    const due = Math.round((index + stride) * 100 / this.fps) - this.#elapsed;
    if (!this.#waiting) {
      const loop = [0x21, 0xff, 11, ...ascii("NETSCAPE2.0"), 3, 1, 0, 0, 0];
      this.sink(Uint8Array.from([...ascii("GIF89a"), ...littleEndian(frame.width, frame.height), 0x70, 0, 0, ...loop]));
    } else {
      // A frame can only paint over what is there, so one that uncovers a pixel needs an empty screen.
      const before = pixelsOf(this.#waiting.frame);
      this.#flush(pixelsOf(frame).some((pixel, i) => !isSolid(pixel) && isSolid(before[i])));
    }
    this.#waiting = { frame, delay: clamp(due, SHORTEST_DELAY, 0xffff) };
    this.#elapsed += this.#waiting.delay;
  }

  finish(): void {
    this.#flush(true);
    this.sink(Uint8Array.of(0x3b));
  }

  /** Writes the pixels of the waiting frame that have changed. */
  #flush(erase: boolean): void {
    const { frame, delay } = this.#waiting!;
    const area = changedArea(erase ? undefined : this.#shown, frame);
    const patch = crop(frame, area);
    const [pixels, under] = [pixelsOf(patch), this.#shown && pixelsOf(crop(this.#shown, area))];
    pixels.forEach((pixel, i) => pixels[i] = isSolid(pixel) && pixel !== under?.[i] ? pixel | 255 << 24 : 0);
    const { data, palette } = toPalette(patch, true);
    const depth = Math.max(2, 32 - Math.clz32(palette.length - 1));
    const table = Array.from({ length: 1 << depth }, (_, i) => palette[i] ?? 0).flatMap((
      color,
    ) => [color, color >> 8, color >> 16]);
    const control = [0x21, 0xf9, 4, (erase ? ERASE : KEEP) << 2 | 1, ...littleEndian(delay), 0, 0];
    const place = [0x2c, ...littleEndian(area.x, area.y, area.width, area.height), 0x80 | depth - 1];
    this.sink(concatBytes([Uint8Array.from([...control, ...place, ...table]), compress(data, depth)]));
    this.#shown = erase ? undefined : frame;
  }
}
