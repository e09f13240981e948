import { resolve } from "node:path";
import { InputError } from "../../base/errors.ts";
import { quote } from "../../base/quote.ts";
import { BY_CLASS, selectorFaultOf } from "../formats/class_names.ts";
import { FORMATS } from "../formats/formats.ts";
import { enabledFormats, OutputPaths } from "../formats/output_paths.ts";
import { PackError } from "../pack_error.ts";
import type { Source, Sprite } from "../sprite.ts";

/** Throws if two images would go by one name, naming both files of each such pair. */
export function checkDistinct(sources: readonly Source[], what: string, nameOf: (source: Source) => string): void {
  const firsts = new Map<string, Source>();
  const problems = sources.flatMap((source) => {
    const name = nameOf(source);
    const first = firsts.get(name);
    if (!first) firsts.set(name, source);
    if (name === "") {
      return [{ file: source.file, message: `nothing of its name is left for a ${what}; give a --namespace` }];
    }
    return first ? [{ file: source.file, message: `its ${what} ${quote(name)} is also that of ${first.file}` }] : [];
  });
  if (problems.length) throw new PackError("collision", problems);
}

/** Refuses settings that contradict each other, and names that collide, before any work is done. */
export function checkSprite(sprite: Sprite): void {
  const { name, settings, sources } = sprite;
  const formats = enabledFormats(settings);
  const refuse = (reason: string) => new InputError(`Cannot pack "${name}": ${reason}`);
  if (formats.includes("html") && !formats.includes("css")) throw refuse("--html needs --css");
  const upright = formats.find((format) => !FORMATS[format].turns);
  if (settings.rotate && upright) throw refuse(`--${upright} cannot express --rotate; --atlas and --cocos2d can`);
  const padded = formats.find((format) => format !== "atlas" && format !== "multiatlas");
  if (settings.extrude && padded && sources.some((source) => source.settings.padding.some(Boolean))) {
    throw refuse(`--extrude would show in the --padding, which --${padded} counts as part of an image; use --margin`);
  }
  if (settings.png8 && settings.transparent !== "clear") {
    throw refuse(`--png8 has one transparent colour, so it cannot have --transparent=${settings.transparent}`);
  }
  const selectorFault = formats.some((format) => FORMATS[format].naming === BY_CLASS) && selectorFaultOf(settings);
  if (selectorFault) throw refuse(selectorFault);
  const paths = new OutputPaths(name, settings, "");
  paths.folder("img");
  for (const [first, second] of Map.groupBy(paths.formatFiles(1), ({ path }) => resolve(path)).values()) {
    if (second) {
      throw refuse(
        `--${first.format} and --${second.format} would both write ${first.path}; give one a folder of its own`,
      );
    }
  }
  for (const naming of new Set(formats.map((format) => FORMATS[format].naming))) {
    checkDistinct(sources, naming.what, naming.of(sprite));
  }
}
