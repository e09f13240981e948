const BLOCK_BYTES = 1 << 20;

/** Hands out shared memory from large blocks. What lies in it goes to a worker with no copy. */
export class SharedArena {
  #rest: Uint8Array = new Uint8Array(new SharedArrayBuffer(0));

  /** Bytes that are the caller's to keep. They begin on a multiple of four, as pixels must. */
  take(length: number): Uint8Array {
    const room = length <= this.#rest.length
      ? this.#rest
      : new Uint8Array(new SharedArrayBuffer(Math.max(length, BLOCK_BYTES)));
    this.#rest = room.subarray(Math.ceil(length / 4) * 4);
    return room.subarray(0, length);
  }

  /** The same, filled with a copy of some bytes. */
  copy(bytes: Uint8Array): Uint8Array {
    const own = this.take(bytes.length);
    own.set(bytes);
    return own;
  }
}
