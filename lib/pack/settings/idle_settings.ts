import type { Problem } from "../../base/errors.ts";
import type { FormatName } from "../formats/format.ts";
import { enabledFormats } from "../formats/output_paths.ts";
import type { Sprite } from "../sprite.ts";
import { DEFAULTS } from "./layer.ts";
import { flagOf, type Key, type Settings } from "./table.ts";

/** When a setting has an effect, and the words for when it has none. */
type Condition = [acts: (settings: Settings) => boolean, otherwise: string];

function needs(...formats: FormatName[]): Condition {
  const flags = formats.map((format) => `--${format}`).join(", ").replace(/, (?!.*,)/, " or ");
  return [(settings) => enabledFormats(settings).some((format) => formats.includes(format)), `without ${flags}`];
}

const STYLESHEET = needs("css", "less", "scss");
const SHEETS: Condition = [({ noImg }) => !noImg, "with --no-img"];

const CONDITIONS: Partial<Record<Key, Condition>> = {
  followLinks: [({ recursive }) => recursive, "without --recursive"],
  pivot: needs("atlas", "multiatlas"),
  png8: SHEETS,
  optimize: SHEETS,
  transparent: SHEETS,
  jsonFormat: needs("json"),
  namespace: STYLESHEET,
  spriteNamespace: STYLESHEET,
  separator: STYLESHEET,
  pseudoClassSeparator: STYLESHEET,
  url: STYLESHEET,
  cachebuster: needs("css", "less", "scss", "atlas", "multiatlas"),
  cssTemplate: needs("css"),
  lessTemplate: needs("less"),
  scssTemplate: needs("scss"),
};

/** A warning for each setting that was given and changes nothing, in any of the sprites that have it. */
export function idleSettings(sprites: readonly Sprite[]): Problem[] {
  // An animated file's own pivots are nobody's flag.
  const stills = sprites.flatMap(({ sources }) => sources.filter(({ duration }) => duration === undefined));
  const all = [...new Set([...sprites, ...stills].map(({ settings }) => settings))];
  return (Object.entries(CONDITIONS) as [Key, Condition][]).flatMap(([key, [acts, otherwise]]) => {
    const givers = all.filter((settings) => settings[key] !== DEFAULTS[key]);
    return givers.length && !givers.some(acts) ? [{ message: `--${flagOf(key)} does nothing ${otherwise}` }] : [];
  });
}
