import { parseArgs } from "node:util";
import { didYouMean } from "../base/did_you_mean.ts";
import { InputError } from "../base/errors.ts";
import { DEFAULTS, type Given, overlay, readLayer } from "../pack/settings/layer.ts";
import { flagOf, SETTING_ROWS, SETTINGS, type Settings, variableOf } from "../pack/settings/table.ts";
import { statIfPresent } from "../system/files.ts";

const KEYS = new Map(SETTING_ROWS.map(([key]) => [flagOf(key), key]));

const TEMPLATE = "use --css-template";
const OPTIMIZER = "use --optimize";
const RESAMPLER = "Flipbook scales each image itself";

/** The flags that glue dropped in 0.9, and what to do instead. */
const RETIRED = new Map([
  ["global-template", TEMPLATE],
  ["each-template", TEMPLATE],
  ["ratio-template", TEMPLATE],
  ["ignore-filename-paddings", "file names never set padding"],
  ["optipng", OPTIMIZER],
  ["optipngpath", OPTIMIZER],
  ["imagemagick", RESAMPLER],
  ["imagemagickpath", RESAMPLER],
  ["debug", "leave it out"],
]);

type Environment = { get(name: string): string | undefined };

function fromEnvironment(environment: Environment): Given[] {
  return SETTING_ROWS.flatMap(([key, { opposite, value: takes }]) => {
    const name = variableOf(key);
    const value = environment.get(name);
    // An empty variable is an unset one, except where empty text means something.
    return value === undefined || (value === "" && takes !== "TEXT") ? [] : [{ key, value, name, opposite }];
  });
}

function fromFlags(args: string[]): Given[] {
  const options = Object.fromEntries(SETTING_ROWS.map(([key, { value, short }]) => [
    flagOf(key),
    // A flag whose value is optional is read as a switch, and then given the word after it.
    { type: value && value !== "[DIR]" ? "string" as const : "boolean" as const, ...short && { short } },
  ]));
  const { tokens } = parseArgs({ args, options, strict: false, tokens: true });
  const givens: Given[] = [];
  const folders: string[] = [];
  let open: Given | undefined;
  for (const token of tokens) {
    if (token.kind === "positional") {
      const takes = open && SETTINGS[open.key].value;
      // In `--padding 10 20` the 20 is the flag's, unless it is the source folder.
      const isSource = !folders.length && statIfPresent(token.value)?.isDirectory;
      if (takes === "N..." && /^[\d,]+$/.test(token.value) && !isSource) {
        open!.value += ` ${token.value}`;
        continue;
      }
      if (takes === "[DIR]" && open!.value === true) open!.value = asFolder(token.value);
      else folders.push(token.value);
    }
    open = token.kind === "option" ? givenFor(token) : undefined;
    if (open) givens.push(open);
  }
  for (const key of ["source", "output"] as const) {
    if (folders.length && !givens.some((given) => given.key === key)) {
      givens.push({ key, value: folders.shift(), name: key.toUpperCase() });
    }
  }
  if (folders.length) throw new InputError(`Unexpected argument "${folders[0]}": pack takes a SOURCE and an OUTPUT`);
  return givens;
}

/** On the command line `1` and `off` are folders, not switches. */
const asFolder = (value: string): string => /^\w+$/.test(value) ? `./${value}` : value;

function givenFor(
  { name, rawName, value, inlineValue }: { name: string; rawName: string; value?: string; inlineValue?: boolean },
): Given {
  const key = KEYS.get(name);
  if (RETIRED.has(name)) throw new InputError(`The flag ${rawName} was retired in glue 0.9: ${RETIRED.get(name)}`);
  if (!key) {
    throw new InputError(
      `Unknown flag "${rawName}"${didYouMean(rawName, [...KEYS.keys()].map((flag) => `--${flag}`))}`,
    );
  }
  const takes = SETTINGS[key].value;
  if (takes === "[DIR]") return { key, value: value ? asFolder(value) : true, name: rawName };
  if (takes && (value === undefined || (!inlineValue && /^--\w/.test(value)))) {
    throw new InputError(`The flag ${rawName} needs a value: --${name}=${takes}`);
  }
  return { key, value: (rawName.startsWith("--") ? value : value?.replace(/^=/, "")) ?? true, name: rawName };
}

/** The settings from the defaults, the `GLUE_*` variables and the command line, each overriding the one before. */
export function readPackArguments(args: string[], environment: Environment): Settings {
  return [readLayer(fromEnvironment(environment)), readLayer(fromFlags(args))].reduce<Settings>(overlay, DEFAULTS);
}
