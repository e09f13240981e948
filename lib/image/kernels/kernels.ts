// The loops over every byte of a PNG, in AssemblyScript. `deno task kernels` builds ../kernels.wasm from them.
export { adler32, adlerRoom } from "./adler32.ts";
export { filterRow, unfilterRow } from "./filter_row.ts";

/** The address of so many bytes. They are the same bytes each time, with some to spare at both ends. */
export function room(bytes: usize): usize {
  const start = (__heap_base + 79) & ~63;
  const lacking = i32((start + bytes + 64) >> 16) + 1 - memory.size();
  if (lacking > 0 && memory.grow(lacking) < 0) unreachable();
  return start;
}
