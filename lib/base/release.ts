/** Frees a buffer at once, leaving it empty. The collector would wait for tens of megabytes of them. */
export function release(buffer: ArrayBuffer): void {
  buffer.transfer(0);
}
