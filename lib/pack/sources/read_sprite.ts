import { basename, join, resolve } from "node:path";
import { didYouMean } from "../../base/did_you_mean.ts";
import { FlipbookError, InputError, type Problem, problemsOf } from "../../base/errors.ts";
import { type Entry, listFolder, realPath } from "../../system/paths.ts";
import { enabledFormats } from "../formats/output_paths.ts";
import { type Layer, overlay } from "../settings/layer.ts";
import { readSpriteConf, type SpriteConf } from "../settings/sprite_conf.ts";
import type { Settings } from "../settings/table.ts";
import { isSheet, readNotes } from "../sheet/sheet_notes.ts";
import type { Source, Sprite } from "../sprite.ts";
import { anyGlob } from "./glob.ts";
import { leftOutMessage, skippedFoldersMessage } from "./left_out.ts";
import { CONF_NAME, IMAGE_NAME, isPictureName } from "./source_names.ts";
import type { SourceStore } from "./source_store.ts";
import { sourcesOf } from "./sources_of.ts";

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

/** A file in a sprite's folder. Its name is its path from there. */
interface Candidate {
  file: string;
  name: string;
  /** Its own section of `sprite.conf`. */
  layer?: Layer;
  /** Whether it lies where the sheets go. */
  amongSheets: boolean;
}

/** Finds one sprite's images in glue's order: a folder's files by name, then its subfolders by name. */
class Discovery {
  readonly sources: Source[] = [];
  readonly animations: Sprite["animations"] = new Map();
  readonly problems: Problem[] = [];
  /** The pictures that were not taken. */
  readonly passed: string[] = [];
  /** The animations of which one frame was. */
  readonly stills: string[] = [];
  readonly #sheetFolder?: string;
  readonly #included: (name: string) => boolean;
  readonly #excluded: (name: string) => boolean;

  constructor(
    readonly name: string,
    readonly settings: Settings,
    readonly store: SourceStore,
    readonly warn: (warning: Problem) => void,
  ) {
    const folder = settings.img ?? settings.output;
    this.#sheetFolder = folder && realPath(folder);
    [this.#included, this.#excluded] = [anyGlob(settings.include), anyGlob(settings.exclude)];
  }

  /** `ancestors` are the real paths of the folders on the way here: a link to one of them is a cycle. */
  async visit(folder: string, prefix: string, conf: SpriteConf, ancestors: string[]): Promise<void> {
    const real = realPath(folder);
    const entries = listFolder(folder);
    const start = join(folder, "x").slice(0, -1);
    for (const { name: own, composed, kind } of entries) {
      const [file, name] = [start + own, prefix + composed];
      if (kind === "folder" || own === CONF_NAME || this.#excluded(name)) continue;
      const candidate = {
        file,
        name,
        layer: conf.images.get(composed)?.layer,
        amongSheets: real === this.#sheetFolder,
      };
      try {
        if (IMAGE_NAME.test(own) || this.#included(name)) {
          if (kind === "file") await this.#take(candidate);
          else this.problems.push({ file, message: NO_FILE });
        } else if (kind === "file" && isPictureName(own)) this.#pass(candidate);
      } catch (error) {
        if (!(error instanceof FlipbookError)) throw error;
        this.problems.push(...problemsOf(error));
      }
    }
    this.#warnOfStrays(entries.map(({ composed }) => composed), conf);
    for (const { name, composed, kind, isLink } of this.settings.recursive ? entries : []) {
      const [path, inner] = [start + name, `${prefix}${composed}/`];
      if (kind !== "folder" || this.#excluded(inner)) continue;
      if (isLink && (!this.settings.followLinks || [...ancestors, real].includes(realPath(path)))) continue;
      await this.visit(path, inner, readSpriteConf(path), [...ancestors, real]);
    }
  }

  /** The subfolders in which `recursive` would find an image. Links are not followed, and the sheets' folder does not count. */
  *foldersOfImages(folder: string, prefix = ""): Generator<string> {
    for (const { name, composed, kind, isLink } of listFolder(folder)) {
      const [path, inner] = [join(folder, name), `${prefix}${composed}/`];
      if (kind === "folder" && !isLink && !this.#excluded(inner) && this.#holdsImages(path, inner)) yield inner;
    }
  }

  #holdsImages(folder: string, prefix: string): boolean {
    const isImage = ({ composed, kind }: Entry) =>
      kind === "file" && (IMAGE_NAME.test(composed) || this.#included(prefix + composed)) &&
      !this.#excluded(prefix + composed);
    try {
      if (realPath(folder) === this.#sheetFolder) return false;
      return listFolder(folder).some(isImage) || !this.foldersOfImages(folder, prefix).next().done;
    } catch (error) {
      // A folder that was not asked for need not be readable.
      if (error instanceof FlipbookError) return false;
      throw error;
    }
  }

  /** An earlier run's output is never packed again, nor missed. */
  #isOutput(bytes: Uint8Array, { amongSheets }: Candidate): boolean {
    return amongSheets ? isSheet(bytes) : readNotes(bytes)?.sprite === this.name;
  }

  async #take(candidate: Candidate): Promise<void> {
    const { file, name, layer } = candidate;
    const bytes = this.store.read(file);
    if (this.#isOutput(bytes, candidate)) return;
    const settings = layer ? overlay(this.settings, layer) : this.settings;
    const found = await sourcesOf({ name, file, bytes, settings, own: layer, plays: this.#included(name) }, this.store);
    for (const source of found.sources) this.sources.push(source);
    for (const [key, animation] of found.animations ?? []) this.animations.set(key, animation);
    for (const warning of found.warnings ?? []) this.warn(warning);
    if (found.isStill) this.stills.push(name);
  }

  #pass(candidate: Candidate): void {
    const { file, name } = candidate;
    if (!name.endsWith(".webp") || !this.#isOutput(this.store.read(file), candidate)) this.passed.push(name);
  }

  #warnOfStrays(names: string[], { file, images, warnings }: SpriteConf): void {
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
  }
}

/** Reads a folder as one sprite. Every image is checked by its header, and an error names each that fails. */
export async function readSprite(
  folder: string,
  given: Settings,
  above: SpriteConf[],
  store: SourceStore,
  warn: (warning: Problem) => void,
): Promise<Sprite> {
  const conf = readSpriteConf(folder);
  const name = basename(resolve(folder)).normalize();
  const settings = settingsUnder(given, [...above, conf]);
  const discovery = new Discovery(name, settings, store, warn);
  await discovery.visit(folder, "", conf, []);
  const { sources, animations, problems, passed, stills } = discovery;
  if (problems.length) throw new InputError(problems);
  const message = leftOutMessage(passed, stills, sources.map(({ name }) => name));
  if (message) warn({ file: folder, message });
  // With no images at all there is an error, which says as much.
  const skipped = settings.recursive || !sources.length ? [] : [...discovery.foldersOfImages(folder)];
  if (skipped.length) warn({ file: folder, message: skippedFoldersMessage(skipped) });
  return { name, settings, sources, animations, sums: store.takeSums() };
}
