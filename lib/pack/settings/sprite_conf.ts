import { join } from "node:path";
import { didYouMean } from "../../base/did_you_mean.ts";
import { InputError, type Problem } from "../../base/errors.ts";
import { quote } from "../../base/quote.ts";
import { readText, statIfPresent } from "../../system/files.ts";
import { CONF_NAME } from "../sources/source_names.ts";
import { type IniSection, parseIni } from "./ini.ts";
import { type Given, type Layer, readLayer } from "./layer.ts";
import { flagOf, type Key, SETTING_ROWS, SETTINGS } from "./table.ts";

/** What a `sprite.conf` says. */
export interface SpriteConf {
  file: string;
  /** The `[sprite]` section, but for `folders`. */
  sprite: Layer;
  /** What keys such as `less_dir` give. As in glue, they move a format that is on, and turn none on. */
  folders: Layer;
  /** The other sections, by image name. */
  images: Map<string, { line: number; layer: Layer }>;
  warnings: Problem[];
}

const KEYS = new Map(
  SETTING_ROWS.flatMap(([key, { keys = [] }]) =>
    [...keys, flagOf(key).replaceAll("-", "_")].map((name): [string, Key] => [name, key])
  ),
);

/** Reads the text of a `sprite.conf`. An unknown key is only a warning, since glue ignored it. */
export function parseSpriteConf(text: string, file: string): SpriteConf {
  const sections = parseIni(text, file);
  const conf: SpriteConf = { file, sprite: {}, folders: {}, images: new Map(), warnings: [] };
  const problems = new Map<number | undefined, Problem>();

  const givensIn = ({ entries }: IniSection, scope?: "sprite" | "image") =>
    [...entries].flatMap(([name, { value, line, column }]): Given[] => {
      const spelling = name.replace(/^-+/, "").replaceAll("-", "_");
      const [key, place] = [KEYS.get(spelling), { file, line, column }];
      const setting = key && SETTINGS[key];
      const fault = !setting
        ? `unknown key ${quote(name)} is ignored${didYouMean(spelling, KEYS.keys())}`
        : setting.scope === "run"
        ? `${quote(name)} is ignored: give it on the command line`
        : scope === "image" && setting.scope !== "image"
        ? `${quote(name)} is ignored: an image takes only crop, padding, margin and pivot`
        : undefined;
      if (fault) conf.warnings.push({ ...place, message: fault });
      // glue reads the word false as no text at all.
      const meant = value === "false" && /^(TEXT|URL|FILE)$/.test(setting?.value ?? "") ? "" : value;
      return fault ? [] : [{
        key: key!,
        value: meant,
        name: spelling,
        opposite: setting!.opposite && setting!.keys!.includes(spelling),
        place,
      }];
    });
  const layerOf = (givens: Given[]): Layer => {
    try {
      return readLayer(givens);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const problem of error.problems) problems.set(problem.line, problem);
      return {};
    }
  };

  const defaults = sections.get("DEFAULT");
  const shared = defaults ? givensIn(defaults) : [];
  if (defaults && sections.size === 1) {
    conf.warnings.push({
      file,
      line: defaults.line,
      message: "[DEFAULT] only fills other sections; add a [sprite] line",
    });
  }
  for (const [name, section] of sections) {
    if (name === "sprite") {
      const givens = [...shared, ...givensIn(section, "sprite")];
      const isFolder = ({ key, name }: Given) => SETTINGS[key].value === "[DIR]" && name !== key;
      conf.sprite = layerOf(givens.filter((given) => !isFolder(given)));
      conf.folders = layerOf(givens.filter(isFolder));
    } else if (name !== "DEFAULT") {
      const givens = [...shared.filter(({ key }) => SETTINGS[key].scope === "image"), ...givensIn(section, "image")];
      conf.images.set(name, { line: section.line, layer: layerOf(givens) });
    }
  }
  if (problems.size) throw new InputError([...problems.values()].sort((a, b) => a.line! - b.line!));
  return conf;
}

/** Reads a folder's `sprite.conf`; with none, the result says nothing. */
export function readSpriteConf(folder: string): SpriteConf {
  const file = join(folder, CONF_NAME);
  const conf = parseSpriteConf(statIfPresent(file) ? readText(file) : "", file);
  // As in glue, paths count from the working folder. A template that is not there may be beside this file.
  for (const key of ["cssTemplate", "lessTemplate", "scssTemplate"] as const) {
    const template = conf.sprite[key];
    if (template && !statIfPresent(template) && statIfPresent(join(folder, template))) {
      conf.sprite[key] = join(folder, template);
    }
  }
  return conf;
}
