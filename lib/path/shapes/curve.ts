import { lastAtMost } from "../../base/numbers.ts";

// The five-point Gauss-Legendre rule on -1..1.
const INNER = Math.sqrt(5 - 2 * Math.sqrt(10 / 7)) / 3;
const OUTER = Math.sqrt(5 + 2 * Math.sqrt(10 / 7)) / 3;
const MIDDLE_WEIGHT = 128 / 225;
const INNER_WEIGHT = (322 + 13 * Math.sqrt(70)) / 900;
const OUTER_WEIGHT = (322 - 13 * Math.sqrt(70)) / 900;

/** The error allowed in each stretch, as a share of the curve's length. */
const TOLERANCE = 1e-11;
const MOST_HALVINGS = 24;
/** Newton's error is about the square of its last step, so one this small leaves less than 1e-7 px. */
const LAST_STEP = 3e-6;

/** A curve cut into stretches: the parameter at each cut, and the distance up to it. */
interface Table {
  parameters: number[];
  distances: number[];
}

/**
 * Measures a shape whose length has no closed form, to within 1e-6 px on curves 1,000 px across.
 *
 * Gauss-Legendre quadrature is very accurate on a smooth speed and poor across a cusp. A cusp is always an extremum,
 * so the curve is cut at those first; each stretch is then halved until its halves agree with it.
 */
export abstract class Curve {
  #table?: Table;
  #length = NaN;
  // The stretch that was last used, in which a follower stays for many frames: its parameters, and its distances.
  #low = NaN;
  #high = NaN;
  #from = NaN;
  #to = NaN;

  /** The length of the derivative at `u`. */
  protected abstract speedAt(u: number): number;
  abstract extrema(): number[];

  get length(): number {
    this.#table ??= this.#measure();
    return this.#length;
  }

  distanceAt(u: number): number {
    const { parameters, distances } = this.#table ??= this.#measure();
    const i = lastAtMost(parameters, u);
    return distances[i] + this.#between(parameters[i], u);
  }

  /** Newton's method within one stretch. It falls back on halving where the speed is near 0. */
  parameterAt(distance: number): number {
    if (!(distance >= this.#from && distance < this.#to)) {
      if (distance >= this.length) return 1;
      this.#findStretch(distance);
    }
    const start = this.#low;
    const wanted = distance - this.#from;
    let low = start;
    let high = this.#high;
    let u = low + (high - low) * wanted / (this.#to - this.#from);
    for (let tries = 0; tries < 50; tries++) {
      const excess = this.#between(start, u) - wanted;
      if (excess === 0) break;
      if (excess > 0) high = u;
      else low = u;
      const change = excess / this.speedAt(u);
      const inside = u - change >= low && u - change <= high;
      u = inside ? u - change : (low + high) / 2;
      if (inside && Math.abs(change) < LAST_STEP) break;
    }
    return u;
  }

  #findStretch(distance: number): void {
    const { parameters, distances } = this.#table!;
    const i = lastAtMost(distances, distance);
    this.#low = parameters[i];
    this.#high = parameters[i + 1];
    this.#from = distances[i];
    this.#to = distances[i + 1];
  }

  /** As a loop it is small enough to be inlined in the search. */
  #between(u0: number, u1: number): number {
    const middle = (u0 + u1) / 2;
    const half = (u1 - u0) / 2;
    let sum = MIDDLE_WEIGHT * this.speedAt(middle);
    for (let pair = 0; pair < 2; pair++) {
      const reach = half * (pair ? OUTER : INNER);
      sum += (pair ? OUTER_WEIGHT : INNER_WEIGHT) * (this.speedAt(middle - reach) + this.speedAt(middle + reach));
    }
    return half * sum;
  }

  #measure(): Table {
    const table = { parameters: [0], distances: [0] };
    const tolerance = TOLERANCE * this.#between(0, 1);
    const cuts = this.extrema().concat(0.5, 1).sort((a, b) => a - b);
    for (let i = 0, u = 0; i < cuts.length; u = cuts[i++]) {
      if (cuts[i] > u) this.#addStretch(table, u, cuts[i], this.#between(u, cuts[i]), tolerance, 0);
    }
    this.#length = table.distances[table.distances.length - 1];
    return table;
  }

  #addStretch(table: Table, u0: number, u1: number, whole: number, tolerance: number, halvings: number): void {
    const middle = (u0 + u1) / 2;
    const first = this.#between(u0, middle);
    const second = this.#between(middle, u1);
    if (halvings < MOST_HALVINGS && Math.abs(first + second - whole) > tolerance) {
      this.#addStretch(table, u0, middle, first, tolerance, halvings + 1);
      this.#addStretch(table, middle, u1, second, tolerance, halvings + 1);
    } else {
      const halfway = table.distances[table.distances.length - 1] + first;
      table.parameters.push(middle, u1);
      table.distances.push(halfway, halfway + second);
    }
  }
}
