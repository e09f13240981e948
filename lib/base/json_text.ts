import { InputError } from "./errors.ts";
import { formatFault, type JsonPath } from "./schema.ts";

/** What JSON would drop or change in silence. */
function unfit(value: unknown): string | undefined {
  if (typeof value === "number") return Number.isFinite(value) ? undefined : String(value);
  if (typeof value !== "object") return /function|symbol|bigint/.test(typeof value) ? `a ${typeof value}` : undefined;
  const plain = !value || Array.isArray(value) || [null, Object.prototype].includes(Object.getPrototypeOf(value));
  return plain ? undefined : `an instance of ${value.constructor?.name}`;
}

/** A program's value as indented JSON. It refuses whatever JSON cannot hold, and says where that is in `file`. */
export function jsonText(value: unknown, file?: string): string {
  const holders: unknown[] = [];
  const path: (string | number)[] = [];
  const refuse = (at: JsonPath, found: string) => {
    const message = formatFault({ path: at, message: `expected plain data, found ${found}` });
    return new InputError([{ ...file !== undefined && { file }, message }]);
  };
  return JSON.stringify(value ?? null, function (this: unknown, key: string, item: unknown) {
    holders.length = path.length = holders.indexOf(this) + 1;
    path.push(Array.isArray(this) ? Number(key) : key);
    const found = holders.includes(item) ? "an object that holds itself" : unfit(item);
    if (found) throw refuse(path.slice(1), found);
    holders.push(item);
    return item;
  }, 2) + "\n";
}
