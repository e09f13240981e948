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

/** Runs the work now, and after every change, until the process is stopped. */
export async function rerunOnChange(quiet: boolean, work: WatchedWork): Promise<never> {
  const changed = new Set<string>();
  const watchers = new Map<string, Deno.FsWatcher>();
  let [trees, files] = [[] as string[], new Set<string>()];
  let wake = () => {};

  async function listen(key: string, folder: string, recursive: boolean): Promise<void> {
    if (watchers.has(key) || !statIfPresent(folder)) return;
    watchers.set(key, attempt("watch", folder, () => Deno.watchFs(folder, { recursive })));
    for await (const { kind, paths } of watchers.get(key)!) {
      if (kind === "access") continue;
      for (const path of paths) if (!path.includes(STAGING_SUFFIX)) changed.add(path);
      wake();
      // A folder that is replaced is another folder, and needs a new watcher.
      if (paths.includes(folder) && kind !== "modify") break;
    }
    watchers.delete(key);
  }
  const refresh = () => {
    const watched = work.watched();
    [trees, files] = [watched.trees.map(realPath), new Set(watched.files.map(realPath))];
    for (const tree of trees) listen(`tree ${tree}`, tree, true);
    // Editors replace a file, so it is its folder that is watched.
    for (const path of [...files, ...trees]) listen(`folder ${dirname(path)}`, dirname(path), false);
  };
  // Judged only after the run, when all of its outputs are known.
  const counts = (path: string) => files.has(path) || trees.some((tree) => isWithin(path, tree) && work.matters(path));
  const takeChanges = () => {
    const any = [...changed].some(counts);
    changed.clear();
    return any;
  };

  while (true) {
    refresh();
    await work.run();
    refresh();
    if (!quiet) note(styled("dim", "Watching for changes. Press Ctrl+C to stop.", Deno.stderr));
    while (!takeChanges()) await new Promise<void>((resolve) => wake = resolve);
    do await new Promise((resolve) => setTimeout(resolve, SETTLE)); while (takeChanges());
  }
}
