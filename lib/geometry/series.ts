/** The first `count` coefficients of a power series, highest power first, as `evaluate` takes them. */
export function series(count: number, coefficient: (k: number) => number): Float64Array {
  return Float64Array.from({ length: count }, (_, i) => coefficient(count - 1 - i));
}

/** Sums a series at `x` by Horner's rule. Four terms at a time spare most of the loop's own cost. */
export function evaluate(terms: Float64Array, x: number): number {
  let sum = 0;
  let i = 0;
  for (; i < (terms.length & 3); i++) sum = sum * x + terms[i];
  for (; i < terms.length; i += 4) {
    sum = (((sum * x + terms[i]) * x + terms[i + 1]) * x + terms[i + 2]) * x + terms[i + 3];
  }
  return sum;
}

/** `n!` */
export function factorial(n: number): number {
  return n < 2 ? 1 : n * factorial(n - 1);
}
