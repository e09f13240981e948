import { FlipbookError, formatProblem, type Problem } from "../base/errors.ts";
import { readText } from "../system/files.ts";
import { folderHolding, realPath, wayTo } from "../system/paths.ts";
import { note, styled } from "./terminal.ts";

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
export function describeProblems(
  problems: readonly Problem[],
  stream: Parameters<typeof styled>[2],
  about?: string,
): string[][] {
  const files = new Map<string, string[]>();
  return problems.map((problem) => {
    const { file, line, column = 1 } = problem;
    if (!file || !line) return [file === about ? problem.message : formatProblem(problem)];
    if (!files.has(file)) files.set(file, linesOf(file));
    const text = files.get(file)![line - 1] ?? "";
    const from = text.length > WIDEST_EXCERPT ? Math.max(0, column - 21) : 0;
    const shown = text.slice(from, from + WIDEST_EXCERPT).replace(/\p{Cc}/gu, " ");
    const gutter = (label: string) => styled("dim", `${label.padStart(5)} |`, stream);
    return [
      formatProblem(problem),
      `${gutter(String(line))} ${shown}`,
      `${gutter("")} ${styled("red", "^".padStart(column - from), stream)}`,
    ];
  });
}

/** Prints problems to standard error, each after a word in red. */
export function printLabelled(label: string, problems: readonly Problem[]): void {
  for (const lines of describeProblems(problems, Deno.stderr)) {
    note(`${styled("red", label, Deno.stderr)}: ${lines.join("\n")}`);
  }
}

/** GitHub looks for a file from the top of the repository, wherever the command ran. */
function inRepository(file: string): string {
  return wayTo(realPath(file), folderHolding(".git", ".") ?? realPath("."));
}

/** Problems as GitHub's workflow commands, which it shows beside the lines of a change. */
export function annotationsOf(problems: readonly Problem[], fallbackFile: string): string[] {
  const escape = (text: string, marks: RegExp) => text.replace(marks, encodeURIComponent);
  return problems.map(({ file = fallbackFile, line, column, message }) => {
    const place = Object.entries({ file: inRepository(file), line, col: column }).filter(([, value]) =>
      value !== undefined
    );
    return `::error ${place.map(([key, value]) => `${key}=${escape(String(value), /[%\r\n:,]/g)}`)}::${
      escape(message, /[%\r\n]/g)
    }`;
  });
}
