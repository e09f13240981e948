/**
 * Gives a buffer's memory back at once, leaving it empty. The collector would wait for tens of megabytes of them, and
 * until then each new buffer would be fresh memory, which is slow.
 */
export function release(bytes: Uint8Array | undefined): void {
  if (bytes?.buffer instanceof ArrayBuffer) bytes.buffer.transfer(0);
}
