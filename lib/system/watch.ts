import { attempt } from "./files.ts";
import { STAGING_SUFFIX } from "./output_set.ts";

/** An editor's save is several events; wait for this much quiet, in ms. */
const SETTLE = 80;

/** What to watch. */
export interface WatchOptions {
  /** Folders to watch with all that is in them. */
  trees: readonly string[];
  /** Folders to watch without their subfolders. Watch a file's folder: editors replace the file itself. */
  folders?: readonly string[];
  /** Whether a change to this absolute path counts. Say no to your own outputs. */
  matters(path: string): boolean;
}

/** Watches from the moment that it is made, so a change during a build is not missed. */
export class Watcher implements Disposable {
  readonly #watchers: Deno.FsWatcher[] = [];
  #dirty = false;
  #wake = () => {};

  constructor({ trees, folders = [], matters }: WatchOptions) {
    for (const path of [...trees, ...folders]) {
      const watcher = attempt("watch", path, () => Deno.watchFs(path, { recursive: trees.includes(path) }));
      this.#watchers.push(watcher);
      this.#listen(watcher, matters);
    }
  }

  /** Resolves once something has changed since the last call, and the changes have settled. */
  async changed(): Promise<void> {
    if (!this.#dirty) await new Promise<void>((resolve) => this.#wake = resolve);
    while (this.#dirty) {
      this.#dirty = false;
      await new Promise((resolve) => setTimeout(resolve, SETTLE));
    }
  }

  [Symbol.dispose](): void {
    for (const watcher of this.#watchers.splice(0)) watcher.close();
  }

  async #listen(watcher: Deno.FsWatcher, matters: (path: string) => boolean): Promise<void> {
    for await (const { kind, paths } of watcher) {
      if (kind === "access" || !paths.some((path) => !path.includes(STAGING_SUFFIX) && matters(path))) continue;
      this.#dirty = true;
      this.#wake();
    }
  }
}
