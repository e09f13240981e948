import { nearestWhole } from "./numbers.ts";

const MINUS = 0x2d;
const POINT = 0x2e;
const ZEROS = 0x30303030;
/** The room for a number: JSON's longest has 25 characters. */
const NUMBER_BYTES = 32;

const encoder = new TextEncoder();

/** Text that is written often, encoded once. It is copied as 8-byte numbers, which is safe: UTF-8 never spells a NaN. */
export interface Phrase {
  words: number[];
  length: number;
}

/** Prepares text for `LineWriter.phrase`. */
export function phrase(text: string): Phrase {
  const words = new Float64Array(Math.ceil(3 * text.length / 8));
  const length = encoder.encodeInto(text, new Uint8Array(words.buffer)).written;
  return { words: [...words.subarray(0, Math.ceil(length / 8))], length };
}

/** Writes a phrase, and returns where it ends. */
function putPhrase(view: DataView, start: number, { words, length }: Phrase): number {
  for (let i = 0; i < words.length; i++) view.setFloat64(start + 8 * i, words[i], true);
  return start + length;
}

/** The four digits of each number below 10,000, as one word. */
const DIGITS = new Int32Array(10_000);
for (let n = 0; n < DIGITS.length; n++) {
  DIGITS[n] = n < 10 ? ZEROS | n << 24 : DIGITS[n / 10 | 0] >> 8 | DIGITS[n % 10] & 0xff000000;
}

/** Writes a count of ten-thousandths, below 1e8, and returns where it ends. */
function putDecimal(view: DataView, start: number, count: number): number {
  const size = Math.abs(count) | 0;
  const whole = size / 10_000 | 0;
  const fraction = DIGITS[size - Math.imul(whole, 10_000) | 0];
  const digits = whole < 10 ? 1 : whole < 100 ? 2 : whole < 1000 ? 3 : 4;
  const point = start + (count >>> 31) + digits | 0;
  view.setUint8(start, MINUS);
  view.setInt32(point - digits | 0, DIGITS[whole] >> 32 - (digits << 3), true);
  if (fraction === ZEROS) return point;
  view.setUint8(point, POINT);
  view.setInt32(point + 1 | 0, fraction, true);
  // The zeros that end the fraction are the high bytes of its word.
  return point + 5 - (Math.clz32(fraction ^ ZEROS) >> 3) | 0;
}

/** Builds lines of UTF-8 out of phrases and numbers, several times as fast as `JSON.stringify` and an encoder. */
export class LineWriter {
  #view = new DataView(new ArrayBuffer(0));
  #room = 0;
  #end = 0;

  text(text: string): void {
    const { buffer } = this.#reserve(3 * text.length);
    this.#end += encoder.encodeInto(text, new Uint8Array(buffer, this.#end)).written;
  }

  phrase(text: Phrase): void {
    this.#end = putPhrase(this.#reserve(text.length + 8), this.#end, text);
  }

  /** Each key, and then its number as `JSON.stringify(rounded(number))` has it. One at a time, each would be boxed. */
  numbers(keys: readonly Phrase[], values: Float64Array): void {
    for (let i = 0; i < keys.length; i++) {
      const view = this.#reserve(keys[i].length + NUMBER_BYTES);
      const start = putPhrase(view, this.#end, keys[i]);
      const count = nearestWhole(values[i] * 10_000);
      const small = Math.abs(count) < 1e8;
      this.#end = small ? putDecimal(view, start, count | 0) : start;
      if (!small) this.text(JSON.stringify(count / 10_000));
    }
  }

  /** All that has been written since the last call. It is good until more is written. */
  take(): Uint8Array<ArrayBuffer> {
    const bytes = new Uint8Array(this.#view.buffer, 0, this.#end);
    this.#end = 0;
    return bytes;
  }

  #reserve(bytes: number): DataView<ArrayBuffer> {
    if (this.#end + bytes > this.#room) {
      this.#view = new DataView(this.#view.buffer.transferToFixedLength(this.#room = 2 * (this.#end + bytes)));
    }
    return this.#view;
  }
}
