import { formatProblem, type Problem } from "../base/errors.ts";
import { writeAll } from "../system/files.ts";

type Stream = typeof Deno.stdout | typeof Deno.stderr;

/** Thrown when the reader of a pipe has gone. It unwinds the command, so staged files are cleared, and ends quietly. */
export class PipeClosed extends Error {}

/** Writes to a standard stream, adding nothing. */
export function write(stream: Stream, data: Uint8Array | string): void {
  try {
    writeAll(stream, data);
  } catch (error) {
    throw error instanceof Deno.errors.BrokenPipe ? new PipeClosed() : error;
  }
}

/** A command whose messages nobody reads still finishes, so that its exit status is true. */
function writeLine(stream: Stream, line: string): void {
  try {
    write(stream, `${line}\n`);
  } catch (error) {
    if (!(error instanceof PipeClosed)) throw error;
  }
}

/** Prints a line of results on standard output. */
export function print(line: string): void {
  writeLine(Deno.stdout, line);
}

/** Prints a line of progress, or an error, on standard error. */
export function note(line: string): void {
  writeLine(Deno.stderr, line);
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
