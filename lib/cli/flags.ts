import { parseArgs } from "node:util";
import { didYouMean } from "../base/did_you_mean.ts";
import { InputError } from "../base/errors.ts";

/** One flag of a command. */
export interface Flag {
  /** The name of its value in the help, such as `FILE`. A flag without one is a switch. */
  value?: string;
  /** Its one-letter form. */
  short?: string;
  /** What it does, in a line. */
  help: string;
}

/** The flags that were given: a string for each that takes a value, and true for each switch. */
export type FlagValues<Flags> = { [Name in keyof Flags]?: Flags[Name] extends { value: string } ? string : true };

/** Reads a command line. An unknown flag, or a missing or unwanted value, is an `InputError`. */
export function parseFlags<Flags extends Record<string, Flag>>(
  args: string[],
  flags: Flags,
): { values: FlagValues<Flags>; positionals: string[] } {
  const options = Object.fromEntries(
    Object.entries(flags).map(([name, { value, short }]) => [
      name,
      { type: value ? "string" as const : "boolean" as const, ...short && { short } },
    ]),
  );
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const values: Record<string, string | true> = {};
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(flags, name)) {
      throw new InputError(
        `Unknown flag "${rawName}"${didYouMean(rawName, Object.keys(flags).map((flag) => `--${flag}`))}`,
      );
    }
    const wanted = flags[name].value;
    if (!wanted && value !== undefined) throw new InputError(`The flag ${rawName} takes no value`);
    if (wanted && (!value || (!inlineValue && value.startsWith("--")))) {
      throw new InputError(`The flag ${rawName} needs a value: --${name}=${wanted}`);
    }
    values[name] = value ?? true;
  }
  return { values: values as FlagValues<Flags>, positionals };
}

/** The lines of `--help` that list these flags. */
export function describeFlags(flags: Record<string, Flag>): string {
  const rows = Object.entries(flags).map(([name, { value, short, help }]) => [
    `${short ? `-${short}, ` : ""}--${name}${value ? `=${value}`.replace("=[", "[=") : ""}`,
    help,
  ]);
  const width = Math.max(...rows.map(([form]) => form.length));
  return rows.map(([form, help]) => `  ${form.padEnd(width)}  ${help}`).join("\n");
}

/** Reads a flag's value as a whole number from 1 to `most`. */
export function countFlag(name: string, text: string | undefined, most: number): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= most) return Number(text);
  throw new InputError(`Cannot use --${name}=${text}: expected a whole number from 1 to ${most}`);
}
