import { counted } from "../../base/numbers.ts";
import type { TraceDifference } from "../../check/golden/trace_differences.ts";
import { element } from "../dom.ts";

const COLUMNS = ["frame", "time", "actor", "field", "expected", "actual"] as const;

/** The first differences from a stored trace. */
export function traceTable(differences: readonly TraceDifference[]): HTMLElement | undefined {
  if (!differences.length) return undefined;
  const row = (tag: "th" | "td", cells: readonly unknown[]) =>
    element("tr", {}, ...cells.map((cell) => element(tag, {}, String(cell ?? ""))));
  const rows = differences.map((difference) => row("td", COLUMNS.map((key) => difference[key])));
  return element(
    "details",
    { className: "card" },
    element("summary", {}, `${counted(rows.length, "difference")} in the trace, from the first`),
    element("div", {}, element("table", {}, row("th", COLUMNS), ...rows)),
  );
}
