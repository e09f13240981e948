import * as jsonc from "npm:jsonc-parser@3.3.1";
import { InputError, type Problem } from "./errors.ts";
import { lastAtMost } from "./numbers.ts";
import { quote } from "./quote.ts";
import { type Fault, formatFault, type JsonPath, type v, validate } from "./schema.ts";
import { setOwn } from "./set_own.ts";

const MAX_NESTING = 64;
const OPTIONS = { allowTrailingComma: true };

const SYNTAX_ERRORS: Record<string, string> = {
  InvalidNumberFormat: "malformed number",
  PropertyNameExpected: "expected a key in double quotes",
  ValueExpected: "expected a value",
  ColonExpected: 'expected ":"',
  CommaExpected: 'expected ","',
  CloseBraceExpected: 'expected "}"',
  CloseBracketExpected: 'expected "]"',
  EndOfFileExpected: "expected the end of the file",
  UnexpectedEndOfComment: "this comment is never closed",
  UnexpectedEndOfString: "this string is never closed",
  UnexpectedEndOfNumber: "malformed number",
  InvalidUnicode: "\\u needs four hex digits",
  InvalidEscapeCharacter: 'unknown escape in a string; write a backslash as "\\\\", or use "/" in paths',
  InvalidCharacter: "a string holds a control character; write it as an escape",
};

function strayText(text: string): string {
  const hint = /^['‘’“”]/.test(text) ? "; strings take straight double quotes" : "";
  const shown = /^\s/.test(text)
    ? `space character U+${text.charCodeAt(0).toString(16).padStart(4, "0").toUpperCase()}`
    : quote(text);
  return `unexpected ${shown}${hint}`;
}

/** Builds the value itself: the library's own builder drops `__proto__` and repeated keys, and has no depth limit. */
function parse(text: string, file: string, repeated?: JsonPath[]): unknown {
  const problems: Problem[] = [];
  const top: unknown[] = [];
  const open: (unknown[] | Record<string, unknown>)[] = [top];
  let key = "";
  const report = (message: string, line: number, column: number) => {
    // What follows a syntax error on its line is mostly its echo.
    if (problems.at(-1)?.line !== line + 1) problems.push({ file, line: line + 1, column: column + 1, message });
  };
  const add = (value: unknown) => {
    const parent = open[open.length - 1];
    if (Array.isArray(parent)) parent.push(value);
    else setOwn(parent, key, value);
  };
  const begin = (value: unknown[] | Record<string, unknown>, line: number, column: number) => {
    add(value);
    if (open.push(value) <= MAX_NESTING + 1) return;
    throw new InputError([{
      file,
      line: line + 1,
      column: column + 1,
      message: `nesting is deeper than ${MAX_NESTING}`,
    }]);
  };
  jsonc.visit(text, {
    onObjectBegin: (_offset, _length, line, column) => begin({}, line, column),
    onArrayBegin: (_offset, _length, line, column) => begin([], line, column),
    onObjectEnd: () => void open.pop(),
    onArrayEnd: () => void open.pop(),
    onLiteralValue: add,
    onObjectProperty: (name, _offset, _length, line, column, pathOf) => {
      if (Object.hasOwn(open[open.length - 1], name)) {
        if (repeated) repeated.push([...pathOf(), name]);
        else report(`the key ${quote(name)} is given twice`, line, column);
      }
      key = name;
    },
    onError: (code, offset, length, line, column) => {
      report(
        SYNTAX_ERRORS[jsonc.printParseErrorCode(code)] ?? strayText(text.slice(offset, offset + length)),
        line,
        column,
      );
      if (problems.length >= 100) throw new InputError(problems);
    },
  }, OPTIONS);
  if (problems.length) throw new InputError(problems);
  return top[0];
}

/** How many colons the text of a value has; infinite if it nests too deep. */
function colonsIn(value: unknown, depth = 1): number {
  if (typeof value === "string") return value.includes(":") ? value.split(":").length - 1 : 0;
  if (typeof value !== "object" || value === null) return 0;
  if (depth > MAX_NESTING) return Infinity;
  let count = 0;
  if (Array.isArray(value)) { for (const item of value) count += colonsIn(item, depth + 1); }
  else {for (const key in value) {
      count += 1 + colonsIn(key) + colonsIn((value as Record<string, unknown>)[key], depth + 1);
    }}
  return count;
}

/** The engine's parser is ten times as fast, for plain JSON. It drops a repeated key, which shows as a missing colon. */
function parsePlain(text: string): unknown {
  try {
    const value = JSON.parse(text);
    let colons = 0;
    for (let at = -1; (at = text.indexOf(":", at + 1)) >= 0;) colons++;
    return colonsIn(value) === colons ? value : undefined;
  } catch {
    return undefined;
  }
}

/** A JSON file (comments and trailing commas allowed) that knows the line and column of each of its values. */
export class JsonDocument {
  readonly value: unknown;
  #generated = false;
  #tree?: jsonc.Node;
  #lineStarts?: number[];

  /**
   * Throws an `InputError` that lists the syntax errors. `file` is the name that messages show. A repeated key is one,
   * unless there is a list to note it in: then its last value wins.
   */
  constructor(readonly text: string, readonly file: string, repeated?: JsonPath[]) {
    this.value = parsePlain(text) ?? parse(text, file, repeated);
  }

  /** A document whose text a program made. Its lines are in no file, so messages give none. */
  static generated(text: string, file: string): JsonDocument {
    const document = new JsonDocument(text, file);
    document.#generated = true;
    return document;
  }

  /** Places a message at a value or, if that is absent, at the nearest value around it. */
  problem(path: JsonPath, message: string, atKey = false): Problem {
    if (this.#generated) return { file: this.file, message };
    const node = this.#nearest(path);
    const { offset } = atKey && node.parent?.type === "property" ? node.parent : node;
    const line = this.lineAt(offset);
    return { file: this.file, line, column: offset - this.#lineStarts![line - 1] + 1, message };
  }

  /** The line of an offset in the text. The first is 1. */
  lineAt(offset: number): number {
    this.#lineStarts ??= [0, ...[...this.text.matchAll(/\n/g)].map((match) => match.index + 1)];
    return lastAtMost(this.#lineStarts, offset) + 1;
  }

  /** Where a value's text starts and ends; for one that is absent, that of the nearest value around it. */
  span(path: JsonPath): [start: number, end: number] {
    const { offset, length } = this.#nearest(path);
    return [offset, offset + length];
  }

  /** An error that lists these faults in the order of the file. */
  error(faults: readonly Fault[]): InputError {
    const problems = faults.map((fault) => this.problem(fault.path, formatFault(fault), fault.atKey));
    return new InputError(problems.sort((a, b) => a.line! - b.line! || a.column! - b.column!));
  }

  /** The value as the schema reads it. Throws an `InputError` with every fault. */
  read<Output>(schema: v.GenericSchema<unknown, Output>): Output {
    const result = validate(schema, this.value);
    if (result.faults) throw this.error(result.faults);
    return result.value;
  }

  #nearest(path: JsonPath): jsonc.Node {
    // The tree is large, and a run that has no failure does not need it.
    let node = this.#tree ??= jsonc.parseTree(this.text, [], OPTIONS)!;
    for (const step of path) node = jsonc.findNodeAtLocation(node, [step]) ?? node;
    return node;
  }
}
