// Which columns of each band must be painted again. A pixel keeps its colour if the same items lie on it, in the same order.
import { BAND_ROWS } from "./band.ts";
import { Item, List } from "./item.ts";
import { take } from "./memory.ts";
import { clipTo, findRun, runFrom, runTo } from "./run.ts";

/** Some columns of a band. They start with a group. */
@unmanaged
export class Damage {
  from: i32;
  to: i32;

  mend(): void {
    this.from = stageWidth;
    this.to = 0;
  }
}

let damages: usize = 0;
let stageWidth = 0;

/** The damage of the band that holds a row. */
export function damageOf(y: i32): Damage {
  return changetype<Damage>(damages + offsetof<Damage>() * (y / BAND_ROWS));
}

/** Begins with all of a stage damaged, and says whether there was room. */
export function startDamage(width: i32, height: i32): bool {
  stageWidth = width;
  damages = take(offsetof<Damage>() * (height / BAND_ROWS + 1));
  for (let y = 0; damages && y < height; y += BAND_ROWS) {
    damageOf(y).from = 0;
    damageOf(y).to = width;
  }
  return damages != 0;
}

/** Damages what lies under each item that is in only one of two lists. Items are paired from both ends. */
export function damageBetween(before: List, after: List): void {
  clipTo(0, stageWidth);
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
    if (damage.to - damage.from == stageWidth) y |= BAND_ROWS - 1;
    else if (findRun(item, item.uOfRow(y), item.vOfRow(y))) {
      damage.from = min(damage.from, runFrom & ~3);
      damage.to = max(damage.to, runTo);
    }
  }
}
