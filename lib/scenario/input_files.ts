import { basename, dirname, relative } from "node:path";
import type { Texture } from "../atlas/texture.ts";
import type { Problem } from "../base/errors.ts";
import { plainName } from "../base/plain_name.ts";
import { anyGlob } from "../pack/sources/glob.ts";
import type { Bitmap } from "../image/bitmap.ts";
import { CONF_NAME, IMAGE_NAME } from "../pack/sources/source_names.ts";
import { isWithin, realPath } from "../system/paths.ts";

/** The part of `InputFiles` that is plain data. */
export type InputRecord = Pick<InputFiles, "files" | "folders" | "warnings">;

/** One scenario's atlases, fonts and maps, each with what it was read from. */
export type KeptArt = Map<string, { asset: unknown; inputs: InputFiles }>;

/** It is shared, since art may outlive the record that it was first read for. */
const ORIGINS = new WeakMap<Texture | Bitmap, readonly string[]>();

/** A record of what loading scenarios has read, or has tried to. It tells what to watch, and what never to write over. */
export class InputFiles {
  readonly files: string[] = [];
  /** The folders whose every image is read, with the globs for what else is. */
  readonly folders: { path: string; recursive: boolean; include?: readonly string[]; images?: string[] }[] = [];
  readonly warnings: Problem[] = [];
  /** The files that each sprite of an atlas, or each image of a map, comes from. */
  readonly origins = ORIGINS;

  /** `jobs` is the most threads to decode on. Art that is in `kept` is not read again, so its owner must watch the files. */
  constructor(readonly jobs?: number, readonly kept?: KeptArt) {}

  /** Reads some art, or takes what has been kept under the same key. Either way, its files are recorded. */
  async once<Asset>(key: unknown, read: (inputs: InputFiles) => Promise<Asset>): Promise<Asset> {
    const name = JSON.stringify(key);
    const known = this.kept?.get(name);
    const inputs = known?.inputs ?? new InputFiles(this.jobs);
    try {
      const asset = known ? known.asset as Asset : await read(inputs);
      this.kept?.set(name, { asset, inputs });
      return asset;
    } finally {
      this.add(inputs);
    }
  }

  /** The files that a sprite comes from. Of a glyph that is not known. */
  originsOf(texture: Texture): readonly string[] {
    return this.origins.get(texture) ?? this.origins.get(texture.sheet) ?? [];
  }

  /** Adds what was read for another scenario. */
  add({ files, folders, warnings }: InputRecord): void {
    for (const file of files) this.files.push(file);
    this.folders.push(...folders);
    this.warnings.push(...warnings);
  }

  /** The folder of art that would take in a file at this path, if any would. */
  artFolderOf(file: string): string | undefined {
    const [real, taken] = [realPath(file), IMAGE_NAME.test(file) || basename(file) === CONF_NAME];
    return this.folders.find(({ path, recursive, include = [] }) =>
      (recursive ? isWithin(dirname(real), realPath(path)) : dirname(real) === realPath(path)) &&
      (taken || anyGlob(include)(plainName(relative(realPath(path), real))))
    )?.path;
  }

  /** Whether this is one of the files that were read. */
  includes(file: string): boolean {
    const real = realPath(file);
    return [...new Set(this.files)].some((each) => realPath(each) === real);
  }
}
