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
      const read = SETTINGS[key].read(value);
      Object.assign(layer, { [key]: opposite ? !read : read });
    } catch (error) {
      if (!(error instanceof BadValue)) throw error;
      problems.push({ ...place, message: `Cannot use ${quote(String(value))} for ${name}: ${error.message}` });
    }
  }
  const busters = CACHEBUSTERS.filter((key) => layer[key]);
  if (busters.length > 1) {
    const { place } = givens.findLast((given) => given.key === busters[1])!;
    problems.push({
      ...place,
      message: `Cannot use ${busters.map((key) => `--${flagOf(key)}`).join(" with ")}: choose one`,
    });
  }
  if (problems.length) throw new InputError(problems);
  // These stand for one setting each, so they override one another from layer to layer.
  if (busters.length) { for (const key of CACHEBUSTERS) layer[key] ??= false; }
  if (layer.retina) layer.ratios = [1, 2];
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

/** Lays one source over the settings so far. `retina: false` undoes an earlier `retina`. */
export function overlay(settings: Settings, layer: Layer): Settings {
  const undone = settings.retina && layer.retina === false ? { ratios: DEFAULTS.ratios } : {};
  return { ...settings, ...undone, ...layer.ratios && { retina: false }, ...layer };
}
