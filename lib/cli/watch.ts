import { realPath } from "../system/paths.ts";
import { settle, Watcher } from "../system/watcher.ts";
import { note, styled } from "./terminal.ts";

/** Work to do again whenever its inputs change. */
export interface WatchedWork {
  /** Does the work. It prints its own errors, so that a half-saved file ends nothing. */
  run(): Promise<void>;
  /** The inputs as far as they are known: whole folders, and single files. It is asked again after each run. */
  watched(): { trees: string[]; files: string[] };
  /** Whether a change to this file inside a tree counts. Say no to your own outputs. */
  matters(path: string): boolean;
}

/** Watches the work's inputs as they now stand, and says whether any has changed since the last call. */
async function hasChanged(work: WatchedWork, watcher: Watcher): Promise<boolean> {
  const { trees, files } = work.watched();
  const named = new Set(files.map(realPath));
  await watcher.follow(trees.map(realPath), [...named]);
  return watcher.take().some((path) => named.has(path) || work.matters(path));
}

/** Runs the work now, and after every change, until the process is stopped. */
export async function rerunOnChange(quiet: boolean, work: WatchedWork): Promise<never> {
  using watcher = new Watcher();
  await hasChanged(work, watcher);
  while (true) {
    await work.run();
    // Changes during a run are judged after it, when all of its outputs are known.
    let changed = await hasChanged(work, watcher);
    if (!quiet) note(styled("dim", "Watching for changes. Press Ctrl+C to stop.", Deno.stderr));
    while (!changed) {
      await watcher.stirred();
      await settle();
      changed = await hasChanged(work, watcher);
    }
    do await settle(); while (await hasChanged(work, watcher));
  }
}
