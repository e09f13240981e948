const TOKENS = /\*{2,}\/?|\[[!^]?[^\]]+\]|\{[^{}]*\}|[^]/gu;

const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

function sourceOf(glob: string): string {
  return glob.replace(TOKENS, (token) => {
    if (token === "*") return "[^/]*";
    // Two stars reach into folders.
    if (token.startsWith("*")) return token.endsWith("/") ? "(?:.*/)?" : ".*";
    if (token === "?") return "[^/]";
    if (/^\[.+\]$/s.test(token)) return token.replace(/^\[!/, "[^");
    if (/^\{.*\}$/s.test(token)) return `(?:${token.slice(1, -1).split(",").map(sourceOf).join("|")})`;
    return escaped(token);
  });
}

/**
 * A test for paths with `/` between their folders, in any letter case. As in .gitignore, a glob with no slash before its
 * end fits a name in any folder, and one that fits a folder fits all that is in it.
 */
export function globPattern(glob: string): RegExp {
  const inner = glob.replace(/^\.?\/|\/$/g, "");
  return new RegExp(
    `${/\/./.test(glob) ? "^" : "(?:^|/)"}${sourceOf(inner)}${glob.endsWith("/") ? "/" : "(?:/|$)"}`,
    "isu",
  );
}

/** A test for whether any of some globs fits a path. */
export function anyGlob(globs: readonly string[]): (path: string) => boolean {
  const patterns = globs.map(globPattern);
  return (path) => patterns.some((pattern) => pattern.test(path));
}
