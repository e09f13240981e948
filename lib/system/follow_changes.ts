import { realPath } from "./paths.ts";
import { settle, Watcher } from "./watcher.ts";

/** Work to do again whenever its inputs change. */
export interface WatchedWork {
  /** Does the work, given the real paths that have changed. It deals with its own errors, so that a half-saved file ends nothing. */
  run(changed: ReadonlySet<string>): Promise<void>;
  /** The inputs as far as they are known: whole folders, and single files. It is asked again after each run. */
  watched(): { trees: string[]; files: string[] };
  /** Whether a change to this file inside a tree counts. Say no to your own outputs. */
  matters(path: string): boolean;
}

/** Runs the work now, and after every change, until `signal` aborts. `onIdle` is called once a run's inputs are watched. */
export async function followChanges(work: WatchedWork, onIdle: () => void, signal?: AbortSignal): Promise<void> {
  using watcher = new Watcher();
  signal?.addEventListener("abort", () => watcher.stir());
  let changed = new Set<string>();
  /** Watches the inputs as they now stand, and says whether any has changed since the last call. */
  const look = async () => {
    const { trees, files } = work.watched();
    const named = new Set(files.map(realPath));
    await watcher.follow(trees.map(realPath), [...named]);
    const fresh = watcher.take().filter((path) => named.has(path) || work.matters(path));
    for (const path of fresh) changed.add(path);
    return fresh.length > 0;
  };
  await look();
  while (!signal?.aborted) {
    await work.run(changed);
    changed = new Set();
    // Changes during a run are judged after it, when all of its outputs are known.
    await look();
    onIdle();
    while (!changed.size && !signal?.aborted) {
      await watcher.stirred();
      await settle();
      await look();
    }
    do await settle(); while (!signal?.aborted && await look());
  }
}
