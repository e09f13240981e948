import { FlipbookError, formatProblem, type Problem } from "../base/errors.ts";
import { readText } from "./files.ts";

const WIDEST_EXCERPT = 110;

function linesOf(file: string): string[] {
  try {
    return readText(file).split("\n");
  } catch (error) {
    if (error instanceof FlipbookError) return [];
    throw error;
  }
}

/** The lines for each problem: its message and, if it has a place, that line of the file. `about` is the file that goes without saying. */
export function withExcerpts(
  problems: readonly Problem[],
  about?: string,
  styled = (_style: "dim" | "red", text: string): string => text,
): string[][] {
  const files = new Map<string, string[]>();
  return problems.map((problem) => {
    const { file, line, column = 1 } = problem;
    if (!file || !line) return [file === about ? problem.message : formatProblem(problem)];
    if (!files.has(file)) files.set(file, linesOf(file));
    const text = files.get(file)![line - 1] ?? "";
    const from = text.length > WIDEST_EXCERPT ? Math.max(0, column - 21) : 0;
    const shown = text.slice(from, from + WIDEST_EXCERPT).replace(/\p{Cc}/gu, " ");
    const gutter = (label: string) => styled("dim", `${label.padStart(5)} |`);
    return [
      formatProblem(problem),
      `${gutter(String(line))} ${shown}`,
      `${gutter("")} ${styled("red", "^".padStart(column - from))}`,
    ];
  });
}
