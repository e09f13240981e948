import { Item } from "./item.ts";
import { take } from "./memory.ts";

/** Items, from the back to the front. */
@unmanaged
export class List {
  count: i32;
  private room: i32;
  private items: usize;

  at(index: i32): Item {
    return changetype<Item>(this.items + offsetof<Item>() * index);
  }

  forget(): void {
    this.count = this.room = 0;
  }

  /** Empties it, and says whether there is room for this many. */
  reset(count: i32): bool {
    this.count = 0;
    if (count <= this.room) return true;
    this.items = take(2 * u64(count) * offsetof<Item>());
    this.room = this.items ? 2 * count : 0;
    return this.room > 0;
  }
}
