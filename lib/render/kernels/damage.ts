// Which columns of each band must be painted again. A pixel keeps its colour if the same items lie on it, in the same order.
import { BAND_ROWS, stageWidth } from "./canvas.ts";
import { Item } from "./item.ts";
import { List } from "./list.ts";
import { findRun, runFrom, runTo } from "./run.ts";

/** Damages what lies under each item that is in only one of two lists. Items are paired from both ends. */
export function damageBetween(before: List, after: List): void {
  after.setDamage(stageWidth, 0);
  let oldCount = before.count, newCount = after.count;
  while (oldCount && newCount && before.at(oldCount - 1).equals(after.at(newCount - 1))) oldCount--, newCount--;
  for (let i = 0; i < max(oldCount, newCount); i++) {
    if (i < min(oldCount, newCount) && before.at(i).equals(after.at(i))) continue;
    if (i < oldCount) damageUnder(before.at(i), after);
    if (i < newCount) damageUnder(after.at(i), after);
  }
}

function damageUnder(item: Item, list: List): void {
  for (let y = item.top; y < item.bottom; y++) {
    const damage = list.damageOf(y);
    if (findRun(item, y)) {
      damage.from = min(damage.from, runFrom);
      damage.to = max(damage.to, runTo);
    }
    // The band's other rows could add nothing.
    if (damage.from <= item.left && damage.to >= item.right) y |= BAND_ROWS - 1;
  }
}
