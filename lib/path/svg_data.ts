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
  Z: "",
};

const SPACE = /[ \t\n\r\f]*/y;
const SEPARATOR = /[ \t\n\r\f]*,?[ \t\n\r\f]*/y;
const LETTER = /[MLHVCSQTAZ]/iy;
const NUMBER = /[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/iy;
const FLAG = /[01]/y;
const MORE = /(?=[ \t\n\r\f]*[-+.,\d])/y;

/** Each command with one group of its arguments, as they are written. */
function* scan(data: string): Generator<[letter: string, numbers: number[]]> {
  let index = 0;
  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = index;
    const match = pattern.exec(data)?.[0];
    index += match?.length ?? 0;
    return match;
  };
  const fail = (expected: string, hint: string): never => {
    const found = index < data.length ? quote(String.fromCodePoint(data.codePointAt(index)!)) : "the end";
    throw new PathSyntaxError("SVG path", data, index, `expected ${expected}, found ${found}`, hint);
  };
  const argument = (kind: string, letter: string, count: number): number => {
    if (kind === "f") return Number(take(FLAG) ?? fail("a flag", "an arc's fourth and fifth numbers are 0 or 1"));
    const text = take(NUMBER) ?? fail("a number", `${letter} takes ${count === 1 ? "1 number" : `${count} numbers`}`);
    if (Math.abs(Number(text)) <= 1e11) return Number(text);
    throw new PathSyntaxError(
      "SVG path",
      data,
      index - text.length,
      `${quote(text)} is too large`,
      "the limit is 1e11",
    );
  };
  take(SPACE);
  if (!/m/i.test(data.charAt(index))) fail('"M"', "path data begins with a move, as in M0,0");
  for (; index < data.length; take(SPACE)) {
    let letter = take(LETTER) ?? fail("a command", "the commands are M, L, H, V, C, S, Q, T, A and Z");
    const kinds = [...ARGUMENTS[letter.toUpperCase()]];
    let gap = SPACE;
    do {
      const numbers = kinds.map((kind) => {
        take(gap);
        gap = SEPARATOR;
        return argument(kind, letter, kinds.length);
      });
      yield [letter, numbers];
      // Further pairs after a move are lines.
      letter = letter.replace("M", "L").replace("m", "l");
    } while (kinds.length && take(MORE) !== undefined);
  }
}

/** Reads SVG path data into absolute segments. The first is always a move. */
export function parseSvgData(data: string): SegmentJson[] {
  const segments: SegmentJson[] = [];
  let here: Pair = [0, 0];
  let home = here;
  const mirrored = (control?: Pair): Pair => control ? [2 * here[0] - control[0], 2 * here[1] - control[1]] : here;
  for (const [letter, written] of scan(data)) {
    const command = letter.toUpperCase();
    const origin = command === letter ? [0, 0] : here;
    const n = written.map((value, i) => value + (origin["xy".indexOf(ARGUMENTS[command][i])] ?? 0));
    const at = (i: number): Pair => [n[i], n[i + 1]];
    const to: Pair = command === "Z"
      ? home
      : command === "H"
      ? [n[0], here[1]]
      : command === "V"
      ? [here[0], n[0]]
      : at(n.length - 2);
    const last = segments.at(-1);
    if (command === "M") segments.push({ type: "move", to: home = to });
    else if (command === "Z") segments.push({ type: "close" });
    else if (command === "C") segments.push({ type: "cubic", controls: [at(0), at(2)], to });
    else if (command === "S") {
      segments.push({
        type: "cubic",
        controls: [mirrored(last?.type === "cubic" ? last.controls[1] : undefined), at(0)],
        to,
      });
    } else if (command === "Q") segments.push({ type: "quadric", control: at(0), to });
    else if (command === "T") {
      segments.push({ type: "quadric", control: mirrored(last?.type === "quadric" ? last.control : undefined), to });
    } else if (command === "A") {
      segments.push({
        type: "ellipse",
        radii: at(0),
        rotation: n[2] / 180 * Math.PI,
        large: !!n[3],
        clockwise: !!n[4],
        to,
      });
    } else segments.push({ type: "line", to });
    here = to;
  }
  return segments;
}
