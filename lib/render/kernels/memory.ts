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
  const start = (used + SLACK + 63) & ~63;
  const end = start + bytes;
  const lacking = i64((end + SLACK) / PAGE + 1) - memory.size();
  // Growing is slow, so it goes by a quarter at least while that is to be had.
  if (lacking > 0 && memory.grow(max(i32(lacking), memory.size() / 4)) < 0 && memory.grow(i32(lacking)) < 0) return 0;
  used = end;
  return usize(start);
}
