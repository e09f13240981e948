import { dirname } from "node:path";
import { attempt, statIfPresent } from "../system/files.ts";
import { STAGING_SUFFIX } from "../system/output_set.ts";
import { isWithin, realPath } from "../system/paths.ts";
import { note, styled } from "./terminal.ts";

/** An editor's save is several events; wait for this much quiet, in ms. */
const SETTLE = 80;

/** Work to do again whenever its inputs change. */
export interface WatchedWork {
  /** Does the work. It prints its own errors, so that a half-saved file ends nothing. */
  run(): Promise<void>;
  /** The inputs as far as they are known: whole folders, and single files. It is asked again after each run. */
  watched(): { trees: string[]; files: string[] };
  /** Whether a change to this real path inside a tree counts. Say no to your own outputs. */
  matters(path: string): boolean;
}

const settle = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, SETTLE));

/** The paths that have changed in a growing set of folders. */
class Changes {
  readonly #paths = new Set<string>();
  readonly #watchers = new Map<string, { watcher: Deno.FsWatcher; identity: string }>();
  #wake = () => {};

  /** Makes sure that a folder is watched, if it is there. One that was replaced is another folder, and needs a new watcher. */
  async watch(folder: string, recursive: boolean): Promise<void> {
    const info = statIfPresent(folder);
    const [key, identity] = [`${recursive} ${folder}`, `${info?.ino} ${info?.birthtime?.getTime()}`];
    const old = this.#watchers.get(key);
    if (!info || old?.identity === identity) return;
    if (old) {
      old.watcher.close();
      // Deno lets go of a path a moment after the close, and until then a new watcher on it hears nothing.
      await settle();
    }
    const watcher = attempt("watch", folder, () => Deno.watchFs(folder, { recursive }));
    this.#watchers.set(key, { watcher, identity });
    this.#collect(watcher);
  }

  /** The paths since the last call. */
  take(): string[] {
    const paths = [...this.#paths];
    this.#paths.clear();
    return paths;
  }

  /** Resolves at the next change. */
  next(): Promise<void> {
    return new Promise((resolve) => this.#wake = resolve);
  }

  async #collect(watcher: Deno.FsWatcher): Promise<void> {
    for await (const { kind, paths } of watcher) {
      if (kind === "access") continue;
      for (const path of paths) if (!path.includes(STAGING_SUFFIX)) this.#paths.add(path);
      this.#wake();
    }
  }
}

/** Watches the work's inputs as they now stand, and returns the test for a change that counts. */
async function follow(work: WatchedWork, changes: Changes): Promise<(path: string) => boolean> {
  const watched = work.watched();
  const trees = watched.trees.map(realPath);
  const named = new Set([...trees, ...watched.files.map(realPath)]);
  for (const tree of trees) await changes.watch(tree, true);
  // Editors replace a file, so it is its folder that is watched.
  for (const folder of new Set([...named].map(dirname))) await changes.watch(folder, false);
  return (path) => named.has(path) || (trees.some((tree) => isWithin(path, tree)) && work.matters(path));
}

/** Runs the work now, and after every change, until the process is stopped. */
export async function rerunOnChange(quiet: boolean, work: WatchedWork): Promise<never> {
  const changes = new Changes();
  while (true) {
    await follow(work, changes);
    await work.run();
    // Changes during a run are judged after it, when all of its outputs are known.
    const counts = await follow(work, changes);
    if (!quiet) note(styled("dim", "Watching for changes. Press Ctrl+C to stop.", Deno.stderr));
    while (!changes.take().some(counts)) await changes.next();
    do await settle(); while (changes.take().some(counts));
  }
}
