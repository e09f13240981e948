const MINUS = 0x2d;
const POINT = 0x2e;
const ZEROS = 0x30303030;

/** Text that is written often, encoded once and padded to whole 32-bit words. */
export interface Phrase {
  words: Int32Array;
  length: number;
}

/** Prepares text for `ByteWriter.phrase`. */
export function phrase(text: string): Phrase {
  const bytes = new TextEncoder().encode(text);
  const words = new Int32Array(Math.ceil(bytes.length / 4));
  new Uint8Array(words.buffer).set(bytes);
  return { words, length: bytes.length };
}

/** The four digits of each number below 10,000, as one word. */
const DIGITS = new Int32Array(10_000);
for (let n = 0; n < DIGITS.length; n++) {
  DIGITS[n] = ZEROS | n / 1000 | n / 100 % 10 << 8 | n / 10 % 10 << 16 | n % 10 << 24;
}

/** Builds UTF-8 text in place. For a trace, that is several times as fast as joining strings and encoding them. */
export class ByteWriter {
  #view = new DataView(new ArrayBuffer(1 << 12));
  #room = 1 << 12;
  #length = 0;

  phrase({ words, length }: Phrase): this {
    const view = this.#reserve(length + 4);
    for (let i = 0, at = this.#length; i < words.length; i++, at += 4) view.setInt32(at, words[i], true);
    this.#length += length;
    return this;
  }

  text(text: string): this {
    const { buffer } = this.#reserve(3 * text.length);
    this.#length += new TextEncoder().encodeInto(text, new Uint8Array(buffer, this.#length)).written;
    return this;
  }

  /** Writes what `JSON.stringify(rounded(value))` gives. */
  number(value: number): this {
    const scaled = Math.round(value * 10_000);
    if (!(Math.abs(scaled) < 1e8)) return this.text(JSON.stringify(scaled / 10_000));
    const view = this.#reserve(12);
    let at = this.#length;
    if (scaled < 0) view.setUint8(at++, MINUS);
    const whole = (Math.abs(scaled) | 0) / 10_000 | 0;
    const fraction = (Math.abs(scaled) | 0) - whole * 10_000;
    const leadingZeros = whole < 10 ? 3 : whole < 100 ? 2 : whole < 1000 ? 1 : 0;
    view.setInt32(at, DIGITS[whole] >>> 8 * leadingZeros, true);
    at += 4 - leadingZeros;
    if (fraction) {
      view.setUint8(at, POINT);
      view.setInt32(at + 1, DIGITS[fraction], true);
      // The zeros that end the fraction are the high bytes of its word.
      at += 5 - (Math.clz32(DIGITS[fraction] ^ ZEROS) >> 3);
    }
    this.#length = at;
    return this;
  }

  /** A copy of all that has been written since the last call. */
  take(): Uint8Array {
    const bytes = new Uint8Array(this.#view.buffer, 0, this.#length).slice();
    this.#length = 0;
    return bytes;
  }

  #reserve(count: number): DataView {
    if (this.#length + count > this.#room) {
      this.#room = 2 * (this.#length + count);
      this.#view = new DataView(this.#view.buffer.transferToFixedLength(this.#room));
    }
    return this.#view;
  }
}
