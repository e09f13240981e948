import { formatProblem } from "../../base/errors.ts";
import { escapeMarkup } from "../../base/escape_markup.ts";
import type { ScenarioResult } from "../result.ts";

function testCase({ file, status, problems }: ScenarioResult): string {
  const name = escapeMarkup(file.replaceAll("\\", "/"));
  const start = `    <testcase classname="flipbook" name="${name}" file="${name}"`;
  if (!problems.length) return `${start}/>\n`;
  const tag = status === "error" ? "error" : "failure";
  const text = problems.map((problem) => escapeMarkup(formatProblem(problem))).join("\n");
  return `${start}>\n      <${tag} message="${escapeMarkup(problems[0].message)}">${text}</${tag}>\n    </testcase>\n`;
}

/** The results as JUnit XML. It holds no times, so the same results give the same file. */
export function junitXml(results: readonly ScenarioResult[]): string {
  const count = (status: string) => results.filter((result) => result.status === status).length;
  const totals = `name="flipbook" tests="${results.length}" failures="${count("failed")}" errors="${count("error")}"`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<testsuites ${totals}>
  <testsuite ${totals}>
${results.map(testCase).join("")}  </testsuite>
</testsuites>
`;
}
