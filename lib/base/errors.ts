/** The base of every error that Flipbook throws on purpose. Its message is written for the user. */
export class FlipbookError extends Error {
  /** The class's name. */
  override name = "FlipbookError";
}

/** One thing that is wrong, and where. Lines and columns count from 1. */
export interface Problem {
  /** What is wrong, as a sentence. */
  message: string;
  /** The file at fault. */
  file?: string;
  /** The line of the fault. */
  line?: number;
  /** The column of the fault. */
  column?: number;
}

/** Formats a problem as `file:line:column: message`, which editors and terminals turn into a link. */
export function formatProblem({ file, line, column, message }: Problem): string {
  const place = [file, line, column].filter((part) => part !== undefined).join(":");
  return place ? `${place}: ${message}` : message;
}

/** Input that cannot be used: a file's content, an option or a flag. Lists every problem found. */
export class InputError extends FlipbookError {
  /** The class's name. */
  override name = "InputError";
  /** Each fault, in the order of the input. */
  readonly problems: readonly Problem[];

  /** Takes the problems, or one message that has no place. */
  constructor(problems: string | readonly Problem[], options?: ErrorOptions) {
    const list = typeof problems === "string" ? [{ message: problems }] : problems;
    super(list.map(formatProblem).join("\n"), options);
    this.problems = list;
  }
}

/** A file that the system would not read or write. `cause` holds the system's own error. */
export class FileError extends FlipbookError {
  /** The class's name. */
  override name = "FileError";
}

/** What an error says is wrong. If it lists nothing, its message is the one problem, and `file` its place. */
export function problemsOf(error: FlipbookError, file?: string): readonly Problem[] {
  return error instanceof InputError ? error.problems : [{ ...file !== undefined && { file }, message: error.message }];
}
