import { InputError } from "../../base/errors.ts";
import { grouped } from "../../base/numbers.ts";

/** Reads the little-endian values of an .aseprite file in turn, by the names that its specification gives them. */
export class ByteReader {
  #at = 0;
  readonly #view: DataView;

  /** `file` is for messages. */
  constructor(readonly data: Uint8Array, readonly file: string) {
    this.#view = new DataView(data.buffer, data.byteOffset, data.length);
  }

  get left(): number {
    return this.data.length - this.#at;
  }

  byte(): number {
    return this.#view.getUint8(this.#take(1));
  }

  word(): number {
    return this.#view.getUint16(this.#take(2), true);
  }

  short(): number {
    return this.#view.getInt16(this.#take(2), true);
  }

  dword(): number {
    return this.#view.getUint32(this.#take(4), true);
  }

  long(): number {
    return this.#view.getInt32(this.#take(4), true);
  }

  string(): string {
    return new TextDecoder().decode(this.bytes(this.word()));
  }

  bytes(count = this.left): Uint8Array {
    return this.data.subarray(this.#take(count), this.#at);
  }

  skip(count: number): this {
    this.#take(count);
    return this;
  }

  /** A reader of the frame or chunk that comes next. It begins with its own size. */
  block(): ByteReader {
    return new ByteReader(this.bytes(this.dword() - 4), this.file);
  }

  #take(count: number): number {
    if (count < 0 || count > this.left) throw asepriteError(this.file, "it is damaged or cut short");
    return (this.#at += count) - count;
  }
}

/** An error about an .aseprite file. */
export function asepriteError(file: string, reason: string): InputError {
  return new InputError([{ file, message: `cannot read the Aseprite file: ${reason}` }]);
}

/** The error for a file whose frames, or the like, have more pixels than `most`. */
export function overLimit(file: string, what: string, most: number): InputError {
  return asepriteError(file, `its ${what} come to more than the limit of ${grouped(most / 1e6)} megapixels`);
}
