import { Places } from "../path/shapes/places.ts";
import { playsIn } from "./cues.ts";

/** An actor at several ascending times, with a column for each number. A sweep fills the rows from `from` up to `to`. */
export class Strip {
  from = 0;
  to = 0;
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly rotation: Float64Array;
  readonly scaleX: Float64Array;
  readonly scaleY: Float64Array;
  readonly alpha: Float64Array;
  /** How far the behavior being swept is through its play, before easing and after. */
  readonly progress: Float64Array;
  readonly shares: Float64Array;
  /** Room for a path behavior to work in. */
  readonly places: Places;
  #paced = { from: 0, to: 0, begins: NaN, duration: NaN, count: NaN };

  constructor(readonly times: Float64Array) {
    [this.x, this.y, this.rotation, this.scaleX, this.scaleY, this.alpha, this.progress, this.shares] = Array.from(
      { length: 8 },
      () => new Float64Array(times.length),
    );
    this.places = new Places(times.length);
  }

  /** Fills `progress` for a behavior's timing. Behaviors often share one, and then it is already there. */
  pace(begins: number, duration: number, count: number): void {
    const { from, to, times, progress } = this;
    const last = this.#paced;
    if (
      from === last.from && to === last.to && begins === last.begins && duration === last.duration &&
      count === last.count
    ) return;
    this.#paced = { from, to, begins, duration, count };
    for (let i = from; i < to; i++) {
      const plays = playsIn(times[i] - begins, duration);
      progress[i] = plays - Math.floor(plays);
      if (plays === count) progress[i] = 1;
    }
  }

  /** Fills a column with the value at each share of the way, as `lerp` does. `least` stands in for a value of 0. */
  lerp(column: Float64Array, start: number, end: number, least = 0): void {
    const { from, to, shares } = this;
    for (let i = from; i < to; i++) {
      column[i] = start + shares[i] * (end - start);
      if (shares[i] === 1) column[i] = end;
      if (column[i] === 0) column[i] = least;
    }
  }
}
