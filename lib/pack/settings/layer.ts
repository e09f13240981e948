import { didYouMean } from "../../base/did_you_mean.ts";
import { InputError, type Problem } from "../../base/errors.ts";
import { quote } from "../../base/quote.ts";
import { flagOf, type Key, SETTING_ROWS, SETTINGS, type Settings } from "./table.ts";
import { BadValue } from "./values.ts";

/** The settings that one source gives: the environment, the flags, or a section of `sprite.conf`. */
export type Layer = Partial<Settings>;

/** One setting, as somebody wrote it. */
export interface Given {
  key: Key;
  value: unknown;
  /** How they spelled it, for messages. */
  name: string;
  opposite?: boolean;
  place?: Omit<Problem, "message">;
}

const CACHEBUSTERS = ["cachebuster", "cachebusterFilename", "cachebusterFilenameOnlySprites"] as const;

/** What applies when nothing is given. */
export const DEFAULTS = Object.fromEntries(SETTING_ROWS.map(([key, { initial }]) => [key, initial])) as Settings;

/** Reads the values of one source. Throws an `InputError` that lists each bad one. */
export function readLayer(givens: readonly Given[]): Layer {
  const layer: Layer = {};
  const problems: Problem[] = [];
  for (const { key, value, name, opposite, place } of givens) {
    try {
      const setting = SETTINGS[key];
      // As in glue, an empty value puts a template or the ratios back to the default.
      const read = value === "" && /Template$|^ratios$/.test(key) ? setting.initial : setting.read(value);
      if (key === "include" || key === "exclude") layer[key] = [...layer[key] ?? [], ...read as string[]];
      else Object.assign(layer, { [key]: opposite ? !read : read }, key === "retina" && read ? { ratios: [1, 2] } : {});
    } catch (error) {
      if (!(error instanceof BadValue)) throw error;
      const hint = place && /^["']|\s[#;]/.test(String(value))
        ? " (a value takes no quotes, and no comment after it)"
        : "";
      problems.push({ ...place, message: `Cannot use ${quote(String(value))} for ${name}: ${error.message}${hint}` });
    }
  }
  const busters = CACHEBUSTERS.filter((key) => layer[key]);
  // glue lets a sprite.conf combine them.
  if (busters.length > 1 && !givens[0].place) {
    problems.push({ message: `Cannot use ${busters.map((key) => `--${flagOf(key)}`).join(" with ")}: choose one` });
  }
  if (problems.length) throw new InputError(problems);
  // These stand for one setting each, so they override one another from layer to layer.
  if (busters.length) { for (const key of CACHEBUSTERS) layer[key] ??= false; }

  return layer;
}

/** Reads a program's options. `allowed` are the keys that its function takes. */
export function readOptions(options: object, allowed: (key: Key) => boolean): Layer {
  const keys = SETTING_ROWS.map(([key]) => key).filter(allowed);
  const givens = Object.entries(options).filter(([, value]) => value !== undefined).map(([name, value]) => {
    if (!keys.includes(name as Key)) throw new InputError(`Unknown option ${quote(name)}${didYouMean(name, keys)}`);
    return { key: name as Key, value, name };
  });
  return readLayer(givens);
}

/** Lays one source over the settings so far. `retina: false` undoes an earlier `retina`, and globs add up. */
export function overlay(settings: Settings, layer: Layer): Settings {
  const undone = settings.retina && layer.retina === false ? { ratios: DEFAULTS.ratios } : {};
  const [include, exclude] = (["include", "exclude"] as const).map((key) => settings[key].concat(layer[key] ?? []));
  return { ...settings, ...undone, ...layer.ratios && { retina: false }, ...layer, include, exclude };
}
