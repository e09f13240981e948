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

  /** The length of the derivative at `u`. */
  protected abstract speedAt(u: number): number;
  abstract extrema(): number[];

  get length(): number {
    const { distances } = this.#table ??= this.#measure();
    return distances[distances.length - 1];
  }

  distanceAt(u: number): number {
    const { parameters, distances } = this.#table ??= this.#measure();
    const i = lastAtMost(parameters, u);
    return distances[i] + this.#between(parameters[i], u);
  }

  /** Newton's method within one stretch. It falls back on halving where the speed is near 0. */
  parameterAt(distance: number): number {
    const { parameters, distances } = this.#table ??= this.#measure();
    if (distance >= distances[distances.length - 1]) return 1;
    const i = lastAtMost(distances, distance);
    const start = parameters[i];
    const wanted = distance - distances[i];
    let low = start;
    let high = parameters[i + 1];
    let u = low + (high - low) * wanted / (distances[i + 1] - distances[i]);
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

  #between(u0: number, u1: number): number {
    const middle = (u0 + u1) / 2;
    const half = (u1 - u0) / 2;
    return half * (
      MIDDLE_WEIGHT * this.speedAt(middle) +
      INNER_WEIGHT * (this.speedAt(middle - half * INNER) + this.speedAt(middle + half * INNER)) +
      OUTER_WEIGHT * (this.speedAt(middle - half * OUTER) + this.speedAt(middle + half * OUTER))
    );
  }

  #measure(): Table {
    const table = { parameters: [0], distances: [0] };
    const tolerance = TOLERANCE * this.#between(0, 1);
    const cuts = this.extrema().concat(0.5, 1).sort((a, b) => a - b);
    for (let i = 0, u = 0; i < cuts.length; u = cuts[i++]) {
      if (cuts[i] > u) this.#addStretch(table, u, cuts[i], this.#between(u, cuts[i]), tolerance, 0);
    }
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
