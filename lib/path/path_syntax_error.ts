import { FlipbookError } from "../base/errors.ts";
import { quote } from "../base/quote.ts";

/** A grid code or SVG path data that cannot be read. */
export class PathSyntaxError extends FlipbookError {
  /** The class's name. */
  override name = "PathSyntaxError";
  /** The text that was being read. */
  readonly source: string;
  /** Where in the text the fault is, counting from 1. */
  readonly column: number;
  /** How to put it right. */
  readonly hint: string;

  /** `index` counts from 0. */
  constructor(kind: "path code" | "SVG path", source: string, index: number, fault: string, hint: string) {
    super(`Cannot parse ${kind} ${quote(source)}: ${fault} at column ${index + 1}`);
    this.source = source;
    this.column = index + 1;
    this.hint = hint;
  }
}
