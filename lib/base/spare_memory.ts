// In a hot loop fresh memory costs more than the work done in it, since the system has to find and clear each page.

const spares: ArrayBuffer[] = [];
const MOST_SPARE_BYTES = 32 << 20;
let spareBytes = 0;

/** Bytes of any content, at the start of a buffer that may be longer. Give them to `recycle`, or simply keep them. */
export function borrow(length: number): Uint8Array<ArrayBuffer> {
  while (spares.length) {
    const buffer = spares.pop()!;
    spareBytes -= buffer.byteLength;
    if (buffer.byteLength >= length) return new Uint8Array(buffer, 0, length);
    release(buffer);
  }
  return new Uint8Array(new ArrayBuffer(Math.ceil(1.25 * length)), 0, length);
}

/** Keeps a buffer's memory for `borrow`. The buffer is left empty, so a late reader cannot see another's bytes. */
export function recycle(buffer: ArrayBuffer): void {
  if (spareBytes + buffer.byteLength > MOST_SPARE_BYTES) return release(buffer);
  spareBytes += buffer.byteLength;
  spares.push(buffer.transfer());
}

/** Frees a buffer at once, leaving it empty. The collector would wait for tens of megabytes of them. */
export function release(buffer: ArrayBuffer): void {
  buffer.transfer(0);
}

/**
 * Stops the C library from handing each freed megabyte back to the system, only to ask for it again. glibc sets that
 * limit by the largest block that it has seen freed. This one is never touched, so it costs nothing anywhere.
 */
export function keepFreedMemory(): void {
  release(new ArrayBuffer(16 << 20));
}
