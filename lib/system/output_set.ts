import { dirname, relative, resolve } from "node:path";
import { FileError } from "../base/errors.ts";
import { compareText } from "../base/order.ts";
import { disk } from "./disk.ts";
import { attempt, mayRead, statIfPresent, tryToRemove, writeAll } from "./files.ts";
import { Lock } from "./lock.ts";
import { isWithin, realPath } from "./paths.ts";
import { Staging } from "./staging.ts";

/**
 * Files that replace their old versions together, or not at all.
 *
 * Each is written into a hidden folder beside its target, and `commit` only renames. Disposing of the set without a
 * commit removes what was staged, and any folder made for it. Runs that share a folder stage apart and commit in turn.
 */
export class OutputSet implements Disposable {
  /** By real path. */
  readonly #stagings = new Map<string, Staging>();
  /** The same, by each path that they were asked for. */
  readonly #known = new Map<string, Staging>();
  readonly #trees: string[] = [];
  /** The folders that were made for it, outermost first. */
  readonly #made: string[] = [];
  readonly #streams = new Set<Deno.FsFile>();

  /** Says that a folder and all below it are ours and on one disk, so that one hidden folder serves them all. */
  own(folder: string): void {
    this.#trees.push(resolve(folder));
  }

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

  /** Stages the removal of a file. */
  remove(path: string): void {
    const [staging, name] = attempt("remove", path, () => this.#placeOf(path));
    staging.remove(name);
  }

  /** Closes the files that `open` made, once nothing more is to be appended. */
  closeStreams(): void {
    for (const file of this.#streams) file.close();
    this.#streams.clear();
  }

  /** Puts every staged file in its place, in the order of staging. If one is refused, the old files are put back. */
  commit(): void {
    this.closeStreams();
    this.#apply([...this.#stagings.values()]);
    this.#made.length = 0;
    this[Symbol.dispose]();
  }

  [Symbol.dispose](): void {
    this.closeStreams();
    for (const staging of this.#stagings.values()) staging[Symbol.dispose]();
    this.#stagings.clear();
    this.#known.clear();
    for (const folder of this.#made.splice(0).reverse()) tryToRemove(folder);
  }

  #apply(stagings: Staging[]): void {
    using locks = new DisposableStack();
    // In one order, so that two runs never wait for each other.
    for (const folder of [...this.#stagings.keys()].sort(compareText)) {
      locks.use(attempt("write in", folder, () => Lock.wait(folder, "commit")));
    }
    try {
      for (const staging of stagings) staging.apply();
    } catch (cause) {
      const stuck = stagings.flatMap((staging) => staging.undo());
      const state = stuck.length ? `"${stuck.join('", "')}" could not be put back` : "no file was changed";
      throw new FileError(`${(cause as Error).message}; ${state}`, { cause });
    }
    for (const staging of stagings) staging.tidy();
  }

  #create(path: string): Deno.FsFile {
    const old = statIfPresent(path);
    if (old?.isDirectory) throw new FileError(`Cannot write "${path}": it is a folder`);
    // A rename would replace a device or a pipe instead of writing to it.
    if (old && !old.isFile) return disk.open(path, { write: true });
    const [staging, name] = this.#placeOf(path);
    try {
      return staging.create(name);
    } catch (error) {
      if (!(error instanceof Deno.errors.AlreadyExists)) throw error;
      throw new FileError(`Cannot write "${path}": two outputs have that name`);
    }
  }

  #placeOf(path: string): [staging: Staging, name: string] {
    const absolute = resolve(path);
    const folder = this.#trees.findLast((tree) => isWithin(absolute, tree)) ?? dirname(absolute);
    if (!this.#known.has(folder)) {
      const real = mayRead(folder) ? realPath(folder) : folder;
      this.#made.push(...missingFolders(folder));
      if (!this.#stagings.has(real)) this.#stagings.set(real, new Staging(folder));
      this.#known.set(folder, this.#stagings.get(real)!);
    }
    return [this.#known.get(folder)!, relative(folder, absolute)];
  }
}

/** A folder and those above it, as far as they are known not to be there, outermost first. */
function missingFolders(folder: string): string[] {
  return mayRead(folder) && dirname(folder) !== folder && !statIfPresent(folder)
    ? [...missingFolders(dirname(folder)), folder]
    : [];
}

/** Replaces one file, whole or not at all. */
export function writeWhole(path: string, data: Uint8Array | string): void {
  using outputs = new OutputSet();
  outputs.write(path, data);
  outputs.commit();
}
