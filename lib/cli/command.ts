/** What each command's module exports. */
export interface Command {
  /** The text of `flipbook COMMAND --help`. */
  help: string;
  /** Does the work and gives the exit status. A `FlipbookError` that it throws is printed, with status 2. */
  run(args: string[]): number | Promise<number>;
}
