import { FileError, formatProblem, type Problem } from "../base/errors.ts";
import { writeAll } from "../system/files.ts";

type Stream = typeof Deno.stdout | typeof Deno.stderr;

/** Writes to a standard stream, and says whether anybody still reads it. A command goes on regardless, so that its exit status is true. */
export function write(stream: Stream, data: Uint8Array | string): boolean {
  try {
    writeAll(stream, data);
    return true;
  } catch (error) {
    if (error instanceof Deno.errors.BrokenPipe) return false;
    throw new FileError(`Cannot write to standard output: ${(error as Error).message}`, { cause: error });
  }
}

/** Prints a line of results on standard output. */
export function print(line: string): void {
  write(Deno.stdout, `${line}\n`);
}

/** Prints a line of progress, or an error, on standard error. */
export function note(line: string): void {
  write(Deno.stderr, `${line}\n`);
}

/** Whether a stream may carry colours. */
export function isColorful(stream: Stream): boolean {
  return !Deno.noColor && stream.isTerminal();
}

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };

/** Styles text for a stream, if that stream takes colours. */
export function styled(style: keyof typeof STYLES, text: string, stream: Stream = Deno.stdout): string {
  return isColorful(stream) ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
}

/** Prints an error's message on standard error, with no stack trace. */
export function printError({ message }: { message: string }): void {
  note(
    `${styled("red", "error", Deno.stderr)}: ${
      message.includes("\n") ? message.replaceAll("\n", "\n       ") : message
    }`,
  );
}

/** Prints a warning on standard error. */
export function printWarning(warning: Problem): void {
  note(`${styled("yellow", "warning", Deno.stderr)}: ${formatProblem(warning)}`);
}

/** The terminal's size in characters; that of a common one if the output is no terminal. */
export function terminalSize(): { columns: number; rows: number } {
  const size = Deno.stdout.isTerminal() ? Deno.consoleSize() : undefined;
  return size?.columns && size.rows ? size : { columns: 80, rows: 24 };
}
