import { basename, join, resolve } from "node:path";
import { didYouMean } from "../../base/did_you_mean.ts";
import { FlipbookError, InputError, type Problem, problemsOf } from "../../base/errors.ts";
import { readImageHeader } from "../../image/image_header.ts";
import { listFolder, realPath } from "../../system/paths.ts";
import { enabledFormats } from "../formats/output_paths.ts";
import { type Layer, overlay } from "../settings/layer.ts";
import { readSpriteConf, type SpriteConf } from "../settings/sprite_conf.ts";
import type { Settings } from "../settings/table.ts";
import { isSheet, readNotes } from "../sheet/sheet_notes.ts";
import { IMAGE_NAME } from "./source_names.ts";
import type { SourceStore } from "./source_store.ts";
import type { Source, Sprite } from "../sprite.ts";

/** Pictures that would be missed without a word. Artists' working files, which often lie beside their exports, are not. */
const UNREAD_NAME = /\.(webp|avif|bmp|tiff?)$/i;

const NO_FILE = "cannot read the image: it is a broken link, or no ordinary file";

/** The given settings, under those of some `sprite.conf` files, the outermost first. */
function settingsUnder(settings: Settings, confs: readonly SpriteConf[]): Settings {
  const merged = confs.reduce((so, conf) => overlay(so, conf.sprite), settings);
  const folders: Layer = Object.assign({}, ...confs.map((conf) => conf.folders));
  const formats = new Set<string>(enabledFormats(merged));
  return overlay(
    merged,
    Object.fromEntries(Object.entries(folders).filter(([key, folder]) => formats.has(key) && folder)),
  );
}

/** Finds one sprite's images in glue's order: a folder's files by name, then its subfolders by name. */
class Discovery {
  readonly sources: Source[] = [];
  readonly problems: Problem[] = [];
  readonly #sheetFolder?: string;

  constructor(
    readonly name: string,
    readonly settings: Settings,
    readonly store: SourceStore,
    readonly warn: (warning: Problem) => void,
  ) {
    const folder = settings.img ?? settings.output;
    this.#sheetFolder = folder && realPath(folder);
  }

  /** `ancestors` are the real paths of the folders on the way here: a link to one of them is a cycle. */
  visit(folder: string, prefix: string, conf: SpriteConf, ancestors: string[]): void {
    const real = realPath(folder);
    const entries = listFolder(folder);
    const images = entries.filter(({ name, kind }) => kind !== "folder" && IMAGE_NAME.test(name));
    const start = join(folder, "x").slice(0, -1);
    for (const { name, composed, kind } of images) {
      if (kind === "file") {
        this.#read(start + name, prefix + composed, conf.images.get(composed)?.layer, real === this.#sheetFolder);
      } else this.problems.push({ file: start + name, message: NO_FILE });
    }
    this.#warnOfStrays(folder, entries.map(({ composed }) => composed), conf);
    for (const { name, kind, isLink } of this.settings.recursive ? entries : []) {
      const path = start + name;
      if (
        kind !== "folder" || (isLink && (!this.settings.followLinks || [...ancestors, real].includes(realPath(path))))
      ) continue;
      this.visit(path, `${prefix}${name.normalize()}/`, readSpriteConf(path), [...ancestors, real]);
    }
  }

  #read(file: string, name: string, layer: Layer | undefined, amongSheets: boolean): void {
    try {
      const bytes = this.store.read(file);
      // An earlier run's output is never packed again.
      if (amongSheets ? isSheet(bytes) : readNotes(bytes)?.sprite === this.name) return;
      const { width, height } = readImageHeader(bytes, file);
      this.sources.push({
        name,
        file,
        content: this.store.keep(bytes),
        width,
        height,
        settings: layer ? overlay(this.settings, layer) : this.settings,
      });
    } catch (error) {
      if (!(error instanceof FlipbookError)) throw error;
      this.problems.push(...problemsOf(error));
    }
  }

  #warnOfStrays(folder: string, names: string[], { file, images, warnings }: SpriteConf): void {
    warnings.forEach(this.warn);
    const present = new Set(names);
    for (const [name, { line }] of images) {
      if (present.has(name)) continue;
      this.warn({
        file,
        line,
        message: `[${name}] names no image in this folder${didYouMean(name, ["sprite", ...names])}`,
      });
    }
    for (const name of names.filter((each) => UNREAD_NAME.test(each))) {
      const format = UNREAD_NAME.exec(name)![1].toUpperCase().replace("EBP", "ebP");
      this.warn({ file: join(folder, name), message: `left out: Flipbook reads PNG, JPEG and GIF, not ${format}` });
    }
  }
}

/** Reads a folder as one sprite. Every image is checked by its header, and an error names each that fails. */
export function readSprite(
  folder: string,
  given: Settings,
  above: SpriteConf[],
  store: SourceStore,
  warn: (warning: Problem) => void,
): Sprite {
  const conf = readSpriteConf(folder);
  const name = basename(resolve(folder)).normalize();
  const settings = settingsUnder(given, [...above, conf]);
  const discovery = new Discovery(name, settings, store, warn);
  discovery.visit(folder, "", conf, []);
  if (discovery.problems.length) throw new InputError(discovery.problems);
  return { name, settings, sources: discovery.sources, sums: store.takeSums() };
}
