import { InputError } from "./errors.ts";
import { quote } from "./quote.ts";

/** Returns the named numbers, or throws `Cannot ACTION: NAME is NaN` for the first that is not finite. */
export function checkFinite<Numbers extends Record<string, number>>(action: string, numbers: Numbers): Numbers {
  for (const name in numbers) {
    const value = numbers[name];
    if (Number.isFinite(value)) continue;
    const found = value === undefined ? "missing" : quote(value);
    throw new InputError(`Cannot ${action}: ${name} is ${found}; expected a finite number`);
  }
  return numbers;
}

/** Returns a count of samples, or throws if it is not a whole number from 1 to a million. */
export function checkCount(action: string, count: number): number {
  if (Number.isInteger(count) && count >= 1 && count <= 1_000_000) return count;
  throw new InputError(`Cannot ${action}: the count is ${quote(count)}; expected a whole number from 1 to 1,000,000`);
}
