/** A name or a path in the form that is compared: `/` between folders, and accents composed. */
export function plainName(text: string): string {
  return text.replaceAll("\\", "/").normalize();
}
