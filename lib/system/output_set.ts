import { basename, dirname, join, resolve } from "node:path";
import { FileError } from "../base/errors.ts";
import { attempt, statIfPresent, writeAll } from "./files.ts";
import { readLines } from "./read_lines.ts";

/** The ending of the hidden folders in which outputs wait. */
export const STAGING_SUFFIX = ".flipbook-partial";

/** The most names that a hidden folder keeps in memory. */
const MOST_NAMES = 1000;

/** A hidden folder. Deno would list a million frames all at once, so it keeps its own list, and spills that to a file. */
class Staging {
  #names: string[] = [];
  #spilled = false;

  constructor(readonly path: string) {}

  add(name: string): void {
    if (this.#names.push(name) < MOST_NAMES) return;
    Deno.writeTextFileSync(join(this.path, STAGING_SUFFIX), `${JSON.stringify(this.#names)}\n`, { append: true });
    [this.#names, this.#spilled] = [[], true];
  }

  *names(): Generator<string> {
    for (const line of this.#spilled ? readLines(join(this.path, STAGING_SUFFIX)) : []) yield* JSON.parse(line);
    yield* this.#names;
  }
}

/**
 * Files that replace their old versions together, or not at all.
 *
 * Each is written into a hidden folder beside its target, and `commit` only renames. Disposing of the set without a
 * commit removes what was staged, and any folder made for it. The hidden folder is named after its first file, so the
 * run after a killed one clears it away, while runs with different outputs can share a folder.
 */
export class OutputSet implements Disposable {
  readonly #staging = new Map<string, Staging>();
  /** The folders that were made for it, outermost first. */
  readonly #made: string[] = [];
  readonly #streams = new Set<Deno.FsFile>();

  /** Stages a whole file. */
  write(path: string, data: Uint8Array | string): void {
    attempt("write", path, () => {
      using file = this.#create(path);
      writeAll(file, data);
    });
  }

  /** Stages a file that is written piece by piece, and returns the function that appends to it. */
  open(path: string): (data: Uint8Array | string) => void {
    const file = attempt("write", path, () => this.#create(path));
    this.#streams.add(file);
    return (data) => attempt("write", path, () => writeAll(file, data));
  }

  /** Closes the files that `open` made, once nothing more is to be appended. */
  closeStreams(): void {
    for (const file of this.#streams) file.close();
    this.#streams.clear();
  }

  /** Puts every staged file in its place. */
  commit(): void {
    this.closeStreams();
    for (const [folder, staging] of this.#staging) {
      for (const name of staging.names()) {
        attempt("write", join(folder, name), () => Deno.renameSync(join(staging.path, name), join(folder, name)));
      }
    }
    this.#made.length = 0;
    this[Symbol.dispose]();
  }

  [Symbol.dispose](): void {
    this.closeStreams();
    for (const { path } of this.#staging.values()) removeStaging(path);
    this.#staging.clear();
    for (const folder of this.#made.splice(0).reverse()) removeIfEmpty(folder);
  }

  #create(path: string): Deno.FsFile {
    const old = statIfPresent(path);
    if (old?.isDirectory) throw new FileError(`Cannot write "${path}": it is a folder`);
    // A rename would replace a device or a pipe instead of writing to it.
    if (old && !old.isFile) return Deno.openSync(path, { write: true });
    const name = basename(path);
    const staging = this.#stagingIn(dirname(resolve(path)), name);
    try {
      const file = Deno.openSync(join(staging.path, name), { write: true, createNew: true });
      staging.add(name);
      return file;
    } catch (error) {
      if (!(error instanceof Deno.errors.AlreadyExists)) throw error;
      throw new FileError(`Cannot write "${path}": two outputs have that name`);
    }
  }

  #stagingIn(folder: string, firstName: string): Staging {
    if (!this.#staging.has(folder)) {
      const path = join(folder, `.${firstName.slice(0, 60)}${STAGING_SUFFIX}`);
      removeStaging(path);
      this.#made.push(...missingFolders(folder));
      Deno.mkdirSync(path, { recursive: true });
      this.#staging.set(folder, new Staging(path));
    }
    return this.#staging.get(folder)!;
  }
}

/** A folder and those above it, as far as they are known not to be there, outermost first. */
function missingFolders(folder: string): string[] {
  const readable = Deno.permissions.querySync({ name: "read", path: folder }).state === "granted";
  return readable && dirname(folder) !== folder && !statIfPresent(folder)
    ? [...missingFolders(dirname(folder)), folder]
    : [];
}

function removeIfEmpty(folder: string): void {
  try {
    Deno.removeSync(folder);
  } catch {
    // Another run has put something there.
  }
}

function removeStaging(staging: string): void {
  if (statIfPresent(staging)) attempt("remove", staging, () => Deno.removeSync(staging, { recursive: true }));
}

/** Replaces one file, whole or not at all. */
export function writeWhole(path: string, data: Uint8Array | string): void {
  using outputs = new OutputSet();
  outputs.write(path, data);
  outputs.commit();
}
