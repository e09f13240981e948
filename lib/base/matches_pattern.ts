/** Whether a text fits a pattern in which `*` stands for any text. It never backtracks. */
export function matchesPattern(pattern: string, text: string): boolean {
  const [first, ...rest] = pattern.split("*");
  const last = rest.pop();
  if (last === undefined) return text === first;
  let at = first.length;
  for (const piece of rest) if ((at = text.indexOf(piece, at) + piece.length) < piece.length) return false;
  return text.startsWith(first) && text.endsWith(last) && at <= text.length - last.length;
}
