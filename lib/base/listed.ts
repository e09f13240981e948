import { grouped } from "./numbers.ts";

/** Words as a sentence lists them: `a, b and c`, or `a, b, c and 5 more`. */
export function listed(words: readonly string[], most = 4): string {
  const shown = words.length > most ? [...words.slice(0, most - 1), `${grouped(words.length - most + 1)} more`] : words;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : shown.join();
}
