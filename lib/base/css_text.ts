const hexEscape = (mark: string): string => `\\${mark.codePointAt(0)!.toString(16)} `;

/** Text as a CSS identifier, such as a class name. Hex escapes pass unchanged through LESS and Sass as well. */
export function cssIdentifier(text: string): string {
  return text.replace(/[^-\w\u{A0}-\u{10FFFF}]|(?<=^-?)\d|^-$/gu, hexEscape);
}

/** Text as a quoted CSS string. */
export function cssString(text: string): string {
  return `'${text.replace(/['\\<\p{Cc}]/gu, hexEscape)}'`;
}
