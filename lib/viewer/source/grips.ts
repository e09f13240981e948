import { InputError } from "../../base/errors.ts";
import type { JsonDocument } from "../../base/json_document.ts";
import type { Point } from "../../geometry/point.ts";
import type { WrittenPoint } from "./path_points.ts";
import type { Splice } from "./splice.ts";
import { rewrite, type WrittenNumber } from "./written_number.ts";

/** All that can be dragged in one text of a scenario. The page knows each by its number, and so can change nothing else. */
export class Grips {
  readonly #all: ((by: Point) => Splice[])[] = [];

  constructor(readonly document: JsonDocument) {}

  /** A grip that moves a point. */
  point({ x, y }: Pick<WrittenPoint, "x" | "y">): number {
    const moved = (number: WrittenNumber | undefined, by: number) =>
      number ? rewrite(this.document, number, number.value + by) : [];
    return this.#all.push((by) => [...moved(x, by.x), ...moved(y, by.y)]) - 1;
  }

  /** A grip that changes how long something takes, by way of a number that is a time, or else a speed. */
  end(number: WrittenNumber, length: number, isSpeed = false): number {
    return this.#all.push(({ x }) => {
      const next = Math.max(length + x, isSpeed ? 1 : 0);
      const value = isSpeed ? number.value * length / next : length ? number.value * next / length : next;
      // A speed keeps enough digits to end within a thousandth of where it was dropped.
      return rewrite(this.document, number, isSpeed ? Number(value.toPrecision(4)) : Math.round(value));
    }) - 1;
  }

  /** What a drag changes in the text. */
  drag(grip: number, by: Point): Splice[] {
    if (!this.#all[grip]) throw new InputError("Cannot make that change: there is no such handle");
    return this.#all[grip](by);
  }
}
