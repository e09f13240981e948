import { concatBytes } from "./concat_bytes.ts";
import { release } from "./release.ts";

const MINUS = 0x2d;
const POINT = 0x2e;
const ZEROS = 0x30303030;
/** The room for a number: JSON's longest has 25 characters. */
const NUMBER_BYTES = 32;

const encoder = new TextEncoder();

/** Text that is written often, encoded once. It is copied as pairs of 8-byte numbers, which is safe: UTF-8 never spells a NaN. */
export interface Phrase {
  words: number[];
  length: number;
}

let spelling = new Float64Array(0);

/** Prepares text for `LineWriter.phrase`. */
export function phrase(text: string): Phrase {
  if (spelling.length < text.length + 3) spelling = new Float64Array(2 * text.length + 3);
  const bytes = new Uint8Array(spelling.buffer);
  const length = encoder.encodeInto(text, bytes).written;
  bytes.fill(0, length, length + 16);
  const words = [];
  for (let i = 0; 8 * i < length; i += 2) words.push(spelling[i], spelling[i + 1]);
  return { words, length };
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

/**
 * Builds several lines of UTF-8 side by side. Each call adds to the lines from index `from` up to `to`, in one tight
 * loop. It suits a few dozen lines: it looks at them all whenever one may be short of room.
 */
export class LineWriter {
  /** Line i begins at `i * #stride`. */
  #stride = 0;
  #view = new DataView(new ArrayBuffer(0));
  readonly #ends: Int32Array;
  /** Every line has at least this much room left. */
  #room = 0;

  /** `expected` is a guess at the longest line's bytes. */
  constructor(readonly count: number, expected = 0) {
    this.#ends = new Int32Array(count);
    this.#makeRoom(expected);
  }

  text(text: string, line: number): void {
    const { buffer } = this.#reserve(3 * text.length);
    this.#ends[line] += encoder.encodeInto(text, new Uint8Array(buffer, this.#ends[line])).written;
  }

  phrase({ words, length }: Phrase, from: number, to: number): void {
    const view = this.#reserve(length + 16);
    const ends = this.#ends;
    for (let k = 0; k < words.length; k += 2) {
      const first = words[k];
      const second = words[k + 1];
      const step = Math.min(length - 8 * k, 16);
      for (let i = from; i < to; i++) {
        const at = ends[i];
        view.setFloat64(at, first, true);
        view.setFloat64(at + 8 | 0, second, true);
        ends[i] = at + step | 0;
      }
    }
  }

  /** Adds to each line the number at its index, as `JSON.stringify(rounded(number))` has it. */
  numbers(column: Float64Array, from: number, to: number): void {
    const view = this.#reserve(NUMBER_BYTES);
    const ends = this.#ends;
    for (let i = from; i < to; i++) {
      const scaled = column[i] * 10_000;
      // Math.round has a branch that cannot be predicted. Flooring differs from it only just below a half.
      if (Math.abs(scaled) < 99_999_999 && scaled !== 0.49999999999999994) {
        ends[i] = putDecimal(view, ends[i], Math.floor(scaled + 0.5) | 0);
      } else {
        const text = JSON.stringify(Math.round(scaled) / 10_000);
        for (let k = 0; k < text.length; k++) view.setUint8(ends[i]++, text.charCodeAt(k));
      }
    }
  }

  /** The lines, each with its ending, in borrowed memory. One long ending does not move the other lines. */
  finish(endings: readonly string[]): Uint8Array[] {
    return endings.map((text, i) => {
      const ending = encoder.encode(text);
      if (this.#ends[i] + ending.length > (i + 1) * this.#stride) return concatBytes([this.#line(i), ending]);
      new Uint8Array(this.#view.buffer).set(ending, this.#ends[i]);
      this.#ends[i] += ending.length;
      return this.#line(i);
    });
  }

  #line(i: number): Uint8Array {
    return new Uint8Array(this.#view.buffer, i * this.#stride, this.#ends[i] - i * this.#stride);
  }

  #reserve(bytes: number): DataView<ArrayBuffer> {
    if (bytes > this.#room) this.#makeRoom(bytes);
    this.#room -= bytes;
    return this.#view;
  }

  #makeRoom(bytes: number): void {
    const longest = this.#ends.reduce((most, end, i) => Math.max(most, end - i * this.#stride), 0);
    if (longest + bytes > this.#stride) {
      const lines = Array.from(this.#ends, (_, i) => this.#line(i));
      const { buffer } = new Uint8Array(this.count * (2 * longest + bytes));
      this.#stride = Math.floor(buffer.byteLength / this.count);
      lines.forEach((line, i) => {
        new Uint8Array(buffer).set(line, i * this.#stride);
        this.#ends[i] = i * this.#stride + line.length;
      });
      release(this.#view.buffer);
      this.#view = new DataView(buffer);
    }
    this.#room = this.#stride - longest;
  }
}
