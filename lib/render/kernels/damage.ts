// Which columns of each band must be painted again. A pixel keeps its colour if the same items lie on it, in the same order.
import { BAND_ROWS, stageHeight, stageWidth } from "./canvas.ts";
import { Item } from "./item.ts";
import { List } from "./list.ts";
import { take } from "./memory.ts";
import { findRun, runFrom, runTo } from "./run.ts";
import { Span } from "./strokes.ts";

let damages: usize = 0;

/** The damage of the band that holds a row. */
export function damageOf(y: i32): Span {
  return changetype<Span>(damages + offsetof<Span>() * (y / BAND_ROWS));
}

/** Notes that the band that holds a row is up to date. */
export function mend(y: i32): void {
  damageOf(y).from = stageWidth;
  damageOf(y).to = 0;
}

/** Begins with all of the stage damaged, and says whether there was room. */
export function startDamage(): bool {
  damages = take(offsetof<Span>() * (stageHeight / BAND_ROWS + 1));
  for (let y = 0; damages && y < stageHeight; y += BAND_ROWS) {
    damageOf(y).from = 0;
    damageOf(y).to = stageWidth;
  }
  return damages != 0;
}

/** Damages what lies under each item that is in only one of two lists. Items are paired from both ends. */
export function damageBetween(before: List, after: List): void {
  let oldCount = before.count, newCount = after.count;
  while (oldCount && newCount && before.at(oldCount - 1).equals(after.at(newCount - 1))) oldCount--, newCount--;
  for (let i = 0; i < max(oldCount, newCount); i++) {
    if (i < min(oldCount, newCount) && before.at(i).equals(after.at(i))) continue;
    if (i < oldCount) damageUnder(before.at(i));
    if (i < newCount) damageUnder(after.at(i));
  }
}

function damageUnder(item: Item): void {
  for (let y = item.top; y < item.bottom; y++) {
    const damage = damageOf(y);
    if (findRun(item, y)) {
      damage.from = min(damage.from, runFrom);
      damage.to = max(damage.to, runTo);
    }
    // The band's other rows could add nothing.
    if (damage.from <= item.left && damage.to >= item.right) y |= BAND_ROWS - 1;
  }
}
