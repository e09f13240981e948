/**
 * Memory that is used again and again. In a hot loop fresh memory costs more than the work done in it, since the system
 * has to find and clear each page.
 */
export class Scratch {
  #bytes = new Uint8Array();

  /** Bytes of any content, which are good until the next call. */
  take(length: number): Uint8Array<ArrayBuffer> {
    if (length > this.#bytes.length) this.#bytes = new Uint8Array(Math.ceil(length * 1.25));
    return this.#bytes.subarray(0, length);
  }
}
