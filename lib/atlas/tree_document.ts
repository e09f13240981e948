import { InputError, type Problem } from "../base/errors.ts";
import type { JsonDocument } from "../base/json_document.ts";
import { type Fault, formatFault, type JsonPath, type v, validate } from "../base/schema.ts";
import type { XmlElement } from "./parse_xml.ts";

/** A file as plain values that a schema can check, whatever its syntax. */
export type Document = Pick<JsonDocument, "file" | "value" | "problem" | "error" | "read">;

type Place = Pick<Problem, "line" | "column">;

const MOST_PROBLEMS = 100;

/** Text as a number if it is one. Otherwise it stays, for a schema to quote. */
export function numeric(text: string): number | string {
  return /^\s*[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?\s*$/i.test(text) ? Number(text) : text;
}

/** The values of a file that is not JSON. Its reader builds them, and says where in the file each object came from. */
export class TreeDocument implements Document {
  value: unknown;
  readonly #places = new WeakMap<object, Place>();

  constructor(readonly file: string) {}

  /** Notes where an object came from. */
  placed<Value extends object>(value: Value, place: Place): Value {
    this.#places.set(value, place);
    return value;
  }

  /** An element's attributes as an object. Each is a number if it can be, unless its name matches `words`. */
  attributesOf(element: XmlElement, words: RegExp): Record<string, unknown> {
    const entries = Object.entries(element.attributes).map((
      [key, text],
    ) => [key, words.test(key) ? text : numeric(text)]);
    return this.placed(Object.fromEntries(entries), element);
  }

  problem(path: JsonPath, message: string): Problem {
    const { line, column } = this.#nearest(path).place;
    return { file: this.file, line, column, message };
  }

  error(faults: readonly Fault[]): InputError {
    return new InputError(
      faults.slice(0, MOST_PROBLEMS).map(({ path, message }) =>
        // The steps to the object are ours, and not in the file. Its line says which it is.
        this.problem(path, formatFault({ path: path.slice(this.#nearest(path).steps), message }))
      ),
    );
  }

  read<Output>(schema: v.GenericSchema<unknown, Output>): Output {
    const result = validate(schema, this.value);
    if (result.faults) throw this.error(result.faults);
    return result.value;
  }

  /** The last object along a path whose place is known. */
  #nearest(path: JsonPath): { place: Place; steps: number } {
    let nearest = { place: {}, steps: 0 };
    for (let steps = 0, value = this.value; value instanceof Object && steps <= path.length; steps++) {
      if (this.#places.has(value)) nearest = { place: this.#places.get(value)!, steps };
      value = (value as Record<string, unknown>)[path[steps]];
    }
    return nearest;
  }
}
