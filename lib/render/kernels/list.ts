import { BAND_ROWS, stageHeight } from "./canvas.ts";
import { Item } from "./item.ts";
import { take } from "./memory.ts";
import { Span } from "./strokes.ts";

/** One frame's items, from the back to the front, and the columns of each band in which it differs from the frame before. */
@unmanaged
export class List {
  count: i32;
  private room: i32;
  private items: usize;
  private damages: usize;

  at(index: i32): Item {
    return changetype<Item>(this.items + offsetof<Item>() * index);
  }

  /** The damage of the band that holds a row. */
  damageOf(y: i32): Span {
    return changetype<Span>(this.damages + offsetof<Span>() * (y / BAND_ROWS));
  }

  /** Gives every band the same damage. */
  setDamage(from: i32, to: i32): void {
    for (let y = 0; y < stageHeight; y += BAND_ROWS) {
      this.damageOf(y).from = from;
      this.damageOf(y).to = to;
    }
  }

  /** Readies it for a new stage, and says whether there was room. */
  start(): bool {
    this.count = this.room = 0;
    return (this.damages = take(offsetof<Span>() * (stageHeight / BAND_ROWS + 1))) != 0;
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
