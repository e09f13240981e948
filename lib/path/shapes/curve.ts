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
 * The search for the parameter that is `wanted` px past `start`, and lies between `low` and `high`. Searches are used
 * again and again, since a fraction that is passed to a function takes new memory, and one in a field does not.
 */
class Search {
  index = 0;
  start = NaN;
  wanted = NaN;
  low = NaN;
  high = NaN;
  /** The guess, with the distance from `start` to it and the speed there. */
  u = NaN;
  covered = NaN;
  speed = NaN;
}

// Working memory, shared by every curve.
const DRAFT: Table = { parameters: [0], distances: [0] };
const SEARCHES = [new Search()];
const ONE = new Float64Array(1);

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

  parameterAt(distance: number): number {
    ONE[0] = distance;
    this.toParameters(ONE, 0, 1);
    return ONE[0];
  }

  /**
   * Newton's method within one stretch. It falls back on halving where the speed is near 0. Each step waits on the one
   * before, so the searches take their steps in turn, and the processor overlaps them.
   */
  toParameters(values: Float64Array, from: number, to: number): void {
    const { parameters, distances } = this.#table ??= this.#measure();
    const last = distances.length - 1;
    let open = 0;
    for (let index = from, i = 0; index < to; index++) {
      const distance = values[index];
      values[index] = 1;
      if (distance >= distances[last]) continue;
      if (!(distance >= distances[i] && distance < distances[i + 1])) i = lastAtMost(distances, distance);
      if (open === SEARCHES.length) SEARCHES.push(new Search());
      const search = SEARCHES[open++];
      search.index = index;
      search.wanted = distance - distances[i];
      search.start = search.low = parameters[i];
      search.high = parameters[i + 1];
      search.u = values[index] = search.low +
        (search.high - search.low) * search.wanted / (distances[i + 1] - distances[i]);
    }
    for (let tries = 0; tries < 50 && open; tries++) {
      this.#integrate(open);
      open = step(open, values);
    }
  }

  /** Measures the guesses of the first searches. */
  #integrate(count: number): void {
    for (let i = 0; i < count; i++) {
      const search = SEARCHES[i];
      const middle = (search.start + search.u) / 2;
      const half = (search.u - search.start) / 2;
      search.covered = half * (
        MIDDLE_WEIGHT * this.speedAt(middle) +
        INNER_WEIGHT * (this.speedAt(middle - half * INNER) + this.speedAt(middle + half * INNER)) +
        OUTER_WEIGHT * (this.speedAt(middle - half * OUTER) + this.speedAt(middle + half * OUTER))
      );
      search.speed = this.speedAt(search.u);
    }
  }

  #between(u0: number, u1: number): number {
    const search = SEARCHES[0];
    search.start = u0;
    search.u = u1;
    this.#integrate(1);
    return search.covered;
  }

  #measure(): Table {
    const tolerance = TOLERANCE * this.#between(0, 1);
    const cuts = this.extrema().concat(0.5, 1).sort((a, b) => a - b);
    let count = 1;
    for (let i = 0, u = 0; i < cuts.length; u = cuts[i++]) {
      if (cuts[i] > u) count = this.#draft(count, u, cuts[i], this.#between(u, cuts[i]), tolerance, 0);
    }
    return { parameters: DRAFT.parameters.slice(0, count), distances: DRAFT.distances.slice(0, count) };
  }

  /** Adds a stretch to the first `count` rows of the draft, and returns how many there then are. */
  #draft(count: number, u0: number, u1: number, whole: number, tolerance: number, halvings: number): number {
    const middle = (u0 + u1) / 2;
    const first = this.#between(u0, middle);
    const second = this.#between(middle, u1);
    if (halvings < MOST_HALVINGS && Math.abs(first + second - whole) > tolerance) {
      const halfway = this.#draft(count, u0, middle, first, tolerance, halvings + 1);
      return this.#draft(halfway, middle, u1, second, tolerance, halvings + 1);
    }
    const { parameters, distances } = DRAFT;
    parameters[count] = middle;
    parameters[count + 1] = u1;
    distances[count] = distances[count - 1] + first;
    distances[count + 1] = distances[count] + second;
    return count + 2;
  }
}

/** Improves the guesses of the first searches. It moves those that are still open to the front, and counts them. */
function step(count: number, guesses: Float64Array): number {
  let open = 0;
  for (let i = 0; i < count; i++) {
    const search = SEARCHES[i];
    const excess = search.covered - search.wanted;
    if (excess === 0) continue;
    if (excess > 0) search.high = search.u;
    else search.low = search.u;
    const change = excess / search.speed;
    const next = search.u - change;
    const inside = next >= search.low && next <= search.high;
    guesses[search.index] = search.u = inside ? next : (search.low + search.high) / 2;
    if (inside && Math.abs(change) < LAST_STEP) continue;
    SEARCHES[i] = SEARCHES[open];
    SEARCHES[open++] = search;
  }
  return open;
}
