/** Memory that is used again and again, since fresh memory is slow. */
export class Scratch {
  #bytes = new Uint8Array();

  /** Bytes of any content, which are good until the next call. */
  take(length: number): Uint8Array<ArrayBuffer> {
    return this.atLeast(length).subarray(0, length);
  }

  /** The same, and any more that it has. */
  atLeast(length: number): Uint8Array<ArrayBuffer> {
    if (length > this.#bytes.length) this.#bytes = new Uint8Array(Math.ceil(length * 1.25));
    return this.#bytes;
  }
}
