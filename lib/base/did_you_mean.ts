/** Edits between two words, counting a swap of neighbours as one (optimal string alignment). */
function distance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) row[j] = Math.min(row[j], older[j - 2] + 1);
    }
    [older, previous] = [previous, row];
  }
  return previous[b.length];
}

/** What other tools call some of our keys. No spelling leads from one to the other. */
const OTHER_NAMES = new Map([
  ["opacity", ["alpha"]],
  ["angle", ["rotation"]],
  ["color", ["fill", "tint"]],
  ["fill", ["tint"]],
  ["easing", ["ease", "interpolator"]],
  ["ease", ["interpolator"]],
  ["origin", ["anchor"]],
  ["zindex", ["z"]],
  ["fontsize", ["font"]],
]);

const LONGEST_WORD = 200;
const MOST_LISTED = 12;

/**
 * The end of an error message about an unknown word: `; did you mean "alpha"?`.
 * With nothing near, it lists the choices if they are few, and is otherwise empty.
 */
export function didYouMean(word: string, choices: Iterable<string>): string {
  const all = [...choices];
  const typed = word.toLowerCase();
  let best = OTHER_NAMES.get(typed)?.find((name) => all.includes(name) && !all.includes(typed));
  let least = Math.floor(word.length / 3) + 2;
  for (const choice of best || word.length > LONGEST_WORD ? [] : all) {
    const known = choice.toLowerCase();
    const cutShort = typed.length > 2 && known.startsWith(typed);
    if (!cutShort && Math.abs(known.length - typed.length) >= least) continue;
    const edits = cutShort ? Number(known !== typed) : distance(typed, known);
    if (edits < least && edits < Math.max(typed.length, known.length)) [best, least] = [choice, edits];
  }
  if (best !== undefined) return `; did you mean ${JSON.stringify(best)}?`;
  if (all.length === 0 || all.length > MOST_LISTED) return "";
  return `; expected ${all.length > 1 ? "one of " : ""}${all.map((choice) => JSON.stringify(choice)).join(", ")}`;
}
