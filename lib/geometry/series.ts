/** The first `count` coefficients of a power series, highest power first, as `evaluate` takes them. */
export function series(count: number, coefficient: (k: number) => number): Float64Array {
  return Float64Array.from({ length: count }, (_, i) => coefficient(count - 1 - i));
}

/** Sums a series at `x` by Horner's rule. */
export function evaluate(coefficients: Float64Array, x: number): number {
  let sum = 0;
  for (let i = 0; i < coefficients.length; i++) sum = sum * x + coefficients[i];
  return sum;
}

/** `n!` */
export function factorial(n: number): number {
  return n < 2 ? 1 : n * factorial(n - 1);
}
