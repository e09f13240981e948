import type { Problem } from "../base/errors.ts";
import { folderHolding, realPath, wayTo } from "../system/paths.ts";
import { withExcerpts } from "../system/with_excerpts.ts";
import { note, styled } from "./terminal.ts";

/** The lines for each problem, styled for a stream. `about` is the file that goes without saying. */
export function describeProblems(
  problems: readonly Problem[],
  stream: Parameters<typeof styled>[2],
  about?: string,
): string[][] {
  return withExcerpts(problems, about, (style, text) => styled(style, text, stream));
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
