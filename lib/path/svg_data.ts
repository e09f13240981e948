// The npm parsers tried either refuse valid data ("01") or drop invalid data in silence ("z 1 2").
import { quote } from "../base/quote.ts";
import type { Pair, SegmentJson } from "./path_json.ts";
import { PathSyntaxError } from "./path_syntax_error.ts";

/** What each command takes: a coordinate (x, y), a plain number (n) or a flag (f). */
const ARGUMENTS: Record<string, string> = {
  M: "xy",
  L: "xy",
  H: "x",
  V: "y",
  C: "xyxyxy",
  S: "xyxy",
  Q: "xyxy",
  T: "xy",
  A: "nnnffxy",
};
const ORIGIN: Pair = [0, 0];

const SPACE = /[ \t\n\r\f]*/y;
const SEPARATOR = /[ \t\n\r\f]*,?[ \t\n\r\f]*/y;
const LETTER = /[MLHVCSQTAZ]/iy;
const NUMBER = /[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/iy;
const FLAG = /[01]/y;
const MORE = /(?=[ \t\n\r\f]*[-+.,\d])/y;

/** One number as it is written in path data. */
export interface SvgNumber {
  /** `x` and `y` are coordinates. */
  kind: string;
  /** Where its text is. */
  start: number;
  end: number;
  /** Its value, counted from the origin. */
  absolute: number;
  /** Whether it belongs to its segment's end, rather than to a control point. */
  isEnd: boolean;
}

/** Reads path data from left to right. */
class Scanner {
  #index = 0;
  /** What may come before the next number. */
  #gap = SPACE;

  constructor(readonly data: string) {
    this.#skip(SPACE);
    if (!/m/i.test(data.charAt(this.#index))) this.#fail('"M"', "path data begins with a move, as in M0,0");
  }

  /** The next command's letter; undefined at the end. */
  letter(): string | undefined {
    this.#skip(this.#gap = SPACE);
    if (this.#index === this.data.length) return undefined;
    if (!this.#skip(LETTER)) this.#fail("a command", "the commands are M, L, H, V, C, S, Q, T, A and Z");
    return this.data[this.#index - 1];
  }

  /** One group of a command's arguments, with its coordinates counted from `origin`. */
  group(letter: string, kinds: string, origin: Pair, found?: (number: SvgNumber) => void): number[] {
    const numbers = [];
    for (let i = 0; i < kinds.length; i++) {
      this.#skip(this.#gap);
      this.#gap = SEPARATOR;
      const start = this.#index;
      const value = kinds[i] === "f" ? this.#flag() : this.#number(letter, kinds.length);
      numbers.push(value + (kinds[i] === "x" ? origin[0] : kinds[i] === "y" ? origin[1] : 0));
      found?.({ kind: kinds[i], start, end: this.#index, absolute: numbers[i], isEnd: i >= kinds.length - 2 });
    }
    return numbers;
  }

  /** Whether another group follows for the same command. */
  hasMore(): boolean {
    return this.#skip(MORE);
  }

  #flag(): number {
    if (!this.#skip(FLAG)) this.#fail("a flag", "an arc's fourth and fifth numbers are 0 or 1");
    return Number(this.data[this.#index - 1]);
  }

  #number(letter: string, count: number): number {
    const start = this.#index;
    if (!this.#skip(NUMBER)) this.#fail("a number", `${letter} takes ${count === 1 ? "1 number" : `${count} numbers`}`);
    const text = this.data.slice(start, this.#index);
    if (Math.abs(Number(text)) <= 1e11) return Number(text);
    throw new PathSyntaxError("SVG path", this.data, start, `${quote(text)} is too large`, "the limit is 1e11");
  }

  #skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.#index;
    const found = pattern.test(this.data);
    if (found) this.#index = pattern.lastIndex;
    return found;
  }

  #fail(expected: string, hint: string): never {
    const point = this.data.codePointAt(this.#index);
    const found = point === undefined ? "the end" : quote(String.fromCodePoint(point));
    throw new PathSyntaxError("SVG path", this.data, this.#index, `expected ${expected}, found ${found}`, hint);
  }
}

function mirrored(control: Pair | undefined, about: Pair): Pair {
  return control ? [2 * about[0] - control[0], 2 * about[1] - control[1]] : about;
}

/** The segment for a command in capitals, with absolute numbers. It goes on from `here`, where `last` ended. */
function segmentOf(command: string, n: number[], here: Pair, last?: SegmentJson): SegmentJson & { to: Pair } {
  const to: Pair = command === "H" ? [n[0], here[1]] : command === "V" ? [here[0], n[0]] : [n.at(-2)!, n.at(-1)!];
  switch (command) {
    case "M":
      return { type: "move", to };
    case "C":
      return { type: "cubic", controls: [[n[0], n[1]], [n[2], n[3]]], to };
    case "S":
      return {
        type: "cubic",
        controls: [mirrored(last?.type === "cubic" ? last.controls[1] : undefined, here), [n[0], n[1]]],
        to,
      };
    case "Q":
      return { type: "quadric", control: [n[0], n[1]], to };
    case "T":
      return { type: "quadric", control: mirrored(last?.type === "quadric" ? last.control : undefined, here), to };
    case "A":
      return {
        type: "ellipse",
        radii: [n[0], n[1]],
        rotation: n[2] / 180 * Math.PI,
        large: !!n[3],
        clockwise: !!n[4],
        to,
      };
    default:
      return { type: "line", to };
  }
}

/** Reads SVG path data into absolute segments. The first is always a move. `found` is told of each number. */
export function parseSvgData(data: string, found?: (number: SvgNumber, here: Pair) => void): SegmentJson[] {
  const scanner = new Scanner(data);
  const segments: SegmentJson[] = [];
  let here: Pair = [0, 0];
  let home = here;
  const note = found && ((number: SvgNumber) => found(number, here));
  for (let letter; (letter = scanner.letter());) {
    if (letter === "Z" || letter === "z") {
      segments.push({ type: "close" });
      here = home;
      continue;
    }
    do {
      const command = letter.toUpperCase();
      const numbers = scanner.group(letter, ARGUMENTS[command], command === letter ? ORIGIN : here, note);
      const segment = segmentOf(command, numbers, here, segments.at(-1));
      segments.push(segment);
      here = segment.to;
      // Further pairs after a move are lines.
      if (command === "M") [home, letter] = [here, letter === "M" ? "L" : "l"];
    } while (scanner.hasMore());
  }
  return segments;
}
