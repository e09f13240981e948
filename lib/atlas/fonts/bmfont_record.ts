import { InputError } from "../../base/errors.ts";
import { grouped } from "../../base/numbers.ts";
import { quote } from "../../base/quote.ts";

/** Beyond what the binary form can hold, a measure is a mistake. */
const LARGEST = 65_535;

/** One line or element of a BMFont file, such as `char id=65 x=0 ...`. All three forms are read into these. */
export class BmFontRecord {
  constructor(
    readonly tag: string,
    readonly values: ReadonlyMap<string, string>,
    readonly place: { file: string; line?: number },
  ) {}

  /** A value as it is written. Without a fallback, it must be there. */
  text(key: string, fallback?: string): string {
    const value = this.values.get(key) ?? fallback;
    if (value === undefined) throw this.error(`"${key}" is missing`);
    return value;
  }

  /** A value as a whole number. Some exporters write fractions, which are rounded. */
  number(key: string, { least = -LARGEST, most = LARGEST, fallback = undefined as number | undefined } = {}): number {
    const text = this.text(key, fallback?.toString());
    const value = /^\s*[-+]?\d+(\.\d*)?\s*$/.test(text) ? Math.round(Number(text)) + 0 : NaN;
    if (value >= least && value <= most) return value;
    throw this.error(`"${key}" must be a number from ${grouped(least)} to ${grouped(most)}, but is ${quote(text)}`);
  }

  /** An error at this record. */
  error(message: string): InputError {
    const id = this.values.has("id") ? ` ${this.text("id").slice(0, 12)}` : "";
    return new InputError([{ ...this.place, message: `${this.tag}${id}: ${message}` }]);
  }
}
