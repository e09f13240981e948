import { round } from "./jinja_gaps.ts";

/** Jinja's `format` filter, which is Python's `%`: flags, width and precision for `s`, `d`, `i`, `f`, `g` and `x`. */
export function percentFormat(pattern: unknown, ...values: unknown[]): string {
  const named = values[0] instanceof Map ? Object.fromEntries(values[0]) : Object(values[0]);
  let next = 0;
  const field = /%(?:\((\w+)\))?([-+0]*)(\d{0,4})(?:\.(\d{1,2}))?([sdifgxX%])/g;
  return String(pattern).replace(
    field,
    (_, key: string, flags: string, width: string, precision: string, kind: string) => {
      if (kind === "%") return "%";
      const value = key ? named[key] : values[next++];
      if (value === undefined) throw new Error(`the format "${pattern}" has more fields than values`);
      const number = Math.abs(Number(value));
      const body = kind === "s"
        ? String(value).slice(0, Number(precision ?? Infinity))
        : kind === "f"
        ? round(number, Number(precision ?? 6)).toFixed(Number(precision ?? 6))
        : kind === "g"
        ? String(Number(number.toPrecision(Number(precision ?? 6) || 1)))
        : Math.trunc(number).toString("di".includes(kind) ? 10 : 16);
      const sign = kind === "s" ? "" : Number(value) < 0 ? "-" : flags.includes("+") ? "+" : "";
      const text = kind === "X" ? body.toUpperCase() : body;
      if (flags.includes("-")) return (sign + text).padEnd(Number(width));
      return flags.includes("0") && kind !== "s"
        ? sign + text.padStart(Number(width) - sign.length, "0")
        : (sign + text).padStart(Number(width));
    },
  );
}
