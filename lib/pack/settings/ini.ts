import { InputError, type Problem } from "../../base/errors.ts";
import { quote } from "../../base/quote.ts";

/** A value, and where its key stands. */
export interface IniEntry {
  value: string;
  line: number;
  column: number;
}

/** A section's own entries by their keys, which are in lower case. */
export interface IniSection {
  line: number;
  entries: Map<string, IniEntry>;
}

/**
 * Reads the dialect of Python's configparser: `=` or `:`, whole-line `#` and `;` comments, and lines that go on a value
 * by being indented further than its key. `[DEFAULT]` is returned as a section like any other.
 */
export function parseIni(text: string, file: string): Map<string, IniSection> {
  const sections = new Map<string, IniSection>();
  const problems: Problem[] = [];
  let section: IniSection | undefined;
  let entry: IniEntry | undefined;
  text.split("\n").forEach((whole, index) => {
    const content = whole.trim();
    const [line, column] = [index + 1, whole.search(/\S/) + 1];
    const report = (message: string) => problems.push({ file, line, column, message });
    if (!content || "#;".includes(content[0])) return;
    if (entry && column > entry.column) {
      entry.value = `${entry.value}\n${content}`.trim();
      return;
    }
    entry = undefined;
    const name = /^\[(.+)\]/.exec(content)?.[1].trim().normalize();
    const mark = content.search(/[=:]/);
    if (name !== undefined) {
      if (sections.has(name) && name !== "DEFAULT") report(`the section [${name}] is given twice`);
      sections.set(name, section = sections.get(name) ?? { line, entries: new Map() });
    } else if (mark < 1) report(`expected "key = value" or "[section]", found ${quote(content)}`);
    else if (!section) report("a setting stands before any section; put [sprite] above it");
    else {
      const key = content.slice(0, mark).trim().toLowerCase();
      if (section.entries.has(key)) report(`the key ${quote(key)} is given twice`);
      section.entries.set(key, entry = { value: content.slice(mark + 1).trim(), line, column });
    }
  });
  if (problems.length) throw new InputError(problems);
  return sections;
}
