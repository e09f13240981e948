import { dirname, join } from "node:path";
import { disk } from "./disk.ts";
import { attempt, patiently, statIfPresent, tryToRemove, writeAll } from "./files.ts";
import { HIDDEN_FOLDER, Lock } from "./lock.ts";
import { namesIn } from "./paths.ts";
import { readLines } from "./read_lines.ts";

/** The most names that are kept in memory. Deno would list a million frames all at once, so the rest spill to a file. */
const MOST_NAMES = 1000;

const RUN_LOCK = /^run-.*\.lock$/;

/** One run's changes to a folder, which wait in a hidden folder of their own inside it. Names are from that folder. */
export class Staging implements Disposable {
  readonly #lock: Lock;
  readonly #home: string;
  readonly #removals: string[] = [];
  readonly #folders = new Set<string>();
  #names: string[] = [];
  #spilled = false;
  /** How many of the changes have been made. */
  #done = 0;

  constructor(readonly folder: string) {
    const hidden = join(folder, HIDDEN_FOLDER);
    for (const name of namesIn(hidden).filter((name) => RUN_LOCK.test(name))) {
      using killed = Lock.ifAbandoned(join(hidden, name));
      if (killed) tryToRemove(join(hidden, killed.name), { recursive: true });
    }
    this.#lock = Lock.wait(folder, `run-${crypto.randomUUID().slice(0, 8)}`);
    this.#home = join(hidden, this.#lock.name);
  }

  /** Makes the file that will take a name. */
  create(name: string): Deno.FsFile {
    const file = disk.open(this.#withFolder(join(this.#home, "new", name)), { write: true, createNew: true });
    if (this.#names.push(name) >= MOST_NAMES) {
      using list = disk.open(join(this.#home, "names"), { append: true, create: true });
      writeAll(list, `${JSON.stringify(this.#names)}\n`);
      [this.#names, this.#spilled] = [[], true];
    }
    return file;
  }

  remove(name: string): void {
    this.#removals.push(name);
  }

  /** Makes the changes, and keeps each old file for `undo`. */
  apply(): void {
    for (const { name, isRemoval, target, old } of this.#changes()) {
      attempt(isRemoval ? "remove" : "write", target, () => {
        const present = statIfPresent(target);
        if (isRemoval) return present && patiently(() => disk.rename(target, this.#withFolder(old)));
        if (present) keep(target, this.#withFolder(old));
        patiently(() => disk.rename(join(this.#home, "new", name), this.#withFolder(target)));
      });
      this.#done++;
    }
  }

  /** Takes back what `apply` did, and returns the paths that could not be put back. */
  undo(): string[] {
    const stuck: string[] = [];
    for (const removals of [false, true]) {
      for (const { isRemoval, target, old } of this.#changes().take(this.#done)) {
        if (isRemoval !== removals) continue;
        try {
          if (statIfPresent(old)) patiently(() => disk.rename(old, target));
          else if (!isRemoval) patiently(() => disk.remove(target));
        } catch {
          stuck.push(target);
        }
      }
    }
    return stuck;
  }

  /** Removes the folders that the removals left empty. */
  tidy(): void {
    for (const name of this.#removals) {
      for (let at = dirname(name); at !== "."; at = dirname(at)) tryToRemove(join(this.folder, at));
    }
  }

  [Symbol.dispose](): void {
    tryToRemove(this.#home, { recursive: true });
    this.#lock[Symbol.dispose]();
  }

  /** Removals come first: where case is ignored, a name that goes may be the same as one that comes. */
  *#changes(): Generator<{ name: string; isRemoval: boolean; target: string; old: string }> {
    const change = (name: string, isRemoval = false) => ({
      name,
      isRemoval,
      target: join(this.folder, name),
      old: join(this.#home, isRemoval ? "gone" : "old", name),
    });
    for (const name of this.#removals) yield change(name, true);
    for (const line of this.#spilled ? readLines(join(this.#home, "names")) : []) {
      for (const name of JSON.parse(line)) yield change(name);
    }
    for (const name of this.#names) yield change(name);
  }

  #withFolder(path: string): string {
    if (!this.#folders.has(dirname(path))) disk.makeFolder(dirname(path));
    this.#folders.add(dirname(path));
    return path;
  }
}

/** Gives a file a second name, so that its first is never missing. FAT has no links, and gets a copy. */
function keep(file: string, copy: string): void {
  try {
    disk.link(file, copy);
  } catch {
    patiently(() => Deno.copyFileSync(file, copy));
  }
}
