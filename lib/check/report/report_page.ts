import { formatProblem } from "../../base/errors.ts";
import { escapeMarkup } from "../../base/escape_markup.ts";
import { counted } from "../../base/numbers.ts";
import { REPORT_SCRIPT, REPORT_STYLE } from "./report_assets.ts";
import type { ScenarioResult } from "../result.ts";
import type { TraceDifference } from "../golden/trace_differences.ts";

/** A frame that differs. The pictures are `data:` URLs. */
export interface ShownFrame {
  frame: number;
  caption: string;
  expected?: string;
  actual: string;
  difference?: string;
}

/** One scenario in the report. */
export interface ReportEntry {
  result: ScenarioResult;
  frames: ShownFrame[];
  trace: TraceDifference[];
}

const cell = (tag: string, text: unknown): string => `<${tag}>${escapeMarkup(String(text ?? ""))}</${tag}>`;

function viewer(frames: ShownFrame[]): string {
  const pane = (name: string, absent: string) =>
    `<figure><figcaption>${name} <output></output></figcaption><div><img data-pane="${name}" alt="${name}"><p>${absent}</p></div></figure>`;
  return `<div class="viewer">
<script type="application/json">${JSON.stringify(frames).replaceAll("<", "\\u003c")}</script>
<div class="controls">
<label>Frame <input name="frame" type="range" min="0" max="${frames.length - 1}" value="0"></label>
<label>Zoom <input name="zoom" type="range" min="1" max="32" value="1"></label>
<strong></strong>
</div>
<div class="panes">
${pane("expected", "No picture was kept of this frame.")}
${pane("actual", "")}
${pane("difference", "There is no picture of the same size to compare with.")}
</div>
</div>`;
}

function traceTable(differences: TraceDifference[]): string {
  const head = ["frame", "time", "actor", "field", "expected", "actual"] as const;
  const rows = differences.map((difference) => `<tr>${head.map((key) => cell("td", difference[key])).join("")}</tr>`);
  return `<details open><summary>${counted(rows.length, "difference")} in the trace, from the first</summary>
<div class="trace"><table><tr>${head.map((key) => cell("th", key)).join("")}</tr>\n${
    rows.join("\n")
  }</table></div></details>`;
}

function section({ result: { file, status, problems }, frames, trace }: ReportEntry): string {
  return `<section>
<h2><span class="${status}">${status}</span> ${escapeMarkup(file)}</h2>
<ul>${problems.map((problem) => cell("li", problem.line ? formatProblem(problem) : problem.message)).join("")}</ul>
${frames.length ? viewer(frames) : ""}
${trace.length ? traceTable(trace) : ""}
</section>`;
}

/** The report: one page that needs no other file. */
export function reportPage(entries: readonly ReportEntry[], canAccept: boolean): string {
  const bad = entries.filter(({ result }) => result.problems.length);
  const good = entries.filter(({ result }) => !result.problems.length);
  const title = bad.length
    ? `${bad.length} of ${counted(entries.length, "scenario")} failed`
    : `${counted(good.length, "scenario")} passed`;
  const passed = `<details><summary>${good.length} passed</summary><ul>${
    good.map(({ result }) => cell("li", result.file)).join("")
  }</ul></details>`;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Flipbook: ${title}</title>
<style>${REPORT_STYLE}</style>
<h1>${title}</h1>
${canAccept ? "<p>If the changes are right, adopt them with <code>flipbook test --accept=THIS_FOLDER</code>.</p>" : ""}
${bad.map(section).join("\n")}
${good.length ? passed : ""}
<script>${REPORT_SCRIPT}</script>
</html>
`;
}
