// Memory is handed out in order, and given back all at once.

/** A group may be read from just before or after a sprite's pixels, so each block has this much to spare. */
const SLACK: u64 = 64;
const PAGE: u64 = 1 << 16;

let used: u64 = 0;

export function forgetAll(): void {
  used = __heap_base;
}

export function memoryUsed(): usize {
  return usize(used);
}

/** The address of so many bytes, which may hold anything, or 0 if there is no room. */
export function take(bytes: u64): usize {
  const start = firstFree();
  if (!growTo(start + bytes)) return 0;
  used = start + bytes;
  return usize(start);
}

/** Where the next block will be. Until one is taken, the memory from there on may be borrowed. */
export function firstFree(): u64 {
  return (used + SLACK + 63) & ~63;
}

/** Makes the memory reach an address, and says whether it could. */
export function growTo(end: u64): bool {
  const lacking = i64((end + SLACK) / PAGE + 1) - memory.size();
  // Growing is slow, so it goes by a quarter at least while that is to be had.
  return lacking <= 0 || memory.grow(max(i32(lacking), memory.size() / 4)) >= 0 || memory.grow(i32(lacking)) >= 0;
}
